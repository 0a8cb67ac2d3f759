import { AsyncParameterSource, type KeyLocation, ParameterSourceError, SourceError } from "../index.ts";
import { type KeySpelling, keySpelling } from "../keys/joined.ts";
import { isBeneath, keyBeneath, keyWithin } from "../keys/steps.ts";
import { type Batches, batchesOf, safelyBatched } from "./batches.ts";
import type { RemoteOptions, RemoteStore } from "./store.ts";
import { withoutTwins } from "./twins.ts";

type Values = ReadonlyMap<string, unknown>;

export function check(holds: unknown, message: string): asserts holds {
  if (!holds) throw new ParameterSourceError("USAGE", message);
}

/** A store's values beneath `at`. Lookups go to the store's own map, which may know more than one spelling. */
function valuesAt(at: string, values: Values): Values {
  if (!at) return values;
  const get = (key: string): unknown => {
    const within = keyWithin(at, key);
    return within === undefined ? undefined : values.get(within);
  };
  return Object.assign(new Map(Array.from(values, ([key, value]) => [keyBeneath(at, key), value])), { get });
}

/**
 * A source on a remote store. It batches the lookups of one tick, gives lookups and listings one deadline, turns keys
 * into names and back, and handles `at`, `timeout` and `probeKey`. A subclass only describes its store to `super`.
 *
 * @example super({ connection, read: (names, deadline) => connection.use(deadline, (redis) => redis.mGet(names)) }, options)
 */
export class RemoteParameterSource extends AsyncParameterSource {
  override readonly name: string;
  readonly #store: RemoteStore;
  readonly #spelling: KeySpelling;
  readonly #at: string;
  readonly #batches: Batches;
  readonly #readAll: (() => Promise<Values>) | undefined;

  constructor(store: RemoteStore, { at = "", timeout, probeKey }: RemoteOptions = {}) {
    super();
    check(
      [store.read, store.readAll, store.answer].filter(Boolean).length === 1,
      "a store needs one of read, readAll and answer",
    );
    check(typeof at === "string" && !/^\.|\.\.|\.$/.test(at), "at must be a key, like db");
    this.name = store.connection.name;
    this.#store = store;
    this.#spelling = store.spelling ?? keySpelling();
    this.#at = at;
    const probeName = probeKey === undefined ? undefined : this.#nameOf(probeKey);
    check(probeKey === undefined || probeName !== undefined, "probeKey is no key that this source can hold");
    this.#batches = batchesOf(store, { timeout, probeKey: probeName });
    if (store.readAll) {
      const fetch = safelyBatched(store, async (_, deadline) => [await this.#fetchAll(deadline, probeKey)], {
        timeout,
      });
      this.#readAll = () => fetch("");
    }
    const canList =
      store.readAll || this.#batches.list || this.keysBeneath !== RemoteParameterSource.prototype.keysBeneath;
    if (!canList) Object.defineProperty(this, "keysBeneath", { value: undefined, writable: true, configurable: true });
  }

  override async getOptionalObject(key: string): Promise<unknown> {
    const name = this.#nameOf(key);
    if (name === undefined) return undefined;
    return this.#readAll ? (await this.#readAll()).get(key) : this.#batches.lookUp(name);
  }

  /** Every key that starts with `key.` or `key[`; for `""`, every key. It is `undefined` if the store cannot list. */
  override async keysBeneath?(key: string): Promise<string[]> {
    if (!this.#isNear(key)) return [];
    if (this.#readAll) return [...(await this.#readAll()).keys()].filter((each) => isBeneath(each, key));
    const { list } = this.#batches;
    check(list, `${this.name} cannot list its keys`);
    const parent = keyWithin(this.#at, key) ?? "";
    const keys = new Set<string>();
    for (const name of await list(this.#spelling.nameOf(parent))) {
      const listed = this.#spelling.keyOf(name, parent);
      if (listed !== undefined) keys.add(this.#at ? keyBeneath(this.#at, listed) : listed);
    }
    return withoutTwins(keys, async (twin) => (await this.getOptionalObject(twin)) != null);
  }

  /** All values from one answer, where the store gives them so. */
  override readWhole(key: string): Promise<Values> | undefined {
    return this.#readAll && this.#isNear(key) ? this.#readAll() : undefined;
  }

  override locate(key: string): KeyLocation {
    const within = keyWithin(this.#at, key);
    return { spelling: (within !== undefined && this.#spelling.nameOf(within)) || key };
  }

  /** Closes what the source opened. A client or a pool of your own stays open. */
  override close(): Promise<void> {
    return this.#store.connection.close();
  }

  /** A key beside `at` cannot be in the store, so it costs no call and survives an outage. */
  #isNear(key: string): boolean {
    return !this.#at || keyWithin(this.#at, key) !== undefined || isBeneath(this.#at, key);
  }

  /** The store's name for a key, if it can have one. */
  #nameOf(key: string): string | undefined {
    const within = keyWithin(this.#at, key);
    const name = within === undefined ? undefined : this.#spelling.nameOf(within);
    return name === undefined || this.#store.canHold?.(name) === false ? undefined : name;
  }

  async #fetchAll(deadline: AbortSignal, probeKey: string | undefined): Promise<Values> {
    const values = valuesAt(this.#at, (await this.#store.readAll?.(deadline)) as Values);
    if (probeKey === undefined || values.get(probeKey) != null) return values;
    throw new SourceError(`the probe key ${probeKey} is absent: this is the wrong store, or its keys are hidden`);
  }
}
