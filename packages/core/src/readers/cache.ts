import { usageError } from "../errors/errors.ts";
import { type Eventually, isPromise } from "../support/eventually.ts";
import { log, logging } from "../support/log.ts";
import { Duration } from "../values/duration.ts";
import type { Found, Reader } from "./reader.ts";
import { WrappingReader } from "./wrapper.ts";

/** How long and how much `withCache` remembers. */
export interface CacheOptions {
  /** How long an answer is kept. 30 seconds by default. */
  readonly ttl?: Duration | string;
  /** How many keys are kept; the least recently used goes first. 10,000 by default. */
  readonly maxEntries?: number;
}

interface Entry {
  found: Eventually<Found | undefined>;
  storedAt: number;
}

export class CacheReader extends WrappingReader {
  readonly #entries = new Map<string, Entry>();
  readonly #ttl: number;
  readonly #maxEntries: number;

  constructor(inner: Reader, { ttl = "30s", maxEntries = 10_000 }: CacheOptions = {}) {
    super(inner);
    if (!Number.isInteger(maxEntries) || maxEntries < 1) {
      throw usageError("maxEntries must be an integer of at least 1");
    }
    this.#ttl = Duration.parse(ttl).toMillis();
    this.#maxEntries = maxEntries;
  }

  find(key: string): Eventually<Found | undefined> {
    const entries = this.#entries;
    const kept = entries.get(key);
    const isHit = kept !== undefined && this.#isFresh(kept);
    if (isHit && logging.logger) log(`${key} is in the cache`);
    // A Map keeps the order of insertion, so its first key is the least recently used.
    entries.delete(key);
    const entry = isHit ? kept : this.#fetch(key);
    entries.set(key, entry);
    if (entries.size > this.#maxEntries) entries.delete(entries.keys().next().value as string);
    return entry.found;
  }

  #isFresh({ found, storedAt }: Entry): boolean {
    const age = Date.now() - storedAt;
    return isPromise(found) || (age >= 0 && age < this.#ttl);
  }

  #fetch(key: string): Entry {
    const entry: Entry = { found: this.inner.find(key), storedAt: Date.now() };
    if (isPromise(entry.found)) {
      entry.found.then(
        (found) => Object.assign(entry, { found, storedAt: Date.now() }),
        () => this.#entries.get(key) === entry && this.#entries.delete(key),
      );
    }
    return entry;
  }

  flush(): void {
    this.#entries.clear();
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
