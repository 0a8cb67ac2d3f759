import { dotted, joinKey } from "../keys/path.ts";
import { type Adapter, type Found, type Layer, originOf, type Store, spellingOf } from "../readers/layer.ts";
import { MAX_DEPTH } from "../support/limits.ts";
import { isContainer } from "../support/objects.ts";
import { parseJson } from "../types/json.ts";
import { isSecret, Secret } from "../values/secret.ts";
import { trimmed } from "../values/text.ts";
import type { Hit } from "./lookup.ts";
import type { Setting, Spot } from "./setting.ts";

interface Part {
  readonly value: unknown;
  readonly spelling: string;
}

export function revealed(value: unknown): unknown {
  return isSecret(value) ? value.reveal() : undefined;
}

export function unwrapped(value: unknown): unknown {
  return revealed(value) ?? value;
}

/** What was found, out of its `Secret` if it is in one. */
export function contentOf({ value, refusal }: Found): unknown {
  if (refusal) throw refusal;
  return unwrapped(value);
}

/** What was found as data: text is JSON, and empty text is `empty`. */
export function dataOf(found: Found, empty: unknown): unknown {
  const content = contentOf(found);
  if (typeof content !== "string") return content;
  return trimmed(content) ? parseJson(content) : empty;
}

export function partsOf(data: object): [string, unknown][] {
  if (!(Symbol.iterator in data)) return Object.entries(data);
  const entries = (Array.isArray(data) || "get" in data ? data : [...(data as Set<unknown>)]) as Map<unknown, unknown>;
  return Array.from(entries.entries(), ([name, part]) => [String(name), part]);
}

/**
 * Makes a source of the data inside one value, such as a JSON text or a stored array. Its parts then have keys, and
 * are read, explained and checked like any others.
 */
export function open(setting: Setting, { spot, found }: Hit, data: unknown): Spot {
  setting.resolution.hasOpened = true;
  const parts = new Map<string, Part>();
  const leaves: string[] = [];
  function add(key: string, spelling: string, part: unknown, around: readonly unknown[], isHidden: boolean): void {
    const value = unwrapped(part);
    const hides = isHidden || value !== part;
    if (value == null) return;
    const kept = { value: hides ? new Secret(value) : value, spelling };
    parts.set(dotted(key), parts.get(dotted(key)) ?? kept).set(key, kept);
    if (!isContainer(value) || around.length > MAX_DEPTH || around.includes(value)) return void leaves.push(spelling);
    const [inside, isList] = [[...around, value], Array.isArray(value)];
    for (const [name, each] of partsOf(value)) {
      add(`${key}[${name}]`, isList ? `${spelling}[${name}]` : joinKey(spelling, name), each, inside, hides);
    }
  }
  const { key } = spot;
  const own = spellingOf(found);
  add(key, own, data, [], isSecret(found.value));

  const partAt = (asked: string): Part | undefined => parts.get(asked) ?? parts.get(dotted(asked));
  const isDeclaredSecret = !isContainer(found.value) && setting.lineage().some(({ type }) => type.modifiers.isSecret);
  const hidesNames = isSecret(found.value) || isDeclaredSecret;
  const { source, file, line } = originOf(found);
  const adapter: Adapter = {
    name: source,
    locate: (asked) => ({
      spelling: hidesNames ? own : (partAt(asked)?.spelling ?? own + asked.slice(key.length)),
      ...(file && { file }),
      ...(line && { line }),
    }),
    keys: () => (hidesNames ? undefined : leaves),
  };
  const peek = (asked: string): unknown => partAt(asked)?.value;
  const store: Store = { name: source, isAsync: false, adapter, holder: found, isSecret: hidesNames, peek };
  const layer: Layer = {
    store,
    prefix: "",
    find(asked, visit, ask) {
      const value = peek(asked);
      if (value === undefined) return undefined;
      const notes = { isBranch: isContainer(unwrapped(value)) };
      const part: Found = { value, store, key: asked, notes, references: found.references };
      return found.expand?.(part, visit, ask) ?? part;
    },
  };
  return { store, key, layer, rank: spot.rank, alias: spot.alias };
}

/** The spot of a default, which is read as if a source held it. */
export function defaultSpot(key: string, value: unknown): Spot {
  const adapter: Adapter = { name: "its default", locate: (spelling) => ({ spelling }), keys: () => undefined };
  const store: Store = { name: adapter.name, isAsync: false, adapter, peek: () => undefined };
  const find: Layer["find"] = (asked) => (asked === key ? { store, key, value } : undefined);
  return { store, key, rank: 0, isOwn: true, layer: { store, prefix: "", find } };
}
