import {
  type AnyParameterSource,
  AsyncParameterSource,
  type ByteSize,
  Duration,
  type Infer,
  ParameterSource,
  type Secret,
  type Type,
  t,
  watch,
} from "@parameter-source/core";
import { TypeParser } from "@parameter-source/core/type-parser";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

class Local extends ParameterSource {
  override readonly name = "a field";
  override getOptionalString(): string | undefined {
    return undefined;
  }
}

class Remote extends AsyncParameterSource {
  override get name(): string {
    return "a getter";
  }
  override async getOptionalObject(): Promise<unknown> {
    return undefined;
  }
}

enum Level {
  Low,
  High,
}

const [local, remote] = [new Local(), new Remote()];

test("load infers the configuration", () => {
  const schema = {
    name: t.string(),
    http: { port: t.port().default(8080), timeout: t.duration(), limit: t.byteSize().optional() },
    url: t.url().secret(),
    mode: t.enum(["dev", "prod"]),
    hosts: t.list(t.string()),
    limits: t.map(t.string(), t.set(t.long())),
    labels: t.record(t.boolean()),
  };
  expectTypeOf(local.load(schema)).toEqualTypeOf<{
    readonly name: string;
    readonly http: { readonly port: number; readonly timeout: Duration; readonly limit: ByteSize | undefined };
    readonly url: Secret<URL>;
    readonly mode: "dev" | "prod";
    readonly hosts: readonly string[];
    readonly limits: Map<string, Set<bigint>>;
    readonly labels: Readonly<Record<string, boolean>>;
  }>();
  expectTypeOf(local.load({ level: t.enum(Level) }).level).toEqualTypeOf<Level>();
  expectTypeOf(remote.load(schema)).toEqualTypeOf<Promise<Infer<typeof schema>>>();
  expectTypeOf(watch(local, schema).current).toEqualTypeOf<Infer<typeof schema>>();
  expectTypeOf(watch(remote, schema)).resolves.toHaveProperty("stop");
});

test("what load freezes is read-only at any depth", () => {
  const config = local.load({ keys: t.list(t.string()).secret(), routes: t.record(t.list(t.port())), data: t.json() });
  expectTypeOf(config.keys.reveal()).toEqualTypeOf<readonly string[]>();
  expectTypeOf(config.routes).toEqualTypeOf<Readonly<Record<string, readonly number[]>>>();
  expectTypeOf(config.data).toBeUnknown();
  expectTypeOf(local.load({ tree: t.schema(z.json()) }).tree).not.toBeAny();
});

test("groups, collections and variants nest, and are inferred exactly", () => {
  const config = local.load({
    workers: t.union([t.literal("auto"), t.integer()]),
    ssl: t.union([t.literal(false), { ca: t.path() }]),
    sites: t.record({ routes: t.list({ path: t.string(), pin: t.string().secret().optional() }) }),
    byPort: t.map(t.port(), { name: t.string() }),
    smtp: t.group({ host: t.string() }).optional(),
    login: t.group({ codes: t.list(t.integer()) }).secret(),
    pool: t
      .group({ min: t.integer() })
      .check(({ min }) => min > 0, "")
      .default({ min: "1" })
      .alias("a")
      .visible(),
  });
  expectTypeOf(config).toEqualTypeOf<{
    readonly workers: "auto" | number;
    readonly ssl: false | { readonly ca: string };
    readonly sites: Readonly<
      Record<
        string,
        { readonly routes: readonly { readonly path: string; readonly pin: Secret<string> | undefined }[] }
      >
    >;
    readonly byPort: Map<number, { readonly name: string }>;
    readonly smtp: { readonly host: string } | undefined;
    readonly login: Secret<{ readonly codes: readonly number[] }>;
    readonly pool: { readonly min: number };
  }>();
  expectTypeOf(local.get("db", { port: t.port() })).toEqualTypeOf<{ readonly port: number }>();
  expectTypeOf(local.load(t.list({ port: t.port() }))).toEqualTypeOf<readonly { readonly port: number }[]>();
});

