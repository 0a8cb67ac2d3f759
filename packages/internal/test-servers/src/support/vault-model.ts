import { randomUUID } from "node:crypto";
import { type Grant, splitAtMount } from "./vault-server.ts";

export type Reply = [status: number, body: string];

interface Token extends Grant {
  readonly bornAt: number;
  readonly isFromLogin: boolean;
  endsAt: number;
}

/** The latest version of a secret. */
export interface Version {
  readonly json: string;
  readonly metadata: { created_time: string; deletion_time: string; destroyed: boolean; version: number };
}

const HOUR = 3600;
const DENIED = "1 error occurred:\n\t* permission denied\n\n";
const WRONG_VERSION = "Invalid path for a versioned K/V secrets engine.";

export function refusal(status: number, ...errors: string[]): Reply {
  return [status, JSON.stringify({ errors })];
}

/** `data` is JSON text, so that its numbers stay as they were written. */
function envelope(status: number, data: string, more: object = {}): Reply {
  const head = { request_id: randomUUID(), lease_id: "", renewable: false, lease_duration: 0 };
  const rest = JSON.stringify({ ...head, wrap_info: null, warnings: null, auth: null, ...more });
  return [status, `{"data":${data},${rest.slice(1)}`];
}

function mayRead({ reads }: Grant, path: string): boolean {
  return reads.some((rule) => (rule.endsWith("*") ? path.startsWith(rule.slice(0, -1)) : path === rule));
}

/** What Vault holds and answers, as far as reading KV secrets and logging in go. Its clock is `Date.now()`. */
export class VaultModel {
  readonly mounts = new Map<string, 1 | 2>();
  /** By path, as `vault kv get` takes it. */
  readonly secrets = new Map<string, Version>();
  readonly tokens = new Map<string, Token>();
  /** By the auth method, the role and its proof, with spaces between them. */
  readonly roles = new Map<string, Grant & { logins: number }>();
  isSealed = false;

  issue(grant: Grant, isFromLogin = false): string {
    const [id, bornAt] = [`hvs.${randomUUID()}`, Date.now()];
    this.tokens.set(id, { ...grant, isFromLogin, bornAt, endsAt: bornAt + (grant.ttl ?? HOUR) * 1000 });
    return id;
  }

  answer(url: URL, id: string | undefined, input: Record<string, string>): Reply {
    const path = decodeURIComponent(url.pathname.slice("/v1/".length));
    if (this.isSealed) return refusal(503, "error performing token check: Vault is sealed");
    const [, method] = /^auth\/(.+)\/login$/.exec(path) ?? [];
    if (method) return this.#logIn(method, input);
    if (!id) return refusal(400, "missing client token");
    const token = this.tokens.get(id);
    if (!token || token.endsAt <= Date.now()) return refusal(403, "permission denied");
    if (path === "auth/token/renew-self") return this.#lease(id, token);
    const [, within] = /^sys\/internal\/ui\/mounts\/(.*)/.exec(path) ?? [];
    if (within) return this.#describeMount(within, token);
    return mayRead(token, path) ? this.#read(path, url.searchParams) : refusal(403, DENIED);
  }

  #logIn(method: string, { role_id, secret_id, role = role_id, jwt = secret_id }: Record<string, string>): Reply {
    const grant = this.roles.get(`${method} ${role} ${jwt}`);
    if (!grant || grant.logins-- <= 0) {
      return method === "approle" ? refusal(400, "invalid secret id") : refusal(403, "permission denied");
    }
    const id = this.issue(grant, true);
    return this.#lease(id, this.tokens.get(id) as Token);
  }

  #lease(id: string, token: Token): Reply {
    const { ttl = HOUR, maxTtl = Infinity, bornAt } = token;
    if (ttl === Infinity) return refusal(400, "lease is not renewable");
    const seconds = Math.min(ttl, maxTtl - Math.floor((Date.now() - bornAt) / 1000));
    token.endsAt = Date.now() + seconds * 1000;
    const warnings = seconds < ttl ? [`TTL of "${ttl}s" exceeded the effective max_ttl of "${seconds}s"`] : null;
    return envelope(200, "null", { warnings, auth: { client_token: id, lease_duration: seconds, renewable: true } });
  }

  #describeMount(path: string, { reads }: Token): Reply {
    const [mount] = splitAtMount(this.mounts.keys(), path);
    if (!mount || !reads.some((rule) => rule === "*" || rule.startsWith(`${mount}/`))) {
      return refusal(403, "preflight capability check returned 403");
    }
    const options = { version: String(this.mounts.get(mount)) };
    return envelope(200, JSON.stringify({ path: `${mount}/`, type: "kv", options }));
  }

  #read(path: string, query: URLSearchParams): Reply {
    const [mount, rest] = splitAtMount(this.mounts.keys(), path);
    if (!mount) return refusal(404, `no handler for route '${path}'`);
    if (this.mounts.get(mount) === 1) {
      const secret = this.secrets.get(path);
      return secret ? envelope(200, secret.json, { lease_duration: 768 * HOUR }) : refusal(404);
    }
    if (query.has("list")) return this.#list(`${mount}/${rest.slice("metadata/".length)}`);
    if (!rest.startsWith("data/")) return envelope(404, "null", { warnings: [WRONG_VERSION] });
    if (rest.endsWith("/")) return refusal(500, "1 error occurred:\n\t* could not find version data\n\n");
    const { json, metadata } = this.secrets.get(`${mount}/${rest.slice("data/".length)}`) ?? {};
    if (!metadata || Number(query.get("version")) > metadata.version) return refusal(404);
    const isGone = metadata.destroyed || Date.parse(metadata.deletion_time) <= Date.now();
    return envelope(isGone ? 404 : 200, `{"data":${isGone ? null : json},"metadata":${JSON.stringify(metadata)}}`);
  }

  #list(folder: string): Reply {
    const paths = [...this.secrets.keys()].filter((path) => path.startsWith(folder));
    const keys = [...new Set(paths.map((path) => path.slice(folder.length).replace(/\/.*/, "/")))].sort();
    return keys.length > 0 ? envelope(200, JSON.stringify({ keys })) : refusal(404);
  }
}
