import type { AnyParameterSource } from "@parameter-source/core";

type Eventually<T> = T | Promise<T>;
type Register = (name: string, body: () => Promise<void>) => unknown;

/** What `describeAdapter` needs in order to test an adapter. */
export interface AdapterHarness<Source extends AnyParameterSource = AnyParameterSource> {
  /** Starts the name of every test. */
  readonly name: string;
  /** Your runner's `test` function, from Vitest, Jest or node:test. */
  readonly test: Register & { readonly skip?: Register };
  /** Makes a store that holds these entries and no others, and gives a new source on it. The kit closes it. */
  create(entries: ReadonlyMap<string, string>): Eventually<Source>;
  /** The same for numbers and booleans, if the store keeps values of any type. */
  createWithObjects?(entries: ReadonlyMap<string, unknown>): Eventually<Source>;
  /** Makes the source's store unreadable, and gives a function that mends it. Without it, those tests are skipped. */
  breakStore?(source: Source): Eventually<() => unknown>;
  /** What the store itself cannot hold. Such entries are not seeded, and their keys must read as absent. */
  readonly cannotHold?: readonly ("empty values" | "Unicode keys")[];
}