test("a variant narrows on its tag", () => {
  const storage = t.variant("driver", { disk: { root: t.path() }, s3: t.group({ key: t.string().secret() }) });
  const { current } = watch(local, storage);
  expectTypeOf(current).toEqualTypeOf<
    { readonly driver: "disk"; readonly root: string } | { readonly driver: "s3"; readonly key: Secret<string> }
  >();
  if (current.driver === "s3") expectTypeOf(current.key.reveal()).toBeString();
  // @ts-expect-error the default names a branch
  t.variant("driver", { disk: {} }, { default: "s3" });
  // @ts-expect-error a default has the fields of its branch
  storage.default({ driver: "s3", root: "/" });
  // @ts-expect-error and an item has the fields of its group
  t.list({ port: t.port() }).default([{ prot: 1 }]);
});

test("modifiers act in one order", () => {
  expectTypeOf(
    local.get(
      "k",
      t
        .string()
        .optional()
        .secret()
        .transform((text) => text.length),
    ),
  ).toEqualTypeOf<Secret<number> | undefined>();
  expectTypeOf(local.get("k", t.integer().transform(String).optional().default(5))).toEqualTypeOf<string>();
  expectTypeOf(local.get("k", t.hostAndPort({ defaultPort: 1 })).port).toEqualTypeOf<number>();
  expectTypeOf(local.get("k", t.schema(z.string().transform(Number)))).toEqualTypeOf<number>();
  expectTypeOf(local.get("k", t.instanceOf(Duration))).toEqualTypeOf<Duration>();
  expectTypeOf(t.duration()).toExtend<Type<Duration>>();
});

test("mistakes do not compile", () => {
  // @ts-expect-error a span of time is never a bare number
  t.duration().default(30);
  // @ts-expect-error nor in an option
  local.withCache({ ttl: 30 });
  // @ts-expect-error a type must be called
  local.load({ port: t.port });
  // @ts-expect-error a class is no type
  local.get("k", Number);
});

test("a chain with one asynchronous member gives promises", () => {
  expectTypeOf(
    local.withFallback(local).subSource("a").withCache().withInterpolation().getInteger("k"),
  ).toEqualTypeOf<number>();
  expectTypeOf(local.withFallback(remote).withFallback(local).getInteger("k")).toEqualTypeOf<Promise<number>>();
  expectTypeOf(remote.withFallback(local).subSource("a").getOptionalUrl("k")).toEqualTypeOf<Promise<URL | undefined>>();
  expectTypeOf(local.withFallback(remote.withCache()).getEnum("k", ["a", "b"])).toEqualTypeOf<Promise<"a" | "b">>();
  expectTypeOf(local.getClass("k", { Local, Remote, version: 1 })).toEqualTypeOf<typeof Local | typeof Remote>();
});

test("get keeps its one signature, for a union of sources, a given type argument and generic code", () => {
  const either = local as ParameterSource | AsyncParameterSource;
  expectTypeOf(either.get("k", t.port())).toEqualTypeOf<number | Promise<number>>();
  expectTypeOf(local.get<number | string>("k", t.port())).toEqualTypeOf<number | string>();
  const read = <T>(type: Type<T>): T => local.get("k", type);
  const readPort = <Port extends Type<number>>(type: Port): number | undefined => local.getOptional("k", type);
  expectTypeOf([read(t.port()), readPort(t.port())]).toEqualTypeOf<(number | undefined)[]>();
});

test("AnyParameterSource takes either", () => {
  const sources: AnyParameterSource[] = [local, remote];
  expectTypeOf(sources.map((source) => local.withFallback(source).getInteger("k"))).toEqualTypeOf<
    (number | Promise<number>)[]
  >();
  expectTypeOf(remote).not.toExtend<ParameterSource>();
});

