import { refuse } from "../errors/refusal.ts";
import { dotted, joinKey } from "../keys/path.ts";
import { type Adapter, type Found, type Layer, newVisit, originOf, type Store, spellingOf } from "../readers/layer.ts";
import { MAX_DEPTH } from "../support/limits.ts";
import { isContainer, isPlainObject } from "../support/objects.ts";
import type { Notation } from "../types/collection-text.ts";
import { isSecret, Secret } from "../values/secret.ts";
import type { Cursor } from "./cursor.ts";
import { dataOf, type Held, UNSET, unwrapped } from "./held.ts";
import type { Setting } from "./setting.ts";

export function partsOf(data: object): [string, unknown][] {
  if (!(Symbol.iterator in data)) return Object.entries(data);
  const entries = (Array.isArray(data) || "get" in data ? data : [...(data as Set<unknown>)]) as Map<unknown, unknown>;
  return Array.from(entries.entries(), ([name, part]) => [String(name), part]);
}

/** The cursor beneath which the parts of a value have keys. A branch of a file needs no opening. */
export function inside(setting: Setting, held: Held, data: unknown): Cursor {
  return held.notes?.isBranch ? held.cursor : open(setting, held, data);
}

function holdsJson({ type }: Setting, { value }: Held): boolean {
  return typeof unwrapped(value) === "string" || (type.converter.options as Notation | undefined)?.format === "json";
}

/**
 * Makes a source of the data in one value, such as a JSON text or a stored array. Its parts then have keys, and are
 * read, explained and checked like any others. Text is taken to have been JSON, unless `isParsed` says otherwise.
 */
export function open(setting: Setting, holder: Held, data: unknown, isParsed = holdsJson(setting, holder)): Cursor {
  const parts = new Map<string, { readonly value: unknown; readonly spelling: string }>();
  const leaves: string[] = [];
  const nulls = new Set<string>();
  function add(key: string, spelling: string, part: unknown, around: readonly unknown[], isHidden: boolean): void {
    const value = unwrapped(part);
    const hides = isHidden || value !== part;
    if (value === null) nulls.add(key).add(dotted(key));
    if (value == null) return;
    const kept = { value: hides ? new Secret(value) : value, spelling };
    parts.set(dotted(key), parts.get(dotted(key)) ?? kept).set(key, kept);
    if (!isContainer(value) || around.length > MAX_DEPTH || around.includes(value)) return void leaves.push(spelling);
    const [within, isList] = [[...around, value], Array.isArray(value)];
    for (const [name, each] of partsOf(value)) {
      add(`${key}[${name}]`, isList ? `${spelling}[${name}]` : joinKey(spelling, name), each, within, hides);
    }
  }
  const { key, visit, rank, alias } = holder.cursor;
  const own = spellingOf(holder);
  add(key, own, data, [], isSecret(holder.value));

  const partAt = (asked: string) => parts.get(asked) ?? parts.get(dotted(asked));
  const isDeclaredSecret = !isContainer(holder.value) && setting.lineage().some(({ type }) => type.modifiers.isSecret);
  const hidesNames = isSecret(holder.value) || isDeclaredSecret;
  const { source, file, line } = originOf(holder);
  const adapter: Adapter = {
    name: source,
    locate: (asked) => ({
      spelling: hidesNames ? own : (partAt(asked)?.spelling ?? own + asked.slice(key.length)),
      ...(file && { file }),
      ...(line && { line }),
    }),
    keys: () => (hidesNames ? undefined : leaves),
    notesOn: (asked) => (nulls.has(asked) || nulls.has(dotted(asked)) ? UNSET : undefined),
  };
  const peek = (asked: string): unknown => partAt(asked)?.value;
  const store: Store = { name: source, isAsync: false, adapter, holder, isSecret: hidesNames, peek };
  const find: Layer["find"] = (asked, ...how) => {
    const value = peek(asked);
    if (value === undefined) return undefined;
    const notes = { isBranch: isContainer(unwrapped(value)), ...(isParsed && { isParsed }) };
    const part: Found = { value, store, key: asked, notes, references: holder.references };
    return holder.expand?.(part, ...how) ?? part;
  };
  return { store, key, layer: { store, prefix: "", find }, visit, rank, alias };
}

/** A cursor at a default, which is read as if a source held it. */
export function defaultAt(key: string, value: unknown): Cursor {
  const adapter: Adapter = { name: "its default", locate: (spelling) => ({ spelling }), keys: () => undefined };
  const store: Store = { name: adapter.name, isAsync: false, adapter, peek: () => undefined };
  const find: Layer["find"] = (asked) => (asked === key ? { store, key, value } : undefined);
  return { store, key, layer: { store, prefix: "", find }, visit: newVisit(), rank: 0, ownValue: "data" };
}

/** A source that holds a group as one object, with the inside of that as one more place for the group's fields. */
export function withInside(setting: Setting, cursor: Cursor, held: Held): Cursor {
  const data = dataOf(held, undefined);
  if (!isPlainObject(data)) refuse("is not an object", 'write it like {"name": "value"}');
  return held.notes?.isBranch ? cursor : { ...cursor, others: [...(cursor.others ?? []), open(setting, held, data)] };
}
