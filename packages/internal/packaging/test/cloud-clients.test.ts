import { cpSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { describe, expect, onTestFinished, test } from "vitest";
import { PUBLISHED, run } from "./support.ts";

// No real client is installed here, since a source's own would look for the machine's credentials.
describe.each([
  {
    name: "azure-key-vault",
    client: "@azure/keyvault-secrets",
    source:
      'AzureKeyVaultParameterSource({ url: "https://127.0.0.1", credential: { getToken() {} }, names: { a: "a" } })',
    mock: 'exports.SecretClient = class { getSecret = async () => ({ value: "1" }) };',
  },
  {
    name: "google-secret-manager",
    client: "@google-cloud/secret-manager",
    source: 'GoogleSecretManagerParameterSource({ project: "shop", names: { a: "a" } })',
    mock: `exports.SecretManagerServiceClient = class {
      initialize() {}
      accessSecretVersion = async () => [{ payload: { data: Buffer.from("1") } }];
    };`,
  },
])("$name", ({ name, client, source, mock }) => {
  function runJob(load, files) {
    const { path, write, remove } = scratchFolder();
    onTestFinished(remove);
    for (const { folder, manifest } of PUBLISHED.filter((each) => ["core", name].includes(each.name))) {
      for (const part of ["package.json", "dist"]) {
        cpSync(join(folder, part), join(path, "node_modules", manifest.name, part), { recursive: true });
      }
    }
    for (const [file, text] of Object.entries(files)) write(file, text);
    const job = `(async () => {
      const source = new (await ${load}("@parameter-source/${name}")).${source};
      console.log(await source.getOptionalString("other"));
      console.log(await source.getString("a").catch(({ message }) => message));
    })();`;
    return run(path, process.execPath, write("job.cjs", job));
  }

  test.each(["import", "require"])("loads its client on first use, by %s", async (load) => {
    const files = { [`node_modules/${client}/index.js`]: `console.log("loaded"); ${mock}` };
    expect(await runJob(load, files)).toBe("undefined\nloaded\n1\n");
  });

  test.each(["import", "require"])("names the client if it is not installed, by %s", async (load) => {
    expect(await runJob(load, {})).toMatch(new RegExp(`a could not be read.*'${client}'`, "s"));
  });
});
