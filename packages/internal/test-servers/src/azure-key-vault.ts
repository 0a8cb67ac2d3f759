import { once } from "node:events";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { createServer } from "node:https";
import type { AddressInfo } from "node:net";
import { selfSigned } from "./support/certificate.ts";
import { Traffic } from "./support/traffic.ts";

/** The only token that the stand-in takes. No error may show it. */
export const TOKEN = "pl4nted-Azure-t0ken";

const PAGE_SIZE = 25;
const CHALLENGE = 'Bearer authorization="https://login.invalid/dummy-tenant", resource="https://vault.invalid"';

interface StoredSecret {
  readonly value: string;
  readonly state?: "disabled" | "deleted" | "denied";
  /** In seconds since 1970. */
  readonly expires?: number;
}

/** Answers with an error in Key Vault's form. Its message quotes the token, as a careless proxy's might. */
export function refusal(status: number, code: string, innerCode?: string): RequestListener {
  const error = { code, message: `refused ${TOKEN}`, innererror: innerCode && { code: innerCode } };
  return (_, response) => send(response, status, { error });
}

function send(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, { "content-type": "application/json; charset=utf-8" }).end(JSON.stringify(body));
}

/** A stand-in for the reading calls of Azure Key Vault, over HTTPS on loopback. */
export class KeyVaultStandIn {
  url = "";
  readonly token = TOKEN;
  readonly ca: string;
  /** What a `SecretClient` needs to trust it. */
  readonly clientOptions: { tlsOptions: { ca: string }; disableChallengeResourceVerification: true };
  readonly credential = { getToken: async () => ({ token: TOKEN, expiresOnTimestamp: Date.now() + 3_600_000 }) };
  readonly secrets = new Map<string, StoredSecret>();
  readonly permissions = new Set(["get", "list"]);
  readonly traffic = new Traffic();
  /** The path of each call that came with the token. */
  readonly calls: string[] = [];
  challenges = 0;
  /** Picks calls by their path and query, and answers them in the vault's place. */
  fault: ((url: string) => RequestListener | undefined | false) | undefined;
  readonly #server;

  constructor(certificate: { cert: string; key: string }) {
    this.ca = certificate.cert;
    this.clientOptions = { tlsOptions: { ca: certificate.cert }, disableChallengeResourceVerification: true };
    this.#server = createServer(certificate, (request, response) => void this.#answer(request, response));
  }

  async start(): Promise<this> {
    await once(this.#server.listen(0, "127.0.0.1", 1024), "listening");
    this.url = `https://127.0.0.1:${(this.#server.address() as AddressInfo).port}`;
    return this;
  }

  async dispose(): Promise<void> {
    const closed = new Promise((resolve) => this.#server.close(resolve));
    this.#server.closeAllConnections();
    await closed;
  }

  async #answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const refuse = (...why: Parameters<typeof refusal>): void => refusal(...why)(request, response);
    if (request.headers.authorization !== `Bearer ${TOKEN}`) {
      this.challenges++;
      response.setHeader("www-authenticate", CHALLENGE);
      return refuse(401, "Unauthorized");
    }
    const url = new URL(String(request.url), `https://${request.headers.host}`);
    this.calls.push(url.pathname);
    const fault = this.fault?.(String(request.url));
    if (fault) return fault(request, response);
    if (!(await this.traffic.admit())) return refuse(429, "Throttled");
    const [, collection, name] = url.pathname.split("/");
    if (!this.permissions.has(name ? "get" : "list")) return refuse(403, "Forbidden", "ForbiddenByRbac");
    if (!name) return send(response, 200, this.#page(url, collection === "deletedsecrets"));
    if (!/^[a-z\d-]{1,127}$/i.test(name)) return refuse(400, "BadParameter");
    const [, secret] = [...this.secrets].find(([each]) => each.toLowerCase() === name.toLowerCase()) ?? [];
    if (!secret || secret.state === "deleted") return refuse(404, "SecretNotFound");
    if (secret.state)
      return refuse(403, "Forbidden", secret.state === "disabled" ? "SecretDisabled" : "ForbiddenByRbac");
    const attributes = { enabled: true, exp: secret.expires };
    send(response, 200, { value: secret.value, id: `${url.origin}/secrets/${name}/1`, attributes });
  }

  /** The second page is always empty, as any page of the real service may be. */
  #page(url: URL, ofDeleted: boolean): object {
    const all = [...this.secrets].filter(([, { state }]) => (state === "deleted") === ofDeleted);
    const page = Number(url.searchParams.get("$skiptoken"));
    const [start, end] = [Math.max(0, page - 1) * PAGE_SIZE, Math.max(1, page) * PAGE_SIZE];
    const value = (page === 1 ? [] : all.slice(start, end)).map(([name, { state }]) => ({
      id: `${url.origin}/secrets/${name}`,
      attributes: { enabled: state !== "disabled" },
    }));
    url.searchParams.set("$skiptoken", String(page + 1));
    return { value, nextLink: end < all.length ? url.href : null };
  }
}

export async function startKeyVault(): Promise<KeyVaultStandIn> {
  return new KeyVaultStandIn(await selfSigned()).start();
}
