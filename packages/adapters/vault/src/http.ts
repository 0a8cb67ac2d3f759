import type { IncomingMessage } from "node:http";
import { SourceError } from "@parameter-source/core";

/** The parts of Vault's replies that are used. */
interface Body {
  readonly errors?: unknown;
  readonly warnings?: unknown;
  readonly auth?: { readonly client_token?: string; readonly lease_duration?: number } | null;
  readonly data?: {
    readonly path?: string;
    readonly type?: string;
    readonly options?: { readonly version?: string } | null;
    readonly metadata?: { readonly destroyed?: boolean };
  } | null;
}

/** Any answer but 200. */
export class Refusal extends Error {
  readonly status: number;
  readonly body: Body | undefined;

  constructor(status: number, body: Body | undefined) {
    const words = [body?.errors, body?.warnings].flat().join(" ");
    const reason = words.replace(/\d+ errors? occurred:|[\s\p{Cc}*]+/gu, " ").trim();
    super(`${body ? "Vault" : "the server"} answered ${status}${reason && ` (${reason})`}`);
    this.status = status;
    this.body = body;
  }
}

/** Makes one request beneath `/v1/`, a POST if it has `data`. It throws a `Refusal` for any answer but 200. */
export type Send = (path: string, options: { token?: string; data?: object }) => Promise<{ body: Body; text: string }>;

/** A pool of connections to one server. An idle one does not hold the process. */
export interface Http {
  sender(signal: AbortSignal): Send;
  close(): void;
}

const MAX_REDIRECTS = 3;

function parse(text: string): Body | undefined {
  try {
    return JSON.parse(text) ?? undefined;
  } catch {
    return undefined;
  }
}

export async function openHttp(address: URL, namespace: string | undefined, ca: string | undefined): Promise<Http> {
  const { Agent, request } = await (address.protocol === "https:" ? import("node:https") : import("node:http"));
  const agent = new Agent({ keepAlive: true, ...(ca && { ca }) });

  const sender =
    (signal: AbortSignal): Send =>
    async (path, { token, data }) => {
      const headers = {
        "x-vault-request": "true",
        ...(token && { "x-vault-token": token }),
        ...(namespace && { "x-vault-namespace": namespace }),
      };
      const options = { method: data ? "POST" : "GET", headers, agent, signal };
      let url = new URL(`${address.href.replace(/\/+$/, "")}/v1/${path.replace(/[^/]+/g, encodeURIComponent)}`);
      for (let redirects = 0; ; redirects++) {
        const response = await new Promise<IncomingMessage>((resolve, reject) => {
          request(url, options, resolve).on("error", reject).end(JSON.stringify(data));
        });
        const text = Buffer.concat(await response.toArray()).toString();
        const [body, status, { location }] = [parse(text), response.statusCode ?? 0, response.headers];
        if (status === 200 && body) return { body, text };
        if (status === 200)
          throw new SourceError("the answer is cut short or is not JSON; check address, and any proxy");
        if (!location || status < 300 || status > 399 || redirects === MAX_REDIRECTS) throw new Refusal(status, body);
        url = new URL(location, url);
        if (url.origin !== address.origin) {
          const advice = "if that is the active node, give it or a load balancer as address";
          throw new SourceError(`Vault redirects to ${url.origin}, where no credential is sent; ${advice}`);
        }
      }
    };
  return { sender, close: () => agent.destroy() };
}
