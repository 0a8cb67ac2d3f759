import type { AnyParameterSource } from "@parameter-source/core";

type Eventually<T> = T | Promise<T>;
type Register = (name: string, body: () => Promise<void>) => unknown;

/** How the kit reaches a store on a network. It stands between the source and the server, to watch and to stall. */
export interface ServerHarness<Source extends AnyParameterSource = AnyParameterSource> {
  /** Your test server, like `redis://:password@127.0.0.1:6379`. A function is called in each test, after `create`. */
  readonly url: string | (() => string);
  /**
   * Gives another source on the store that `create` last made. `url` is yours with the kit's host and port, and
   * `timeout` is a duration like `1s`. The kit closes the source.
   */
  connect(options: { readonly url: string; readonly timeout: string }): Eventually<Source>;
}

/** What `describeAdapter` needs in order to test an adapter. A test whose option is left out is skipped. */
export interface AdapterHarness<Source extends AnyParameterSource = AnyParameterSource> {
  /** Starts the name of every test. */
  readonly name: string;
  /** Your runner's `test` function, from Vitest, Jest or node:test. */
  readonly test: Register & { readonly skip?: Register };
  /** Makes a store that holds these entries and no others, and gives a new source on it. The kit closes it. */
  create(entries: ReadonlyMap<string, string>): Eventually<Source>;
  /** The same for numbers and booleans, if the store keeps values of any type. */
  createWithObjects?(entries: ReadonlyMap<string, unknown>): Eventually<Source>;
  /** Makes the source's store unreadable, and gives a function that repairs it. */
  breakStore?(source: Source): Eventually<() => unknown>;
  /**
   * Leaves `key` in the store, but with a value that cannot be read: of the wrong type, denied or disabled. It may give
   * a function that undoes this.
   */
  breakValue?(source: Source, key: string): unknown;
  /** Whether the source can tell which keys it has, by `keysBeneath`, `readWhole` or `keys`. */
  readonly canList?: boolean;
  /** The passwords and tokens that the source is given. No name, message or cause may hold one. */
  readonly credentials?: readonly string[];
  /** For a store on a network: turns on the tests of deadlines and connections. */
  readonly server?: ServerHarness<Source>;
  /**
   * What the store itself cannot hold, which is then not seeded. `indexed keys` are like `routes[0].path`, and
   * `dotted names` like `hosts[example.com].port`.
   */
  readonly cannotHold?: readonly ("empty values" | "Unicode keys" | "indexed keys" | "dotted names")[];
}
