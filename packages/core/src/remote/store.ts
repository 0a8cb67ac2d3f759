import type { Duration } from "../index.ts";
import type { KeySpelling } from "../keys/joined.ts";
import type { Connection } from "./connection.ts";

/** The options that every remote source takes from its user. */
export interface RemoteOptions {
  /** Puts the keys beneath this one: with `db`, the store's `port` is `db.port`. */
  readonly at?: string | undefined;
  /** For connecting, calls and retries together. 10 seconds by default. */
  readonly timeout?: Duration | string | undefined;
  /** A key that must exist. The wrong store, or too few rights, can make every key absent; this makes it an error. */
  readonly probeKey?: string | undefined;
}

/** One member of a batch: the value of a name, or the names beneath it. */
export interface Question {
  readonly name: string;
  readonly isListing: boolean;
}

/**
 * What an adapter knows of its store. Give `read`, with `list` if the store can; or `readAll`; or `answer`. Each gets
 * the deadline to pass to `connection.use`.
 */
export interface RemoteStore {
  readonly connection: Pick<Connection<unknown>, "name" | "close" | "safe">;
  /** How keys become names. By default a key is its own name. */
  readonly spelling?: KeySpelling | undefined;
  /** Whether the store could have this name. If not, its key is absent with no call. Throw to make it an error. */
  canHold?(name: string): boolean;
  /** The most names in one `read`, or questions in one `answer`. No limit by default. */
  readonly maxBatch?: number | undefined;
  /** For each name of one tick, in order: its value, `undefined` if it is absent, or an `Error`. */
  read?(names: string[], deadline: AbortSignal): Promise<readonly unknown[]>;
  /** Every name that starts with `start`, from all pages. Other names do no harm. Throw rather than give a part. */
  list?(start: string, deadline: AbortSignal): Promise<Iterable<string>>;
  /** All values by key, from one answer, which then serves a whole load. */
  readAll?(deadline: AbortSignal): Promise<ReadonlyMap<string, unknown>>;
  /** `read` and `list` in one, for a store that does both in one call. A listing's result is an array of names. */
  answer?(questions: Question[], deadline: AbortSignal): Promise<readonly unknown[]>;
}
