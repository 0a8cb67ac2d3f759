import { inspect } from "node:util";
import { ArgsParameterSource } from "@parameter-source/args";
import { setLogger, t, watch } from "@parameter-source/core";
import { DirectoryParameterSource } from "@parameter-source/directory";
import { layered } from "@parameter-source/layered";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { afterEach, describe, expect, onTestFinished, test } from "vitest";
import { FORMATS } from "./formats.ts";
import { app, chain, env, flatten, LISTING, Listing, outcome, properties } from "./holders.ts";

afterEach(() => setLogger(undefined));

const yaml = (...lines) => FORMATS.yaml.fromString(lines.join("\n"));
const [secret, text] = [t.string().secret(), t.string()];

function folderOf(files) {
  const folder = scratchFolder();
  onTestFinished(folder.remove);
  for (const [name, content] of Object.entries(files)) folder.write(name, content);
  return folder.path;
}

/** All that loading and explaining show, with the log. */
async function shownBy(source, schema) {
  const lines = [];
  setLogger({ debug: (line) => lines.push(line) });
  const loads = [];
  for (const strict of [false, "warn", true]) loads.push({ ...(await outcome(source, schema, { strict })), config: 0 });
  const explanation = await source.explain(schema);
  return inspect([lines, loads, explanation, String(explanation)], {
    depth: 9,
    maxArrayLength: null,
    maxStringLength: null,
  });
}

async function expectHidden(source, schema, key) {
  expect(await shownBy(source, schema)).not.toMatch(/walrus/i);
  const { entries } = await source.explain(key, schema);
  expect(entries).toMatchObject([{ value: "[secret]", secrecy: "evident" }]);
}

describe.each([
  ["text", text],
  ["a type that refuses it", t.integer()],
])("what reads a secret's place as %s is secret", (_, type) => {
  test.each([
    ["its variable", { SHOP_LICENCE_CODE: "walrus" }, "${SHOP_LICENCE_CODE}", {}],
    ["its variable from names", { LICENCE: "walrus" }, "${LICENCE}", { names: { "licence.code": "LICENCE" } }],
    [
      "a variable that it hides",
      { SHOP_LICENCE_CODE: "walrus" },
      "${SHOP_LICENCE_CODE}",
      { argv: ["--licence.code=x"] },
    ],
    ["a variable that it refers to", { RAW: "walrus" }, "${RAW}", {}],
    ["one that its hidden value refers to", { RAW: "walrus", SHOP_LICENCE_CODE: "x" }, "${RAW}", {}],
  ])("through %s", async (_way, variables, reference, options) => {
    const dir = folderOf({ "default.yaml": `licence: { code: "\${RAW:-x}" }\nargs: --login ${reference}` });
    const source = layered({ prefix: "SHOP", dir, formats: [FORMATS.yaml], env: variables, ...options });
    await expectHidden(source, { licence: { code: secret }, args: type }, "args");
  });

  test.each([
    ["an alias", "db: { motto: &m walrus }", "backup: { login: *m }"],
    ["its anchor", "backup: { login: &m walrus }", "db: { motto: *m }"],
    ["an anchor that both use", "x-shared: &m walrus", "db: { motto: *m }", "backup: { login: *m }"],
    ["a merge", "db: &db { motto: &m walrus, login: *m }", "backup: { <<: *db }"],
    ["a reference to an alias", "db: { motto: &m walrus }", "copy: *m", 'backup: { login: "${copy}" }'],
  ])("through %s", async (_way, ...lines) => {
    const schema = { db: { motto: secret }, backup: { login: type } };
    await expectHidden(yaml(...lines).withInterpolation(), schema, "backup.login");
  });
});

test("so is a mapping that is read whole, a merged member, and a hidden value", async () => {
  const file = yaml("db: &db { motto: walrus, host: h }", "backup: { <<: *db }");
  await expectHidden(file, { db: { motto: secret }, backup: t.json() }, "backup");
  const schema = { db: { motto: secret }, backup: { motto: text, host: text } };
  await expectHidden(file, schema, "backup.motto");
  expect(await shownBy(chain(properties("backup.motto=other"), file), schema)).not.toContain("walrus");
  expect(file.explain("backup.host", schema).entries[0].value).toBe("h");
});

