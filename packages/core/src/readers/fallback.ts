import { after, all, type Eventually, isPromise, settle } from "../support/eventually.ts";
import { log, logging } from "../support/log.ts";
import type { Found, Getter, Member, Reader } from "./reader.ts";

export class FallbackReader implements Reader {
  readonly isAsync: boolean;
  readonly halves: readonly [Reader, Reader];
  #flattened: readonly Reader[] | undefined;

  constructor(first: Reader, second: Reader) {
    this.isAsync = first.isAsync || second.isAsync;
    this.halves = [first, second];
  }

  // Worked out on first use: at each `withFallback`, building a chain would take quadratic time.
  get #links(): readonly Reader[] {
    if (this.#flattened) return this.#flattened;
    const seen = new Set<Reader>();
    const pending: Reader[] = [this];
    for (let reader = pending.pop(); reader; reader = pending.pop()) {
      if (reader.halves && !seen.has(reader)) pending.push(reader.halves[1], reader.halves[0]);
      seen.add(reader);
    }
    this.#flattened = [...seen].filter((reader) => !reader.halves);
    return this.#flattened;
  }

  get name(): string {
    return this.#links.map((link) => link.name).join(", then ");
  }

  find(key: string, getter?: Getter, from = 0): Eventually<Found | undefined> {
    const links = this.#links;
    for (let index = from; index < links.length; index++) {
      const link = links[index] as Reader;
      if (index > 0 && logging.logger) log(`${key} falls through to ${link.name}`);
      const found = link.find(key, getter);
      if (isPromise(found)) return found.then((settled) => settled ?? this.find(key, getter, index + 1));
      if (found) return found;
    }
    return undefined;
  }

  members(): readonly Member[] {
    return this.#links.flatMap((link) => link.members());
  }

  fullKey(key: string): string {
    const [agreed = key, other] = new Set(this.#links.map((link) => link.fullKey(key)));
    return other === undefined ? agreed : key;
  }

  refresh(): Eventually<void> {
    return this.#onEvery((link) => link.refresh());
  }

  close(): Eventually<void> {
    return this.#onEvery((link) => link.close());
  }

  /** Reaches every link even if one fails, then throws the first failure. */
  #onEvery(action: (link: Reader) => Eventually<void>): Eventually<void> {
    const failures: unknown[] = [];
    const fail = (error: unknown): unknown => failures.push(error);
    return after(all(this.#links.map((link) => settle<void, unknown>(() => action(link), Boolean, fail))), () => {
      if (failures.length > 0) throw failures[0];
    });
  }
}
