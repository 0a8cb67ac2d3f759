import { delimiter } from "node:path";
import { t } from "@parameter-source/core";
import { JsonParameterSource } from "@parameter-source/json";
import { layered } from "@parameter-source/layered";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { TomlParameterSource } from "@parameter-source/toml";
import { YamlParameterSource } from "@parameter-source/yaml";
import { expect, onTestFinished, test } from "vitest";

// Each test has files in the shape of one application's, and reads them with options alone.

/** Loads strictly in a folder of these files, and fails on any warning. */
function load(files, options, schema) {
  const [home, folder] = [process.cwd(), scratchFolder()];
  onTestFinished(() => {
    process.chdir(home);
    folder.remove();
  });
  for (const [name, content] of Object.entries(files)) {
    folder.write(name, typeof content === "string" ? content : JSON.stringify(content, null, 2));
  }
  process.chdir(folder.path);
  return layered(options).load(schema, { strict: true, onWarning: ({ message }) => expect.fail(message) });
}

test("Ghost: a profile's file in the root over defaults, and variables that reach into open options", () => {
  const files = {
    "core/config/defaults.json": {
      url: "http://localhost:2368",
      mail: { transport: "Direct", options: { port: 25, auth: { user: "ghost" } } },
      spam: { user_login: { minWait: 600, tries: 4 } },
    },
    "config.production.json": {
      url: "https://blog.example",
      mail: { transport: "SMTP", options: { host: "old.example" } },
    },
    "config.development.json": { url: "http://dev.example" },
  };
  const env = {
    NODE_ENV: "production",
    mail__options__host: "new.example",
    mail__options__port: "587",
    mail__options__auth__pass: "007",
    spam__user_login__tries: "9",
  };
  const options = {
    dir: [".", "core/config"],
    layers: ["config.{profile}", "defaults"],
    dotenv: false,
    separator: "__",
    relaxed: true,
  };
  const schema = {
    url: t.string(),
    mail: { transport: t.string(), options: t.data() },
    spam: { userLogin: { minWait: t.integer(), tries: t.integer() } },
  };
  expect(load(files, { ...options, formats: [JsonParameterSource], env }, schema)).toEqual({
    url: "https://blog.example",
    mail: { transport: "SMTP", options: { host: "new.example", port: 587, auth: { user: "ghost", pass: "007" } } },
    spam: { userLogin: { minWait: 600, tries: 9 } },
  });
});

test("PeerTube: node-config with two folders, an instance, and JavaScript in a value", () => {
  const script = "console.log(`${window.location.host} costs $5`)";
  const files = {
    "config/default.yaml":
      "listen: { port: 9000 }\ntrust_proxy: [loopback]\ndb: { host: localhost }\ninstance: { name: Tube, script: '' }",
    "config/production.yaml": "db: { host: db.example }\ninstance: { name: Unnamed }",
    "volume/production.yaml": "db: { host: postgres }",
    "volume/production-1.yaml": "listen: { port: 9001 }",
    "volume/production-2.yaml": "listen: { port: 9002 }",
    "volume/local-production.json": { instance: { name: "Saved by an admin", script } },
    "volume/custom-environment-variables.yaml":
      "trust_proxy: { __name: TUBE_TRUST_PROXY, __format: json }\ndb: { password: TUBE_DB_PASSWORD }",
  };
  const env = {
    NODE_ENV: "production",
    NODE_CONFIG_DIR: ["config", "volume"].join(delimiter),
    NODE_APP_INSTANCE: "2",
    HOSTNAME: "tube",
    TUBE_TRUST_PROXY: '["127.0.0.1", "172.18.0.0/16"]',
    TUBE_DB_PASSWORD: "hunter2",
    DB_HOST: "another program's",
  };
  const schema = {
    listen: { port: t.port() },
    trustProxy: t.list(t.string()),
    db: { host: t.string(), password: t.string() },
    instance: { name: t.string(), script: t.string() },
  };
  const formats = [YamlParameterSource, JsonParameterSource];
  expect(load(files, { convention: "node-config", formats, env }, schema)).toEqual({
    listen: { port: 9002 },
    trustProxy: ["127.0.0.1", "172.18.0.0/16"],
    db: { host: "postgres", password: "hunter2" },
    instance: { name: "Saved by an admin", script },
  });
});

