import type { KeyIndex } from "../keys/key-index.ts";
import type { Layer, Place, Visit } from "../readers/layer.ts";
import { append } from "../support/maps.ts";
import type { Alias } from "../types/converter.ts";

/** One source at one key. */
export interface Cursor extends Place {
  readonly layer: Layer;
  readonly visit: Visit;
  /** Its source's place in the chain, from 0. The lowest rank wins. */
  readonly rank: number;
  /** The same source at the other keys that lead to the setting, such as its aliases. */
  readonly others?: readonly Cursor[] | undefined;
  /** The alias by which it was reached. */
  readonly alias?: Alias | undefined;
  /** What a remote source listed for the collection around it, so that a collection inside need not list again. */
  readonly index?: KeyIndex | undefined;
  /** The value at the key itself is `taken` by another type, or is `data` that even a plain group must open. */
  readonly ownValue?: "taken" | "data" | undefined;
}

/** The rank of what no source has. */
export const NOWHERE = Number.POSITIVE_INFINITY;

/** The same source at another key. */
export function cursorAt(from: Cursor, key: string, alias = from.alias, others?: readonly Cursor[]): Cursor {
  const { store, layer, visit, rank, index } = from;
  return { store, key, layer, visit, rank, others, alias, index };
}

/** A step further, from each of a source's keys. */
export function childOf(cursor: Cursor, step: (key: string) => string, alias?: Alias): Cursor {
  const others = cursor.others?.map((other) => childOf(other, step, alias));
  return cursorAt(cursor, step(cursor.key), alias, others);
}

/** One cursor for each key. */
export function flatten(cursors: readonly Cursor[]): readonly Cursor[] {
  return cursors.some(({ others }) => others) ? cursors.flatMap((each) => [each, ...(each.others ?? [])]) : cursors;
}

/** One cursor for each source, in the order of the chain. */
export function bySource(cursors: readonly Cursor[]): Cursor[] {
  const sources = new Map<number, Cursor[]>();
  for (const cursor of flatten(cursors)) append(sources, cursor.rank, { ...cursor, others: undefined });
  return Array.from(sources.values(), ([first, ...others]) => ({
    ...(first as Cursor),
    others: others.length > 0 ? others : undefined,
  })).sort((left, right) => left.rank - right.rank);
}

/** One source's cursor for each of its keys, to be read apart from the others. */
export function apart(cursor: Cursor): Cursor[] {
  return flatten([cursor]).map((each) => ({ ...each, others: undefined, ownValue: cursor.ownValue }));
}
