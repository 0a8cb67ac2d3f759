import { type KeyLocation, Secret, SourceError } from "../index.ts";
import type { KeySpelling } from "../keys/joined.ts";
import { normalizerFor } from "../keys/key-index.ts";
import { isBeneath, keyWithin } from "../keys/steps.ts";
import { append } from "../support/maps.ts";
import { isPlainObject } from "../support/objects.ts";
import { fieldsOf } from "./fields.ts";
import { check, RemoteParameterSource } from "./source.ts";
import type { RemoteOptions, RemoteStore } from "./store.ts";

/** Which secrets to read. Give one of `secret`, `names` and `spelling`. */
export interface SecretsOptions extends RemoteOptions {
  /** The name of one secret that is a JSON object, whose fields are the keys. It must exist. */
  readonly secret?: string | undefined;
  /** The secret for each of these keys. Each must exist, and no other key costs a call. */
  readonly names?: Readonly<Record<string, string>> | undefined;
  /** Makes each key a secret of its own, which may be absent. */
  readonly spelling?: KeySpelling | undefined;
}

/** What an adapter knows of a store of secrets. */
export interface SecretStore extends Pick<RemoteStore, "connection" | "canHold"> {
  /** The text of one secret, or `undefined` if there is no such secret. Throw for a denial, and for all else. */
  fetch(name: string, deadline: AbortSignal): Promise<string | undefined>;
  /**
   * The names of all secrets, for `spelling`. With it, only secrets that are listed are fetched, they can add entries
   * to a map, and case, `_` and `-` do not count in a key.
   */
  list?(deadline: AbortSignal): Promise<Iterable<string>>;
  /** What to say of a secret that was named and is missing. `there is no such secret` by default. */
  readonly ifMissing?: string | undefined;
  /** How to read a secret that is no JSON object. `give names` by default. */
  readonly ifNotJson?: string | undefined;
}

async function secretIn(store: SecretStore, name: string, deadline: AbortSignal): Promise<Secret | undefined> {
  const text = await store.fetch(name, deadline);
  return text === undefined ? undefined : new Secret(text);
}

function missing({ ifMissing = "there is no such secret" }: SecretStore): never {
  throw new SourceError(ifMissing);
}

function oneSecret(store: SecretStore, name: string): RemoteStore {
  const { connection, ifNotJson = "give names" } = store;
  return {
    connection,
    async readAll(deadline) {
      const text = (await store.fetch(name, deadline)) ?? missing(store);
      return fieldsOf(text.replace(/^\ufeff/, ""), ifNotJson);
    },
  };
}

/** Its names are the keys themselves, since two keys may share a secret. */
function namedSecrets(store: SecretStore, names: ReadonlyMap<string, string>): RemoteStore {
  return {
    connection: store.connection,
    canHold: (key) => names.has(key),
    list: async (start) => [...names.keys()].filter((key) => isBeneath(key, start)),
    read(keys, deadline) {
      const wanted = keys.map((key) => names.get(key) as string);
      const fetch = async (name: string): Promise<Secret> => (await secretIn(store, name, deadline)) ?? missing(store);
      const secrets = new Map(
        Array.from(new Set(wanted), (name) => [name, fetch(name).catch((error) => store.connection.safe(error))]),
      );
      return Promise.all(wanted.map((name) => secrets.get(name)));
    },
  };
}

function secretForEachKey(store: SecretStore, spelling: KeySpelling): RemoteStore {
  return {
    connection: store.connection,
    spelling,
    canHold: (name) => store.canHold?.(name) ?? true,
    maxBatch: 1,
    read: async ([name = ""], deadline) => [await secretIn(store, name, deadline)],
  };
}

/** Its names are the keys themselves, which are matched with the listed secrets. One listing serves a batch. */
function listedSecrets(store: SecretStore, spelling: KeySpelling): RemoteStore {
  const relaxed = normalizerFor("relaxed");
  return {
    connection: store.connection,
    async answer(questions, deadline) {
      const secrets = new Map<string, { readonly name: string; readonly key: string }[]>();
      for (const name of new Set(await store.list?.(deadline))) {
        const key = spelling.keyOf(name);
        if (key !== undefined) append(secrets, relaxed(key), { name, key });
      }
      const keysBeneath = (parent: string): string[] =>
        [...secrets.values()].flat().flatMap(({ key }) => {
          const cut = [...key.matchAll(/[.[]/g)].find(({ index }) => relaxed(key.slice(0, index)) === relaxed(parent));
          return parent ? (cut ? parent + key.slice(cut.index) : []) : key;
        });
      const fetch = async (key: string): Promise<Secret | undefined> => {
        const [one, other] = secrets.get(relaxed(key)) ?? [];
        if (other) throw new SourceError(`both ${one?.name} and ${other.name} spell this key: keep one`);
        return one && secretIn(store, one.name, deadline);
      };
      return Promise.all(
        questions.map(({ name, isListing }) =>
          isListing ? keysBeneath(name) : fetch(name).catch((error) => store.connection.safe(error)),
        ),
      );
    },
  };
}

function remoteStoreOf(store: SecretStore, { secret, names, spelling }: SecretsOptions): RemoteStore {
  check(
    [secret, names, spelling].filter((given) => given !== undefined).length === 1,
    "give one of secret, names and spelling",
  );
  if (secret !== undefined) return oneSecret(store, secret);
  if (spelling) return store.list ? listedSecrets(store, spelling) : secretForEachKey(store, spelling);
  check(isPlainObject(names), 'names must be like { "db.password": "shop-db-password" }');
  for (const [key, name] of Object.entries(names)) {
    // It is not quoted: a variable that should name a secret often holds the secret itself.
    const isName = typeof name === "string" && name !== "" && store.canHold?.(name) !== false;
    check(isName, `names must give the name of a secret for ${JSON.stringify(key)}`);
  }
  return namedSecrets(store, new Map(Object.entries(names)));
}

/**
 * A source on a store of secrets. Every value is secret. It reads the fields of one JSON secret, or a secret for each
 * key, side by side.
 *
 * @example super({ connection, fetch: (name, deadline) => connection.use(deadline, (vault) => vault.read(name)) }, options)
 */
export class SecretsParameterSource extends RemoteParameterSource {
  readonly #options: SecretsOptions;

  constructor(store: SecretStore, options: SecretsOptions) {
    super(remoteStoreOf(store, options), options);
    if (options.spelling && store.list) Object.assign(this, { keyStyle: "relaxed" });
    this.#options = options;
  }

  override getOptionalObject(key: string): Promise<Secret<unknown> | undefined> {
    return super.getOptionalObject(key) as Promise<Secret<unknown> | undefined>;
  }

  /** With one JSON secret, all its fields from one answer, so that a load never mixes two versions. */
  override readWhole(key: string): Promise<ReadonlyMap<string, Secret<unknown>>> | undefined {
    return super.readWhole(key) as Promise<ReadonlyMap<string, Secret<unknown>>> | undefined;
  }

  /** With a secret for each key, the top is only their prefix, which a policy for the secrets beneath it denies. */
  isFolder(key: string): boolean {
    const { at = "", spelling } = this.#options;
    return spelling !== undefined && key === at;
  }

  override locate(key: string): KeyLocation {
    const { at = "", names = {}, spelling } = this.#options;
    const within = keyWithin(at, key);
    const name =
      within === undefined ? undefined : Object.hasOwn(names, within) ? names[within] : spelling?.nameOf(within);
    return name ? { spelling: name } : super.locate(key);
  }
}
