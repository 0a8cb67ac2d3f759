import type { Listed } from "../keys/key-index.ts";
import { KeyIndex } from "../keys/key-index.ts";
import { follow } from "../keys/path.ts";
import { type Layer, type Store, spellingOf } from "../readers/layer.ts";
import { after, type Eventually } from "../support/eventually.ts";
import { remember } from "../support/maps.ts";
import type { Resolution } from "./resolution.ts";
import type { Spot } from "./setting.ts";

/** An adapter that gives the same frozen array has the same keys, so one index serves every `get`. */
const lasting = new WeakMap<object, KeyIndex>();

const sharing = new WeakMap<Store, boolean>();

/** What an adapter puts before a key and between its parts, and whether it raises their case. */
function habitsOf(store: Store): { head: string; separator: string; isVariable: boolean } {
  const spelling = spellingOf({ store, key: "qz.qz" });
  const [head = "", separator = "."] = /qz/i.test(spelling) ? spelling.split(/qz/i) : [];
  return { head, separator, isVariable: /^[_-]$/.test(separator) };
}

/** Turns an adapter's spellings back into keys that lead to them. */
export function keyReader(store: Store): (spelling: string) => string {
  const { head, separator, isVariable } = habitsOf(store);
  const isPlain = isVariable || separator === "." || !separator;
  return (spelling) => {
    const key = spelling.startsWith(head) ? spelling.slice(head.length) : spelling;
    return isPlain ? key : key.replaceAll(separator, ".");
  };
}

function indexOf({ store, list }: Layer, { visit }: Resolution): KeyIndex | false {
  const { adapter } = store;
  if (adapter.keysBeneath && !store.isAsync) {
    return new KeyIndex((list?.("", visit, true) ?? []) as readonly string[], adapter.keyStyle);
  }
  const spellings = adapter.keys();
  if (!spellings) return false;
  const style = adapter.keyStyle ?? (habitsOf(store).isVariable ? "variable" : undefined);
  const make = (): KeyIndex => new KeyIndex(Array.from(spellings, keyReader(store)), style);
  return Array.isArray(spellings) && Object.isFrozen(spellings) ? remember(lasting, spellings, make) : make();
}

/** The keys that a spot's source tells with no call, if it tells any. */
export function localIndex(resolution: Resolution, { store, layer, index }: Spot): KeyIndex | undefined {
  resolution.indexes ??= new Map();
  return index ?? (remember(resolution.indexes, store, () => indexOf(layer, resolution)) || undefined);
}

/** The keys of a spot's source, or at least those beneath the spot. Only with `mayCall` is a remote one called. */
export function indexAt(resolution: Resolution, spot: Spot, mayCall: boolean): Eventually<KeyIndex | undefined> {
  const { store, layer, key, index } = spot;
  return after(store.isAsync && !index ? layer.list?.(key, resolution.visit, mayCall) : undefined, (keys) =>
    keys ? new KeyIndex(keys, store.adapter.keyStyle) : localIndex(resolution, spot),
  );
}

/** Whether the tail, with its first `_` as a dot, leads from the spot to the listed key. Only the adapter knows. */
export function leadsTo({ store, key }: Spot, tail: string, listed: Listed): boolean {
  const spell = (step: string): string => spellingOf({ store, key: follow(key, step) });
  const spelling = spellingOf({ store, key: listed.key });
  return spell(tail) === spelling || (!isShared(store) && spell(tail.toUpperCase()) === spelling.toUpperCase());
}

export function listedBeneath(spot: Spot, index: KeyIndex | undefined): readonly Listed[] {
  const listed = index?.beneath(spot.key) ?? [];
  return index?.isVariable ? listed.filter((each) => leadsTo(spot, each.tail, each)) : listed;
}

/** Whether most of a source's keys belong to other programs, as in the environment with no prefix. */
export function isShared(store: Store): boolean {
  return store.adapter.keyStyle === "variable" && remember(sharing, store, () => !store.adapter.keys());
}
