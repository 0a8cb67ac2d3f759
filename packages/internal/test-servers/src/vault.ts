import { randomUUID } from "node:crypto";
import { once } from "node:events";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { createServer } from "node:https";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { startHttp } from "./support/aws-stand-in.ts";
import { selfSigned } from "./support/certificate.ts";
import { type Reply, refusal, VaultModel, type Version } from "./support/vault-model.ts";
import type { VaultServer } from "./support/vault-server.ts";

/** A stand-in for Vault, which can also throttle and fail. */
export interface VaultStandIn extends VaultServer {
  readonly model: VaultModel;
  /** Each request that has come, with its path beneath `/v1/`. */
  readonly requests: { path: string; headers: IncomingMessage["headers"] }[];
  /** The quota that all clients share. */
  callsPerSecond: number;
  throttled: number;
  /** Gives a listener to answer a path in Vault's place. */
  intercept: ((path: string) => RequestListener | undefined) | undefined;
}

export async function startVault(): Promise<VaultStandIn> {
  const model = new VaultModel();
  model.mounts.set("secret", 2).set("old", 1);
  let served: number[] = [];

  function throttle(path: string): Reply | undefined {
    served = served.filter((time) => time > performance.now() - 1000);
    if (served.length < standIn.callsPerSecond) return void served.push(performance.now());
    standIn.throttled++;
    return refusal(429, `request path "${path}": rate limit quota exceeded`);
  }

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const { headers, url: target = "" } = request;
    const path = target.slice("/v1/".length);
    standIn.requests.push({ path, headers });
    const other = standIn.intercept?.(path);
    if (other) return other(request, response);
    if (target.includes("//")) return response.writeHead(301, { location: target.replace(/\/+/g, "/") }).end();
    const [token, input] = [headers["x-vault-token"]?.toString(), JSON.parse((await text(request)) || "{}")];
    const [status, body] = throttle(path) ?? model.answer(new URL(target, server.url), token, input);
    return response.writeHead(status, { "content-type": "application/json" }).end(body);
  }

  const listener: RequestListener = (request, response) =>
    void answer(request, response).catch(() => response.destroy());
  const [server, { cert, key }] = await Promise.all([startHttp(listener), selfSigned()]);
  const secure = createServer({ cert, key }, listener).listen(0, "127.0.0.1");
  await once(secure, "listening");

  const standIn: VaultStandIn = {
    ...server,
    tlsUrl: `https://127.0.0.1:${(secure.address() as AddressInfo).port}`,
    ca: cert,
    rootToken: model.issue({ reads: ["*"], ttl: Infinity }),
    model,
    requests: [],
    callsPerSecond: Infinity,
    throttled: 0,
    intercept: undefined,
    async mount(name, version) {
      model.mounts.set(name, version);
    },
    async put(path, data) {
      const version = (model.secrets.get(path)?.metadata.version ?? 0) + 1;
      const metadata = { created_time: new Date().toISOString(), deletion_time: "", destroyed: false, version };
      model.secrets.set(path, { json: typeof data === "string" ? data : JSON.stringify(data), metadata });
    },
    async remove(path, how) {
      const { metadata } = model.secrets.get(path) as Version;
      if (how === "destroy") metadata.destroyed = true;
      else metadata.deletion_time = new Date().toISOString();
    },
    createToken: async (grant) => model.issue(grant),
    async createAppRole(grant) {
      const [roleId, secretId] = [randomUUID(), randomUUID()];
      model.roles.set(`approle ${roleId} ${secretId}`, { logins: Infinity, ...grant });
      return { roleId, secretId };
    },
    async createKubernetesRole(grant) {
      const jwt = randomUUID();
      model.roles.set(`kubernetes shop ${jwt}`, { logins: Infinity, ...grant });
      return { role: "shop", jwt };
    },
    async revokeLogins() {
      for (const [id, { isFromLogin }] of model.tokens) if (isFromLogin) model.tokens.delete(id);
    },
    async seal() {
      model.isSealed = true;
    },
    async unseal() {
      model.isSealed = false;
    },
    async dispose() {
      secure.close().closeAllConnections();
      await server.dispose();
    },
  };
  return standIn;
}
