import { describeAdapter } from "@parameter-source/conformance";
import { t } from "@parameter-source/core";
import { expect, onTestFinished, test, vi } from "vitest";
import { VaultParameterSource } from "../src/index.ts";
import { failureOf, newFolder, open, read } from "./support.ts";

/** The tests that the stand-in and a real Vault must both pass. */
export async function describeBehaviour(vault) {
  const address = vault.url;
  const asRoot = (path) => open({ address, token: vault.rootToken, path });
  const grant = { reads: ["secret/data/shop"] };
  const path = "secret/shop";
  await vault.put(path, { a: "1" });

  const appRole = await vault.createAppRole({ reads: ["secret/data/kit"] });
  const connect = ({ url, timeout }) =>
    new VaultParameterSource({ address: url, timeout, appRole, path: "secret/kit" });
  let stored = {};
  describeAdapter({
    name: "Vault",
    test,
    async create(entries) {
      stored = Object.fromEntries(entries);
      await vault.put("secret/kit", stored);
      return connect({ url: address });
    },
    async breakStore() {
      await vault.seal();
      return vault.unseal;
    },
    async breakValue() {
      await vault.remove("secret/kit", "delete");
      return () => vault.put("secret/kit", stored);
    },
    canList: true,
    credentials: [appRole.secretId, "hvs."],
    server: { url: address, connect },
  });

  test.each([
    ["secret/a/b", "secret/data/a/b"],
    ["old/a/b", "old/a/b"],
    ["secret/ü a?#%", "secret/data/ü a?#%"],
    ["secret/data", "secret/data/data"],
  ])("%s is read with no right but to read %s", async (path, apiPath) => {
    await vault.put(path, '{"data":{"data":"}\\",:"},"DB_PASSWORD":"p","hosts":["x"],"none":null,"port":5432}');
    const source = open({ address, path, token: await vault.createToken({ reads: [apiPath] }) });
    const schema = { data: { data: t.string() }, db: { password: t.string() }, hosts: t.list(t.string()) };
    const values = await source.load({ ...schema, port: t.port(), none: t.string().default("-") });
    expect(values).toEqual({ data: { data: '}",:' }, db: { password: "p" }, hosts: ["x"], port: 5432, none: "-" });
    expect(String(await source.explain(schema))).toMatch(/db.password +\[secret\]/);
  });

  test("a long number keeps its digits", async () => {
    await vault.put("old/number", '{"a":12345678901234567891}');
    expect(await read(asRoot("old/number"))).toBe("12345678901234567891");
  });

  test("a mount may have slashes in its name, and be upgraded while it is read", async () => {
    await vault.mount("team/kv", 1);
    await vault.put("team/kv/shop", { a: "1" });
    const source = asRoot("/team/kv/shop/");
    expect(await read(source)).toBe("1");
    await vault.mount("team/kv", 2);
    await vault.put("team/kv/shop", { a: "2" });
    expect(await read(source)).toBe("2");
  });

  test.each([
    ["secret/missing", /no such secret: check path/],
    ["old/missing", /no such secret: check path/],
    ["secret/data/shop", /no such secret.*without data\//],
    ["typo/shop", /the mount must exist/],
    ["secret", /a mount and a secret in it/],
  ])("the path %s is an error", async (path, message) => {
    expect(await failureOf(asRoot(path))).toMatch(message);
  });

  test.each([
    ["delete", /is deleted.*undelete/],
    ["destroy", /is destroyed/],
  ])("a secret is an error after %s", async (how, message) => {
    await vault.put("secret/gone", { a: "1" });
    await vault.remove("secret/gone", how);
    expect(await failureOf(asRoot("secret/gone"))).toMatch(message);
  });

  test("a denial names the right that is needed", async () => {
    const token = await vault.createToken({ reads: ["secret/data/other"] });
    expect(await failureOf(open({ address, path, token }))).toMatch(/permission denied.*"read" on secret\/data\/shop/);
    expect(await failureOf(open({ address, path, token: "wrong-s3cret" }))).toMatch(/403.*valid and not expired/);
  });

  test("a sealed Vault is an error", async () => {
    await vault.seal();
    onTestFinished(vault.unseal);
    expect(await failureOf(asRoot(path))).toMatch(/Vault is sealed.*unseal it/);
  });

  test("AppRole logs in again once its token is revoked", async () => {
    const appRole = await vault.createAppRole(grant);
    const source = open({ address, path, appRole });
    expect(await read(source)).toBe("1");
    await vault.revokeLogins();
    expect(await read(source)).toBe("1");
    const wrong = open({ address, path, appRole: { ...appRole, secretId: "wrong-s3cret" } });
    expect(await failureOf(wrong)).toMatch(/login at auth\/approle\/login failed.*400.*secretId/);
  });

  test("Kubernetes reads its file again for each login", async () => {
    const [{ role, jwt }, folder] = [await vault.createKubernetesRole(grant), newFolder()];
    const source = open({ address, path, kubernetes: { role, tokenFile: `${folder.path}/token` } });
    expect(await failureOf(source)).toMatch(/kubernetes.tokenFile cannot be read \(ENOENT\)/);
    folder.write("token", `${jwt}\n`);
    expect(await read(source)).toBe("1");
    folder.write("token", "wrong-s3cret");
    await vault.revokeLogins();
    expect(await failureOf(source)).toMatch(/Vault answered/);
    folder.write("token", (await vault.createKubernetesRole(grant)).jwt);
    expect(await read(source)).toBe("1");
    const wrong = open({ address, path, kubernetes: { role: "other", tokenFile: `${folder.path}/token` } });
    expect(await failureOf(wrong)).toMatch(/login at auth\/kubernetes\/login failed.*bound to/);
  });

  test("TLS needs a certificate that is trusted, and Vault's variables are the defaults", async () => {
    vi.stubEnv("VAULT_ADDR", vault.tlsUrl);
    vi.stubEnv("VAULT_TOKEN", vault.rootToken);
    expect(await failureOf(open({ path }))).toMatch(/self.signed.*VAULT_CACERT/);
    expect(await read(open({ path, ca: vault.ca }))).toBe("1");
    vi.stubEnv("VAULT_CACERT", newFolder().write("ca.pem", vault.ca));
    expect(await read(open({ path }))).toBe("1");
    const plain = open({ path, address: vault.tlsUrl.replace("https", "http") });
    expect(await failureOf(plain)).toMatch(/check address/);
  });
}
