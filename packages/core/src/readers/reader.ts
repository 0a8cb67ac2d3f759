import { joinKey } from "../keys/path.ts";
import { after, drive, type Eventually, type Steps, wait } from "../support/eventually.ts";
import { remember } from "../support/maps.ts";
import { type Found, type Getter, type Layer, newVisit } from "./layer.ts";

/**
 * What stands behind a source: an adapter, or other readers combined. Readers of different copies and versions of this
 * package meet in one chain, so this class may gain members but must lose none.
 */
export abstract class Reader {
  abstract readonly name: string;
  abstract readonly isAsync: boolean;
  /** Set on a fallback, so that a long chain can be flattened without recursion. */
  declare readonly halves?: readonly [Reader, Reader];

  /** The stores in the order in which they are asked. It is the same array for as long as they are the same. */
  abstract layers(): readonly Layer[];
  /** The key as errors name it, with the prefixes of sub-sources. */
  abstract fullKey(key: string): string;
  abstract refresh(): Eventually<void>;
  abstract close(): Eventually<void>;

  /** With `members`, this is how version 0.1 reads a chain. */
  find(key: string, getter?: Getter): Eventually<Found | undefined> {
    const visit = newVisit();
    return drive(search(this.layers(), (layer) => layer.find(joinKey(layer.prefix, key), visit, { getter })));
  }

  members(): readonly Layer[] {
    return this.layers();
  }
}

/** The first value that a layer has, unless an explicit null comes before it. */
export function* search(
  layers: readonly Layer[],
  find: (layer: Layer) => Eventually<Found | undefined>,
): Steps<Found | undefined> {
  for (const layer of layers) {
    const found = yield* wait(find(layer));
    if (found) return found.notes?.isUnset ? undefined : found;
  }
  return undefined;
}

const oldLayers = new WeakMap<Reader, readonly Layer[]>();

/** A reader of version 0.1 only searches its whole chain, so each of its layers answers if that search ends there. */
export function layersOf(reader: Reader): readonly Layer[] {
  if (reader.layers) return reader.layers();
  return remember(oldLayers, reader, () =>
    reader.members().map(({ store, prefix }) => ({
      store,
      prefix,
      find: (key, _visit, ask) =>
        after(reader.find(key.slice(prefix ? prefix.length + 1 : 0), ask?.getter), (found) =>
          found?.store === store ? found : undefined,
        ),
    })),
  );
}
