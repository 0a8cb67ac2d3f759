import { generateKeyPairSync, randomUUID, sign } from "node:crypto";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { startHttp } from "./support/aws-stand-in.ts";
import { selfSigned } from "./support/certificate.ts";
import { freePort, startDaemon, workFolder } from "./support/daemon.ts";
import { condaForgePrograms, onPath } from "./support/programs.ts";
import type { TestServer } from "./support/server.ts";
import { type Grant, splitAtMount, type VaultServer } from "./support/vault-server.ts";

const ACCOUNT = { username: "system:serviceaccount:default:shop", uid: "1" };

/** The parts of Vault's replies that are used here. */
interface Answer {
  readonly keys: string[];
  readonly root_token: string;
  readonly auth: { client_token: string };
  readonly data: { role_id: string; secret_id: string; current_version: number };
}

/** The token of a pod. Vault does not check its signature, but asks Kubernetes. */
function serviceAccountToken(): string {
  const account = { namespace: "default", serviceaccount: { name: "shop", uid: ACCOUNT.uid } };
  const claims = {
    sub: ACCOUNT.username,
    aud: ["vault"],
    iat: Math.floor(Date.now() / 1000),
    "kubernetes.io": account,
  };
  const signed = [{ alg: "ES256" }, claims].map((part) => Buffer.from(JSON.stringify(part)).toString("base64url"));
  const { privateKey: key } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  const signature = sign("sha256", Buffer.from(signed.join(".")), { key, dsaEncoding: "ieee-p1363" });
  return [...signed, signature.toString("base64url")].join(".");
}

async function launch(program: string): Promise<TestServer & Pick<VaultServer, "tlsUrl" | "ca">> {
  const [port, tlsPort, { cert, key }] = await Promise.all([freePort(), freePort(), selfSigned()]);
  const url = `http://127.0.0.1:${port}`;
  const config = `storage "inmem" {}
    disable_mlock = true
    disable_clustering = true
    api_addr = "${url}"
    listener "tcp" { address = "127.0.0.1:${port}", tls_disable = true }
    listener "tcp" { address = "127.0.0.1:${tlsPort}", tls_cert_file = "cert.pem", tls_key_file = "key.pem" }`;
  const folder = workFolder("vault", () => ({ "config.hcl": config, "cert.pem": cert, "key.pem": key }));
  const env = { HOME: folder, AWS_EC2_METADATA_DISABLED: "true", METADATA_SERVER_DETECTION: "none" };
  const ping = (): Promise<unknown> => fetch(`${url}/v1/sys/init`).then((response) => response.json());
  const command = { program, args: ["server", "-config=config.hcl"], env, keepsUser: true };
  const server = await startDaemon({ ...command, folder, url, port, ping, signal: "SIGKILL" });
  return { ...server, tlsUrl: `https://127.0.0.1:${tlsPort}`, ca: cert };
}

async function fromCondaForge(): Promise<string | undefined> {
  const bin = await condaForgePrograms("vault=2");
  return bin && join(bin, "vault");
}

