import type { TestServer } from "./server.ts";

/** The rights and the life of a token. */
export interface Grant {
  /** The API paths that it may read. One may end in `*`. */
  readonly reads: readonly string[];
  /** In seconds. An hour by default. */
  readonly ttl?: number;
  readonly maxTtl?: number;
}

/** What the stand-in and a real Vault both offer to a test. `secret/` is a KV engine of version 2, and `old/` of 1. */
export interface VaultServer extends TestServer {
  /** The same server over TLS. */
  readonly tlsUrl: string;
  readonly ca: string;
  readonly rootToken: string;
  /** Mounts a KV engine, or upgrades one to version 2. */
  mount(name: string, version: 1 | 2): Promise<void>;
  /** Writes a secret, given as an object or as JSON text. `path` is as `vault kv put` takes it. */
  put(path: string, data: object | string): Promise<void>;
  /** Deletes or destroys the latest version. */
  remove(path: string, how: "delete" | "destroy"): Promise<void>;
  createToken(grant: Grant): Promise<string>;
  createAppRole(grant: Grant & { readonly logins?: number }): Promise<{ roleId: string; secretId: string }>;
  createKubernetesRole(grant: Grant): Promise<{ role: string; jwt: string }>;
  /** Revokes every token that a login gave. */
  revokeLogins(): Promise<void>;
  seal(): Promise<void>;
  unseal(): Promise<void>;
}

/** The mount that a path lies in, and the rest of the path. */
export function splitAtMount(mounts: Iterable<string>, path: string): [mount: string, rest: string] {
  const mount = [...mounts].find((name) => `${path}/`.startsWith(`${name}/`)) ?? "";
  return [mount, path.slice(mount.length + 1)];
}
