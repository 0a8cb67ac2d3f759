import { type KeyExplanation, type ModifiableType, type Schema, type Type, t } from "@parameter-source/core";
import { inspect, type Outline, readStored, type Stored } from "@parameter-source/core/inspect";
import { defaultText } from "./defaults.ts";
import { isRest } from "./docs/reference.ts";
import { ENTRY, stepsOf } from "./keys.ts";
import { OneValue } from "./one-value.ts";
import type { Project } from "./project.ts";

/** The value behind an entry of `explain`, with nothing masked. */
export interface Reading {
  /** As the source is asked for it, which is less the prefix of a sub-source. */
  readonly key: string;
  readonly entry: KeyExplanation;
  /** Its type in the schema. */
  readonly declared: ModifiableType<unknown> | undefined;
  /** As it is written. */
  readonly stored: unknown;
  readonly converted: unknown;
  read(type: ModifiableType<unknown>): unknown;
}

function everyOne(outline: Outline): Outline[] {
  return [outline, ...outline.parts.flatMap(everyOne)];
}

/** Whether a key like `upstreams[1].url` is one of those that `upstreams[0].url` stands for. */
function isInstanceOf(pattern: string, key: string): boolean {
  const [wanted, steps] = [stepsOf(pattern), stepsOf(key)];
  const fits = wanted.every(
    ({ name, isIndex }, at) => name === steps[at]?.name || name === ENTRY || (isIndex && steps[at]?.isIndex),
  );
  return fits && wanted.length === steps.length;
}

/** The part of a schema that bears on a key, so that no source is asked for the rest. */
function narrowed(outline: Outline, key: string): Schema | Type {
  const { kind, mayBeAbsent, isNullable, aliases, options, parts, type, name } = outline;
  const isWhole = mayBeAbsent || isNullable || aliases.length > 0 || options.format || parts.some(isRest);
  const isPlainGroup = kind === "group" && !isWhole;
  if (!isPlainGroup) return type;
  // `limitsMax` bears on the map `limits`, since it keeps LIMITS_MAX from being an entry.
  const bare = (text: string): string => text.replace(/[^\p{L}\d]/gu, "").toLowerCase();
  const bears = (each: Outline): boolean =>
    bare(each.key).startsWith(bare(key)) || bare(key).startsWith(bare(each.key));
  const kept = parts.filter((part) => everyOne(part).some(bears));
  const group = t.group(Object.fromEntries(kept.map((part) => [part.name, narrowed(part, key)])));
  return name ? group.key(outline.key, { absolute: true }) : group;
}

/** Reads the entries that `explain` gave for a key, none of them absent or faulty. */
export async function readingsOf(
  { source, schema = {} }: Project,
  asked: string,
  entries: readonly KeyExplanation[],
): Promise<Reading[]> {
  const root = inspect(source, schema);
  const described = everyOne(root).filter(({ details }) => details);
  const values = await readStored(source, narrowed(root, asked));
  const [{ key: askedInFull } = { key: asked }] = source.describe({ [asked]: t.string() });

  async function readingOf(entry: KeyExplanation): Promise<Reading> {
    const key = asked + entry.key.slice(askedInFull.length);
    const candidates = described.filter((each) => each.key === key || isInstanceOf(each.key, key));
    // Branches of a variant may share a key.
    const outline = candidates.find(({ details }) => details?.default === entry.value) ?? candidates[0];
    const found = values.get(key) ?? (await unrecorded(entry, key, outline));
    const origin = typeof entry.origin === "object" ? entry.origin : undefined;
    const one = new OneValue(entry.key, found.stored, found.notes, origin);
    const isOwnDefault = entry.status === "default" && !values.has(key);
    return {
      key,
      entry,
      declared: outline?.type,
      stored: typeof found.stored === "string" ? found.stored : (found.notes?.written ?? found.stored),
      converted: found.converted,
      read(type) {
        const hidden = entry.secrecy ? type.secret() : type;
        if (!outline && origin) return source.get(key, hidden as Type);
        const isDeclaredType = isOwnDefault && type.name === outline?.type.name;
        // The key is the final one already, so the type's own `.key(…)` must not act on it again.
        const atKey: Type = hidden.key(entry.key, { absolute: true });
        return (isDeclaredType ? new OneValue(entry.key, undefined) : one).get(entry.key, atKey);
      },
    };
  }

  /** A default, a variant's tag, an empty collection, or a key that the schema does not have. */
  async function unrecorded(entry: KeyExplanation, key: string, outline: Outline | undefined): Promise<Stored> {
    const shown = entry.secrecy ? undefined : entry.value;
    if (outline && entry.status === "default") {
      const type = outline.type.key(key, { absolute: true });
      // A secret default is in no outline, so it is read through its type.
      const { converted } = (await readStored(new OneValue(key, outline.default), { type })).get(key) ?? {
        converted: new OneValue(key, undefined).getOptional(key, type),
      };
      return { stored: defaultText(outline) ?? converted, notes: undefined, converted };
    }
    if (outline?.holdsGroup) {
      const empty = outline.kind === "map" ? {} : [];
      return { stored: empty, notes: undefined, converted: empty };
    }
    const stored = (outline && shown) ?? (await source.getObject(key));
    // A file's `1.10` is printed as that.
    return { stored, notes: typeof stored === "object" ? undefined : { written: shown }, converted: stored };
  }

  return Promise.all(entries.map(readingOf));
}