test("a port or a visible key that a secret is built from stays visible", () => {
  const source = properties("url=x://${host}:${port}/${path}", "host=h", "port=80", "path=p").withInterpolation();
  const { entries } = source.explain({ url: secret, host: text.visible(), port: t.port(), path: text });
  expect(entries.map(({ value }) => value)).toEqual(["[secret]", "h", "80", "[secret]"]);
});

test.each(["-walrus", "--walrus", "-walrus=x"])("%s after a secret option is not shown", async (word) => {
  const source = new ArgsParameterSource({ argv: ["--motto", word, "--typo"] });
  const shown = await shownBy(source, { motto: secret, walrut: text.optional() }).then((all) =>
    all.replace(/walrut/g, ""),
  );
  expect(shown).not.toContain("walrus");
  expect(shown).toMatch(/join the two with =.*--typo/s);
});

describe.each([
  ["a secret record", (item) => t.record(item, { merge: true }).secret()],
  ["a map with secret keys", (item) => t.map(secret, item, { merge: true })],
  ["a record in a secret group", (item) => t.group({ all: t.record(item, { merge: true }).key("") }).secret()],
])("the names in %s are secret", (_, mapOf) => {
  const holders = {
    ...LISTING,
    yaml: (tree) => yaml(JSON.stringify(tree)),
    remote: (tree) => new Listing(Object.fromEntries(flatten(tree))).withCache(),
    folder: (tree) => new DirectoryParameterSource(folderOf(Object.fromEntries(flatten(tree)))),
  };
  const group = { role: t.enum(["admin"]), level: t.integer().default(1) };

  test.each(Object.entries(holders))("in %s", async (_name, holding) => {
    const entries = { walrus7: { role: "admin", levle: 1 }, walrusTusk: { role: "x" }, walrus9: { level: 2 } };
    const shown = await shownBy(
      chain(app({}), holding({ grants: entries }), holding({ grants: { walrus7: { level: 3 } } })),
      { grants: mapOf(group) },
    );
    expect(shown).not.toMatch(/walrus/i);
    expect(shown).toMatch(/grants\[#\d\]\.role/);
    const simple = chain(holding({ grants: { walrus7: "x" } }), holding({ grants: { walrus8: 1 } }));
    expect(await shownBy(simple, { grants: mapOf(t.integer()) })).not.toMatch(/walrus/i);
  });

  test.each([
    ["a variable with no field", app({ APP_GRANTS_WALRUS_X: "1" })],
    ["a name with a dot", properties("grants.sea.walrus.role=admin")],
    ["a name with spaces", yaml("grants: { the walrus said: { role: x } }")],
    ["a key that is set twice", yaml("grants: { walrus: { role: admin } }", "grants.walrus.role: x")],
    ["an outage", new Listing({ "grants.walrus.role": new Error("cannot read grants.walrus.role") })],
  ])("with %s", async (_name, source) => {
    const shown = await shownBy(source, { grants: mapOf(group) });
    expect(shown).toContain("[#");
    expect(shown).not.toMatch(/walrus/i);
  });

  test("in the keys that watch reports, which still sees a renamed entry", async () => {
    const variables = { GRANTS_WALRUS_ROLE: "admin" };
    const changes = [];
    const watcher = watch(
      env(variables),
      { grants: mapOf(group) },
      { onChange: (_config, keys) => changes.push(keys) },
    );
    onTestFinished(() => watcher.stop());
    delete Object.assign(variables, { GRANTS_SEAL_ROLE: "admin" }).GRANTS_WALRUS_ROLE;
    await watcher.reload();
    await expect.poll(() => changes).toEqual([["grants[#1].role", "grants[#1].level"]]);
  });
});

test("a map of secrets keeps its names, and other keys keep a word that is a secret name", async () => {
  const schema = { keys: t.record({ value: secret }), grants: t.record(text).secret(), main: { port: t.port() } };
  const { entries } = properties("keys.main.value=a", "grants.main=a", "main.port=80").explain(schema);
  expect(entries.map(({ key }) => key)).toEqual(["keys.main.value", "grants", "main.port"]);
});
