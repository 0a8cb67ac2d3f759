import { mkdirSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { hostname } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { t } from "@parameter-source/core";
import { JsonParameterSource } from "@parameter-source/json";
import { layered } from "@parameter-source/layered";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { YamlParameterSource } from "@parameter-source/yaml";
import { dump } from "js-yaml";
import { afterAll, afterEach, beforeAll, expect, test, vi } from "vitest";
import { randomOf } from "./same-as-baseline/random.ts";

const SEEDS = 150;
const NODE_CONFIG = pathToFileURL(createRequire(import.meta.url).resolve("config/lib/config.mjs"));
const PARAMETERS = [
  "NODE_ENV",
  "NODE_CONFIG_ENV",
  "NODE_CONFIG_DIR",
  "NODE_APP_INSTANCE",
  "NODE_CONFIG",
  "HOST",
  "HOSTNAME",
];

// node-config keeps the folder in which it was first loaded, and looks for its parsers from there.
const [home, folder] = [process.cwd(), scratchFolder()];
beforeAll(() => {
  symlinkSync(join(import.meta.dirname, "../node_modules"), join(folder.path, "node_modules"));
  process.chdir(folder.path);
});
afterEach(() => void vi.unstubAllEnvs());
afterAll(() => {
  process.chdir(home);
  folder.remove();
});

let imports = 0;

/** Writes the files, and gives what node-config makes of them and layered's source for them. */
async function both(files, variables) {
  for (const name of readdirSync(".")) if (name !== "node_modules") rmSync(name, { recursive: true });
  for (const name of FOLDERS) mkdirSync(name, { recursive: true });
  for (const [name, text] of Object.entries(files)) folder.write(name, text);
  vi.unstubAllEnvs();
  for (const name of PARAMETERS) vi.stubEnv(name, undefined);
  const quiet = { SUPPRESS_NO_CONFIG_WARNING: "1", SUPPRESS_STRICTNESS_CHECK: "1" };
  for (const [name, text] of Object.entries({ ...quiet, ...variables })) vi.stubEnv(name, text);
  const { default: config } = await import(/* @vite-ignore */ `${NODE_CONFIG}?${imports++}`);
  const source = layered({ convention: "node-config", formats: [JsonParameterSource, YamlParameterSource] });
  return { theirs: config.util.toObject(), source };
}

const FOLDERS = ["config", "site", "etc/shop"];
const PROFILES = ["development", "production", "eu", "test"];
const HOSTS = ["web1", "web1.example.com", "0.0.0.0"];

const word = (random) => random.pick(["a", "b c", "${HOME}", "$X", "é", "x,y"]) + random.between(0, 9999);

/** Each key with a maker of its values. Those under `plugin` are open data, whose names no schema knows. */
const KEYS = {
  "http.port": (random) => random.between(1, 9999),
  "http.secure": (random) => random.chance(0.5),
  "http.hosts": (random) => random.times(0, 3, () => word(random)),
  "db.host": word,
  "db.pool_size": (random) => random.between(0, 99),
  "db.auth.userName": word,
  path: word,
  "plugin.clientID": word,
  "plugin.retry.max_tries": (random) => random.between(0, 99),
  "plugin.retry.on-error": word,
  "plugin.scopes": (random) => random.times(0, 2, () => ({ name: word(random) })),
};
const text = t.string().optional();
const SCHEMA = {
  http: { port: t.port().optional(), secure: t.boolean().optional(), hosts: t.list(t.string()).optional() },
  db: { host: text, pool_size: t.integer().optional(), auth: { userName: text } },
  path: text,
  plugin: t.data().optional(),
};

function nested(entries) {
  const tree = {};
  for (const [key, value] of entries) {
    const names = key.split(".");
    const last = names.pop();
    names.reduce((branch, name) => Object.assign(branch, { [name]: branch[name] ?? {} })[name], tree)[last] = value;
  }
  return tree;
}

const someKeys = (random) => random.some(1, 5, Object.keys(KEYS));
const dataOf = (random) => nested(someKeys(random).map((key) => [key, KEYS[key](random)]));

/** A mapping file's data, having put some of the variables that it names into `variables`. */
function mappingOf(random, variables) {
  const entries = someKeys(random).map((key) => {
    const [name, value] = [`MAPPED_${Object.keys(variables).length}`, KEYS[key](random)];
    const format = random.pick(
      typeof value === "string"
        ? [undefined, undefined, "json"]
        : ["json", "yaml", typeof value].filter((each) => each !== "object"),
    );
    const written = format === "yaml" ? dump(value) : format ? JSON.stringify(value) : value;
    variables[name] = random.pick([written, written, "", undefined]);
    return [key, format ? { __name: name, __format: format } : name];
  });
  const mapping = nested(entries);
  if (mapping.db || random.chance(0.5)) return mapping;
  const name = `MAPPED_${Object.keys(variables).length}`;
  variables[name] = JSON.stringify({ host: word(random), auth: { userName: word(random) } });
  return { ...mapping, db: { __name: name, __format: "json" } };
}

function caseOf(random) {
  const profiles = () => random.some(1, 2, PROFILES).join(",");
  const variables = random.options({
    NODE_ENV: [0.7, profiles()],
    NODE_CONFIG_ENV: [0.3, random.pick([profiles(), profiles(), ""])],
    NODE_CONFIG_DIR: [0.6, random.some(1, 3, [...FOLDERS, "missing"]).join(delimiter)],
    NODE_APP_INSTANCE: [0.5, random.pick(["0", "1", "worker"])],
    NODE_CONFIG: [0.2, JSON.stringify(dataOf(random))],
    HOST: [0.4, random.pick(HOSTS)],
    HOSTNAME: [0.4, random.pick(HOSTS)],
    DB_HOST: [0.5, "not mapped"],
  });
  const files = { ".env": "DB_HOST=dotenv" };
  function write(name, data) {
    const extension = random.pick(["json", "json5", "jsonc", "yaml", "yml"]);
    files[`${random.pick(FOLDERS)}/${name}.${extension}`] = extension[0] === "y" ? dump(data) : JSON.stringify(data);
  }
  random.times(20, 60, () => {
    const owner = random.pick(["local", "local", hostname(), "0", ...HOSTS]);
    const name = random.pick(["default", random.pick(PROFILES), owner, `${owner}-${random.pick(PROFILES)}`]);
    write(name + random.pick(["", "", "", "-0", "-1", "-worker"]), dataOf(random));
  });
  random.times(0, 4, () => write("custom-environment-variables", mappingOf(random, variables)));
  return { files, variables };
}

/** A group with no key set is there in the one and not in the other. */
const plain = (value) =>
  JSON.parse(JSON.stringify(value), (name, each) => (name && JSON.stringify(each) === "{}" ? undefined : each));

test(`gives node-config's values for ${SEEDS} random folders and sets of variables`, async () => {
  let values = 0;
  for (let seed = 0; seed < SEEDS; seed++) {
    const { files, variables } = caseOf(randomOf(seed));
    const { theirs, source } = await both(files, variables);
    expect(plain(source.load(SCHEMA, { strict: true, onWarning() {} })), `seed ${seed}`).toEqual(plain(theirs));
    values += Object.keys(theirs).length;
  }
  expect(values).toBeGreaterThan(SEEDS * 3);
});

test("differs where the manual says so", async () => {
  const files = {
    "config/default.json": '{ "proxy": "p", "pool_size": 1, "port": 1, "on": true }',
    "config/local.json": '{ "proxy": null, "poolSize": 2 }',
    "config/custom-environment-variables.json": '{ "port": "PORT", "on": { "__name": "ON", "__format": "boolean" } }',
  };
  const { theirs, source } = await both(files, { PORT: "80", ON: "1" });
  expect(theirs).toEqual({ proxy: null, pool_size: 1, poolSize: 2, port: "80", on: false });
  const schema = { proxy: t.string().optional(), pool_size: t.integer(), port: t.port(), on: t.boolean() };
  expect(source.load(schema, { onWarning() {} })).toEqual({ proxy: undefined, pool_size: 2, port: 80, on: false });
  expect(source.get("proxy", t.string().nullable())).toBeNull();
});
