import { SourceError } from "@parameter-source/core";
import { Refusal, type Send } from "./http.ts";

/** The text of a member of a JSON object, as it was written. To parse it would round long numbers. */
function memberOf(json: string, name: string): string {
  let [depth, start, previous] = [0, 0, ""];
  for (const { 0: token, index } of json.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}:,]/g)) {
    if (depth === 1 && start && (token === "," || token === "}")) return json.slice(start, index);
    if (depth === 1 && token === ":" && previous === `"${name}"`) start = index + 1;
    depth += "{[".includes(token) ? 1 : "}]".includes(token) ? -1 : 0;
    previous = token;
  }
  throw new SourceError("the answer holds no secret; check address, and any proxy");
}

/** One secret of a KV engine, whose version Vault is asked for. */
export class KvSecret {
  readonly #path: string;
  #route: { readonly apiPath: string; readonly isVersioned: boolean } | undefined;

  constructor(path: string) {
    this.#path = path;
  }

  /** The secret's fields, as JSON text. */
  async read(send: Send, token: string): Promise<string> {
    const known = this.#route;
    this.#route ??= await this.#findRoute(send, token);
    const { apiPath, isVersioned } = this.#route;
    try {
      const data = memberOf((await send(apiPath, { token })).text, "data");
      return isVersioned ? memberOf(data, "data") : data;
    } catch (error) {
      if (!known || !(error instanceof Refusal) || ![403, 404].includes(error.status)) throw error;
      // The engine may have been upgraded since.
      this.#route = undefined;
      return this.read(send, token);
    }
  }

  /** What a refusal means, and what to look at. */
  explain({ status, body, message }: Refusal): string {
    const route = this.#route;
    const [path, metadata] = [this.#path, body?.data?.metadata];
    const extraData = route?.apiPath.includes("/data/data/") ? "; write path without data/, as vault kv get does" : "";
    if (status === 429) return `${message}; check Vault's rate limit quotas`;
    if (/sealed/.test(message)) return `${message}; unseal it`;
    if (body && status === 403) {
      const right = route ? `"read" on ${route.apiPath}` : `"read" on ${path} (with data/ after a version 2 mount)`;
      const mount = route ? "" : ", the mount must exist in this namespace";
      return `${message}; the token must be valid and not expired${mount}, and its policy needs ${right}${extraData}`;
    }
    if (!body || status !== 404) return `${message}; check address and path, and the server's log`;
    if (metadata?.destroyed)
      return "the secret's latest version is destroyed; write a new one, or use vault kv rollback";
    if (metadata) return "the secret's latest version is deleted; write a new one, or use vault kv undelete";
    return `${message}; there is no such secret: check path and namespace${extraData}`;
  }

  /** Vault tells this to any token that has a right within the mount. */
  async #findRoute(send: Send, token: string): Promise<{ apiPath: string; isVersioned: boolean }> {
    const path = this.#path;
    const { path: mount, type, options } = (await send(`sys/internal/ui/mounts/${path}`, { token })).body.data ?? {};
    if (!mount || !path.startsWith(mount)) {
      throw new SourceError("path must be a mount and a secret in it; give a namespace as the option namespace");
    }
    // To read from an engine like `database` would make a new user each time.
    if (type !== "kv" && type !== "generic") throw new SourceError(`${mount} is a ${type} engine, and only KV is read`);
    const isVersioned = options?.version === "2";
    return { apiPath: isVersioned ? `${mount}data/${path.slice(mount.length)}` : path, isVersioned };
  }
}
