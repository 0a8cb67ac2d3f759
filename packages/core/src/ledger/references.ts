import type { Cursor } from "../cursors/cursor.ts";
import type { Result } from "../nodes/result.ts";
import { type Place, peek } from "../readers/layer.ts";
import { dataText } from "../support/data-text.ts";

/**
 * The keys that these results were built from, and those that the values at these places refer to, at any depth. A
 * hidden value counts, though it was never expanded: overriding it must not change what its references are taken for.
 */
export function referredKeys(
  results: readonly Result[],
  places: Iterable<Place>,
  tops: readonly Cursor[],
): Set<string> {
  const used = new Set(results.map(({ found }) => found?.references ?? []));
  const keys = new Set([...used].flatMap((each) => Array.from(each, ({ key }) => key)));
  const stores = new Set(tops.map(({ store }) => store).filter(({ adapter }) => adapter.keys()));
  const scan = (place: Place): void => {
    for (const key of dataText(peek(place)).match(/(?<=\$\{)[^:${}]+/g) ?? []) keys.add(key);
  };
  for (const place of places) scan(place);
  // A Set's loop also visits what is added on the way.
  for (const key of keys) for (const store of stores) scan({ store, key });
  return keys;
}