test("TypeParser infers its result, null included", () => {
  const parser = TypeParser.newBuilder().build();
  expectTypeOf(parser.parse("", Number)).toEqualTypeOf<number | null>();
  expectTypeOf(parser.parse("", String)).toEqualTypeOf<string | null>();
  expectTypeOf(parser.parse("", Boolean)).toEqualTypeOf<boolean | null>();
  expectTypeOf(parser.parse("", BigInt)).toEqualTypeOf<bigint | null>();
  expectTypeOf(parser.parse("", Date)).toEqualTypeOf<Date | null>();
  expectTypeOf(parser.parse("", URL)).toEqualTypeOf<URL | null>();
  expectTypeOf(parser.parse("", Local)).toEqualTypeOf<Local | null>();
  expectTypeOf(parser.parse("", Level)).toEqualTypeOf<Level | null>();
  expectTypeOf(parser.parse("", Float32Array)).toEqualTypeOf<Float32Array>();
  expectTypeOf(parser.parse("", z.coerce.number())).toEqualTypeOf<number | null>();
  expectTypeOf(parser.parse("", t.json())).toEqualTypeOf<unknown>();
  expectTypeOf(parser.parse("", t.integer().optional())).toEqualTypeOf<number | undefined>();
  expectTypeOf(parser.parse("", t.map(t.string(), t.list(t.duration())))).toEqualTypeOf<
    Map<string | null, (Duration | null)[]>
  >();
  expectTypeOf(parser.parseType("", "int[]")).toEqualTypeOf<unknown>();
  expectTypeOf(local.get("k", parser.type(Number))).toEqualTypeOf<number | null>();
  TypeParser.newBuilder().registerParser(Local, (input) => {
    expectTypeOf(input).toEqualTypeOf<string>();
    return local;
  });
});

test("open data, null and other keys", () => {
  const config = local.load({
    opts: t.data(),
    wait: t.duration().nullable().default(null),
    size: t
      .integer()
      .nullable()
      .transform((size) => `${size satisfies number}`)
      .optional(),
    pin: t.string().secret().nullable(),
    ports: t.list(t.port().nullable(), { merge: "position" }).nullable(),
    tags: t.set(t.string(), { merge: "append" }),
    smtp: t.group({ host: t.string().nullable() }).nullable().default({ host: null }),
    open: t.group({ host: t.string() }, { rest: t.integer() }).default({ host: "a", other: 1 }),
    hosts: t.group({}, { rest: { tags: t.list(t.string()) }, format: "json" }),
  });
  expectTypeOf(config.opts).toEqualTypeOf<unknown>();
  expectTypeOf(config.wait).toEqualTypeOf<Duration | null>();
  expectTypeOf(config.size).toEqualTypeOf<string | null | undefined>();
  expectTypeOf(config.pin).toEqualTypeOf<Secret<string> | null>();
  expectTypeOf(config.ports).toEqualTypeOf<readonly (number | null)[] | null>();
  expectTypeOf(config.tags).toEqualTypeOf<Set<string>>();
  expectTypeOf(config.smtp).toEqualTypeOf<{ readonly host: string | null } | null>();
  expectTypeOf(config.open.host).toEqualTypeOf<string>();
  expectTypeOf(config.open.other).toEqualTypeOf<number | undefined>();
  expectTypeOf(config.hosts.any).toEqualTypeOf<{ readonly tags: readonly string[] } | undefined>();

  const s3 = t.group({ bucket: t.string() }, { rest: t.data() });
  const store = local.load(t.variant("kind", { disk: { root: t.path() }, s3 }));
  if (store.kind === "s3")
    expectTypeOf([store.bucket, store.other] as const).toEqualTypeOf<readonly [string, unknown]>();

  // @ts-expect-error only a nullable type has null as a default
  t.integer().default(null);
  // @ts-expect-error a set has no positions
  t.set(t.string(), { merge: "position" });
  // @ts-expect-error that is a map's option
  t.list(t.string(), { merge: true });
  // @ts-expect-error a field keeps its own type
  t.group({ on: t.boolean() }, { rest: t.integer() }).default({ on: 1 });
});
