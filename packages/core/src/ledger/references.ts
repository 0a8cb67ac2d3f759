import type { Result } from "../nodes/result.ts";
import { hostOf, type Layer, type Place, peek } from "../readers/layer.ts";
import { dataText } from "../support/data-text.ts";

/** Finds the keys that the text at a place refers to. */
export type Scan = (text: string, place: Place, layer: Layer | undefined) => readonly string[];

/** By the syntax of the chain's own interpolation, if it has any. */
export const REFERENCES: Scan = (text, { key }, layer) => layer?.referencesIn?.(text, key) ?? [];

/** Also whatever looks like a reference, since the interpolation of an earlier release does not tell its own. */
export const MENTIONS: Scan = (text, ...where) => [
  ...REFERENCES(text, ...where),
  ...(text.match(/(?<=\$\{)[^:${}]+/g) ?? []),
];

/**
 * The keys that these results were built from, and those that the values at these places refer to, at any depth. A
 * hidden value counts, though it was never expanded: overriding it must not change what its references are taken for.
 */
export function referredKeys(scan: Scan, results: readonly Result[], places: Iterable<Place>): Set<string> {
  const used = new Set(results.map(({ found }) => found?.references ?? []));
  const keys = new Set([...used].flatMap((each) => Array.from(each, ({ key }) => key)));
  const layers = new Map(results[0]?.setting.chain.cursors.map(({ store, layer }) => [store, layer]));
  const listing = [...layers.keys()].filter(({ adapter }) => adapter.keys());
  const addFrom = (place: Place): void => {
    const value = peek(place);
    if (value != null) for (const key of scan(dataText(value), place, layers.get(hostOf(place.store)))) keys.add(key);
  };
  for (const place of places) addFrom(place);
  // A Set's loop also visits what is added on the way.
  for (const key of keys) for (const store of listing) addFrom({ store, key });
  return keys;
}
