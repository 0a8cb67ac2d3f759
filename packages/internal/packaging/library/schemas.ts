// A library that exports what it makes, with no annotation, so that TypeScript must name each type.
import { type Schema, type Type, t } from "@parameter-source/core";

export enum Level {
  Debug = "debug",
  Info = "info",
}

export const pool = t.group({ min: t.integer(), max: t.integer() }).check(({ min, max }) => min <= max, "too few");
export const storage = t.variant("driver", { disk: { root: t.path() }, s3: { bucket: t.string(), pool } });
export const schema = {
  http: { port: t.port().default(80), timeout: t.duration(), limit: t.byteSize().optional() },
  cache: t.hostAndPort({ defaultPort: 6379 }),
  level: t.enum(Level),
  workers: t.union([t.literal("auto"), t.integer()]),
  ssl: t.union([t.boolean(), { ca: t.path() }]),
  upstreams: t.list({ url: t.url(), tags: t.set(t.string()), storage }),
  databases: t.record({ url: t.url().secret(), pool: pool.optional() }),
  limits: t.map(t.string(), t.list(t.long())),
  errors: t.classOf({ TypeError }),
  pattern: t.instanceOf(RegExp),
};

export const types = { ...t, even: () => t.integer().check((n) => n % 2 === 0, "is odd") };
export const modifiers = { alias: pool.alias, default: pool.default };
export const optionalGroup = <S extends Schema>(fields: S) => t.group(fields).optional();
export const listOf = <T>(item: Type<T>) => t.list({ item });
export const byName = <S extends Schema>(fields: S) => t.record(fields);
export const byKind = <B extends Record<string, Schema>>(branches: B) => t.variant("kind", branches);
export const orOff = <S extends Schema>(fields: S) => t.union([t.literal(false), fields]);
