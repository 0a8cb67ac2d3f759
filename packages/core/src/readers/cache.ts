import { usageError } from "../errors/errors.ts";
import { abandon, type Eventually, isPromise } from "../support/eventually.ts";
import { log, logging } from "../support/log.ts";
import { remember } from "../support/maps.ts";
import { Duration } from "../values/duration.ts";
import { type Layer, logged, type Visit } from "./layer.ts";
import { layersOf, type Reader } from "./reader.ts";
import { WrappingReader } from "./wrapper.ts";

/** How long and how much `withCache` remembers. */
export interface CacheOptions {
  /** How long an answer is kept. 30 seconds by default. */
  readonly ttl?: Duration | string;
  /** How many keys are kept; the least recently used goes first. 10,000 by default. */
  readonly maxEntries?: number;
}

interface Entry {
  answer: unknown;
  storedAt: number;
}

/** All that a cache holds. What was read whole expires with everything else, which may have been built from it. */
interface Contents {
  readonly entries: WeakMap<Layer, Map<string, Entry>>;
  readonly wholes: Visit["wholes"];
}

interface FreshVisit extends Visit {
  readonly skipsCaches?: boolean;
}

/** The same visit, for which every cache asks its store again, and keeps the new answer. */
export function pastCaches(visit: Visit): FreshVisit {
  return { ...visit, skipsCaches: true };
}

/** Tells the asker which responses its answers come from. */
function share(contents: Contents, { wholes }: Visit): void {
  for (const [store, whole] of contents.wholes) {
    if (wholes.has(store)) continue;
    wholes.set(store, whole);
    whole.values.catch(() => wholes.delete(store));
  }
}

export class CacheReader extends WrappingReader {
  readonly #ttl: number;
  readonly #maxEntries: number;
  #contents: Contents | undefined;

  constructor(inner: Reader, { ttl = "30s", maxEntries = 10_000 }: CacheOptions = {}) {
    super(inner);
    if (!Number.isInteger(maxEntries) || maxEntries < 1) {
      throw usageError("maxEntries must be an integer of at least 1");
    }
    this.#ttl = Duration.parse(ttl).toMillis();
    this.#maxEntries = maxEntries;
  }

  protected override wrap(layer: Layer): Layer {
    return {
      ...layer,
      find: (key, visit, { isShallow } = {}) =>
        this.#answer(layer, key, isShallow ? "shape" : "value", visit, (own) => layer.find(key, own, { isShallow })),
      list: (key, visit, mayCall) =>
        this.#answer(layer, key, `list ${mayCall}`, visit, (own) => layer.list?.(key, own, mayCall)),
    };
  }

  #answer<T>(layer: Layer, key: string, question: string, visit: FreshVisit, fetch: (visit: Visit) => T): T {
    const contents = remember(visit.caches, this, () => this.#current()) as Contents;
    const isOther = ({ store }: Layer): boolean =>
      visit.wholes.has(store) && visit.wholes.get(store)?.values !== contents.wholes.get(store)?.values;
    // Whoever asks, such as a cache around this one, keeps to the response that it has.
    if (visit.wholes.size > 0 && layersOf(this.inner).some(isOther)) return fetch(visit);
    const entries = remember(contents.entries, layer, () => new Map());
    const name = `${question} ${key}`;
    let entry = visit.skipsCaches ? undefined : entries.get(name);
    // A Map keeps the order of insertion, so its first key is the least recently used.
    entries.delete(name);
    if (entry && (isPromise(entry.answer) || this.#isFresh(entry.storedAt))) {
      // A key has one line, from the layer at which its search ends.
      if (logging.logger && (entry.answer || layer === layersOf(this.inner).at(-1)))
        log(`${logged(key, visit)} is in the cache`);
    } else {
      const made = { answer: fetch({ ...visit, wholes: contents.wholes }), storedAt: Date.now() };
      if (isPromise(made.answer)) {
        made.answer.then(
          (answer) => Object.assign(made, { answer, storedAt: Date.now() }),
          () => entries.get(name) === made && entries.delete(name),
        );
      }
      entry = made;
    }
    entries.set(name, entry);
    if (entries.size > this.#maxEntries) entries.delete(entries.keys().next().value as string);
    share(contents, visit);
    if (isPromise(entry.answer)) abandon(entry.answer.then(() => share(contents, visit)));
    return entry.answer as T;
  }

  #current(): Contents {
    for (const { readAt } of this.#contents?.wholes.values() ?? []) if (!this.#isFresh(readAt)) this.flush();
    this.#contents ??= { entries: new WeakMap(), wholes: new Map() };
    return this.#contents;
  }

  #isFresh(storedAt: number): boolean {
    const age = Date.now() - storedAt;
    return age >= 0 && age < this.#ttl;
  }

  flush(): void {
    this.#contents = undefined;
  }

  override refresh(): Eventually<void> {
    this.flush();
    const refreshed = super.refresh();
    // What was read while the refresh was under way may be old.
    return isPromise(refreshed) ? refreshed.finally(() => this.flush()) : refreshed;
  }

  override close(): Eventually<void> {
    this.flush();
    return super.close();
  }
}