/** Vault itself, as a check on the stand-in. It keeps nothing over a restart. `undefined` where it is not to be had. */
export async function startRealVault(): Promise<VaultServer | undefined> {
  const program = onPath("vault") ?? onPath("bao") ?? (await fromCondaForge());
  if (!program) {
    process.stderr.write("\nTESTS SKIPPED: none of vault, bao and micromamba is on PATH.\n\n");
    return undefined;
  }
  const server = await launch(program);
  const review = JSON.stringify({ status: { authenticated: true, user: ACCOUNT, audiences: ["vault"] } });
  const kubernetes = await startHttp((_request, response) => response.end(review));
  const mounts = new Map<string, 1 | 2>();
  let rootToken = "";

  async function call(path: string, data?: object | string): Promise<Answer> {
    const body = typeof data === "object" ? JSON.stringify(data) : (data ?? null);
    const request = { method: body ? "POST" : "GET", body, headers: { "x-vault-token": rootToken } };
    for (let tries = 1; ; tries++, await sleep(50)) {
      const response = await fetch(`${server.url}/v1/${path.replace(/[^/]+/g, encodeURIComponent)}`, request);
      const text = await response.text();
      if (response.ok) return JSON.parse(text || "{}");
      // An engine of version 2 needs a moment after it is mounted.
      if (tries === 200 || !/upgrad/i.test(text)) throw new Error(`${path}: ${response.status} ${text}`);
    }
  }

  /** A role's settings, with a new policy. */
  async function roleFor({ reads, ttl = 3600, maxTtl = 0 }: Grant): Promise<Record<string, unknown>> {
    const name = randomUUID();
    const policy = reads.map((path) => `path "${path}" { capabilities = ["read"] }`).join("\n");
    await call(`sys/policies/acl/${name}`, { policy });
    return { token_policies: [name], token_ttl: ttl, token_max_ttl: maxTtl };
  }

  const { keys, root_token } = await call("sys/init", { secret_shares: 1, secret_threshold: 1 });
  rootToken = root_token;
  const vault: VaultServer = {
    ...server,
    rootToken,
    async mount(name, version) {
      await call(`sys/mounts/${name}${mounts.has(name) ? "/tune" : ""}`, { type: "kv", options: { version } });
      mounts.set(name, version);
      if (version === 2) await call(`${name}/config`);
    },
    async put(path, data) {
      const [mount, rest] = splitAtMount(mounts.keys(), path);
      const json = typeof data === "string" ? data : JSON.stringify(data);
      await (mounts.get(mount) === 2 ? call(`${mount}/data/${rest}`, `{"data":${json}}`) : call(path, json));
    },
    async remove(path, how) {
      const [mount, rest] = splitAtMount(mounts.keys(), path);
      const { data } = await call(`${mount}/metadata/${rest}`);
      await call(`${mount}/${how}/${rest}`, { versions: [data.current_version] });
    },
    async createToken(grant) {
      const { token_policies: policies, token_ttl, token_max_ttl } = await roleFor(grant);
      const settings = { policies, ttl: `${token_ttl}s`, explicit_max_ttl: `${token_max_ttl}s` };
      return (await call("auth/token/create", settings)).auth.client_token;
    },
    async createAppRole(grant) {
      const role = `auth/approle/role/${randomUUID()}`;
      await call(role, { ...(await roleFor(grant)), secret_id_num_uses: grant.logins ?? 0 });
      const [id, secret] = await Promise.all([call(`${role}/role-id`), call(`${role}/secret-id`, {})]);
      return { roleId: id.data.role_id, secretId: secret.data.secret_id };
    },
    async createKubernetesRole(grant) {
      const bound = { bound_service_account_names: "shop", bound_service_account_namespaces: "default" };
      await call("auth/kubernetes/role/shop", { ...(await roleFor(grant)), ...bound, audience: "vault" });
      return { role: "shop", jwt: serviceAccountToken() };
    },
    async revokeLogins() {
      for (const type of ["approle", "kubernetes"]) await call(`sys/leases/revoke-prefix/auth/${type}`, { sync: true });
    },
    seal: async () => void (await call("sys/seal", {})),
    unseal: async () => void (await call("sys/unseal", { key: keys[0] })),
    dispose: async () => void (await Promise.all([server.dispose(), kubernetes.dispose()])),
  };
  await vault.unseal();
  await vault.mount("secret", 2);
  await vault.mount("old", 1);
  for (const type of ["approle", "kubernetes"]) await call(`sys/auth/${type}`, { type });
  const cluster = { kubernetes_host: kubernetes.url, kubernetes_ca_cert: server.ca, disable_local_ca_jwt: true };
  await call("auth/kubernetes/config", cluster);
  return vault;
}