test("Backstage: app-config files, APP_CONFIG_ variables in mixed case, and an unset reference that drops its key", () => {
  const files = {
    "app-config.yaml": [
      "app: { title: Portal, baseUrl: 'http://localhost:3000' }",
      "backend: { port: 7007, database: { client: sqlite } }",
      "github:\n  - host: github.example\n    token: ${TOKEN}",
    ].join("\n"),
    "app-config.production.yaml":
      "backend:\n  port: ${PORT}\n  database:\n    client: pg\n    host: ${PG_HOST}\n    ca: ${PG_CA}",
    "app-config.staging.yaml": "app: { title: Staging }",
  };
  const options = {
    dir: ".",
    layers: ["app-config.local", "app-config.{profile}", "app-config"],
    formats: [YamlParameterSource],
    prefix: "APP_CONFIG",
    relaxed: true,
    references: { unresolved: "absent" },
    env: { NODE_ENV: "production", APP_CONFIG_app_baseUrl: "https://portal.example", PG_HOST: "pg.example" },
  };
  const schema = {
    app: { title: t.string(), baseUrl: t.string() },
    backend: { port: t.port(), database: t.data() },
    github: t.list({ host: t.string(), token: t.string().optional() }),
  };
  expect(load(files, options, schema)).toEqual({
    app: { title: "Portal", baseUrl: "https://portal.example" },
    backend: { port: 7007, database: { client: "pg", host: "pg.example" } },
    github: [{ host: "github.example" }],
  });
});

test.each([
  [{}, null],
  [{ ADMIN_PASSWORD: "hunter2" }, "hunter2"],
])("Etherpad: with %j, a password that defaults to null is %j", (env, expected) => {
  const files = {
    "settings.json": `/* Pad settings */ {
      "port": "\${PORT:9001}",
      "users": { "admin": { "password": "\${ADMIN_PASSWORD:null}", "is_admin": true } }
    }`,
  };
  const options = { dir: ".", layers: ["settings"], formats: [JsonParameterSource], namesOnly: true, env };
  const schema = {
    port: t.port(),
    users: t.record({ password: t.string().secret().nullable(), isAdmin: t.boolean() }),
  };
  const { port, users } = load(files, options, schema);
  expect([port, users.admin.password === null ? null : users.admin.password.reveal()]).toEqual([9001, expected]);
});

test("Wiki.js: references in round brackets", () => {
  const files = { "config.yml": "db:\n  name: $(DB_NAME)\n  port: $(DB_PORT:5432)\n  pass: '$(DB_PASS)'" };
  const options = {
    dir: ".",
    layers: ["config"],
    formats: [YamlParameterSource],
    namesOnly: true,
    rewrite: (text) => text.replace(/\$\(([^)]+)\)/g, "${$1}"),
    env: { DB_NAME: "wiki", DB_PASS: "a$(b)" },
  };
  const schema = { db: { name: t.string(), port: t.port(), pass: t.string() } };
  expect(load(files, options, schema)).toEqual({ db: { name: "wiki", port: 5432, pass: "a$(b)" } });
});

test("n8n: only its own names, and their files", () => {
  const options = {
    names: { path: "N8N_PATH", port: "N8N_PORT", host: "N8N_HOST", "database.password": "DB_POSTGRESDB_PASSWORD" },
    namesOnly: true,
    files: true,
    env: { PATH: "/usr/bin", PORT: "1", HOST: "shell", N8N_PORT: "5679", DB_POSTGRESDB_PASSWORD_FILE: "./password" },
  };
  const schema = {
    path: t.string().default("/"),
    port: t.port(),
    host: t.string(),
    database: { password: t.string().secret() },
  };
  const { database, ...rest } = load({ ".env": "N8N_HOST=flows.example", password: "hunter2\n" }, options, schema);
  expect([rest, database.password.reveal()]).toEqual([{ path: "/", port: 5679, host: "flows.example" }, "hunter2"]);
});

test("Telegraf: an array of tables in two files gives the items of both", () => {
  const files = {
    "telegraf.toml": '[agent]\ninterval = "10s"\n\n[[inputs.exec]]\ncommands = ["uptime"]',
    "telegraf.d/disks.toml": '[[inputs.exec]]\ncommands = ["df ${MOUNT}"]\ndata_format = "value"',
  };
  const options = {
    dir: ".",
    layers: ["telegraf.d/disks", "telegraf"],
    formats: [TomlParameterSource],
    env: { MOUNT: "/srv" },
  };
  const exec = t.list({ commands: t.list(t.string()), dataFormat: t.string().default("influx") }, { merge: "append" });
  expect(load(files, options, { agent: { interval: t.string() }, inputs: { exec } }).inputs.exec).toEqual([
    { commands: ["uptime"], dataFormat: "influx" },
    { commands: ["df /srv"], dataFormat: "value" },
  ]);
});
