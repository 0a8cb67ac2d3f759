import { cpSync } from "node:fs";
import { join } from "node:path";

const PORTABLE = {
  config: {
    verbose: true,
    http: { port: 80, timeout: "PT1M30S", limit: "1MB 512KB" },
    upstreams: [{ url: "http://a:8080/", weight: 1 }],
    databases: { main: { poolSize: 20 }, reports: { poolSize: 2 } },
    storage: { driver: "s3", bucket: "uploads" },
    greeting: "été",
    password: "[secret]",
  },
  origins: [
    "default",
    "memory",
    "the arguments",
    "the environment",
    "the given JSON",
    "the given TOML",
    "the given YAML",
    "the given properties",
  ],
  failure: [true, "LoadError", "InvalidParameterError", "the given YAML"],
  remote: [{ a: "a from afar", b: "b from afar" }, ["a", "b"]],
  parsed: [1, 2],
};

const FILES = {
  ".env": "SHOP_FROM_DOTENV=é€",
  "secrets/from/directory": "é€\n",
  "utf-16.env": Buffer.from("\ufeffFROM_ENV=é€", "utf16le"),
  "windows-1252.properties": Buffer.from("from.properties=caf\xe9 \x80", "latin1"),
  "xdg/shop-nodejs/config.json": '{ "from": { "preferences": "é€" } }',
  "config/local.json": '{ "from": { "json": "é€" } }',
  "config/production.toml": 'from.toml = "é€"',
  "config/default.yaml": "from: { yaml: é€ }",
};
const FROM_FILES = {
  ...Object.fromEntries(
    ["process", "dotenv", "directory", "env", "preferences", "json", "toml", "yaml"].map((name) => [name, "é€"]),
  ),
  properties: "café €",
};

/** What each of the programs in `jobs/` gives, as JSON. */
export const RESULTS = { portable: PORTABLE, files: FROM_FILES, remote: [90_000, 80] };

/** Lays the jobs into a project, with their files and a `NAME.main.js` that prints each result. Gives their variables. */
export function layJobs(project) {
  cpSync("jobs", project.path, { recursive: true });
  project.write("package.json", '{ "type": "module" }');
  for (const [name, content] of Object.entries(FILES)) project.write(name, content);
  for (const name of Object.keys(RESULTS)) {
    project.write(`${name}.main.js`, `import { job } from "./${name}.js"; console.log(JSON.stringify(await job()));`);
  }
  return { SHOP_FROM_PROCESS: "é€", XDG_CONFIG_DIRS: join(project.path, "xdg") };
}
