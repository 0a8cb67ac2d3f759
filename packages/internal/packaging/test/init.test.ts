import { spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { afterAll, expect, test } from "vitest";
import { ROOT, TSC } from "./support.ts";

const folder = scratchFolder();
afterAll(folder.remove);
symlinkSync(resolve("node_modules"), `${folder.path}/node_modules`);

function node(cwd, args, env = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, env, encoding: "utf8" });
  return { status, stdout, stderr };
}

/** Each has its files, what the module's source must hold, and what it gives under some variables. */
const APPLICATIONS = {
  "node-config": {
    files: {
      "package.json": { dependencies: { config: "^5" } },
      "config/default.json": {
        "//": "a comment",
        port: 3030,
        path: "/api",
        db: { host: "localhost", pool_size: 5, options: {}, ssl: null },
        origins: ["http://localhost:3030"],
        greeting: "${name}",
      },
      "config/production.yaml": "db: { host: db.internal, ssl: { ca: /ca.pem } }\nmail: { host: smtp, port: 25 }",
      "config/production-1.json": { port: 3031 },
      "config/local-production.json": { mail: { from: "a@example.com" } },
      "config/test.json": { origins: [], db: { options: { logging: false } } },
      "config/custom-environment-variables.json": {
        port: { __name: "PORT", __format: "number" },
        origins: { __name: "ORIGINS", __format: "json" },
        db: { password: "DB_PASSWORD" },
        sentry: { enabled: { __name: "SENTRY", __format: "boolean" } },
      },
    },
    source: 'convention: "node-config"',
    loads: [
      [{}, { port: 3030, greeting: "${name}", db: { poolSize: 5 } }],
      [
        { NODE_ENV: "test", PATH: "/bin" },
        { path: "/api", db: { options: { logging: false } } },
      ],
      [
        { NODE_ENV: "production", NODE_APP_INSTANCE: "1" },
        { port: 3031, mail: { port: 25, from: "a@example.com" } },
      ],
      [
        { PORT: "80", DB_PASSWORD: "x", SENTRY: "true", ORIGINS: '["http://a"]' },
        { port: 80, db: { password: "[secret]" }, sentry: { enabled: true }, origins: ["http://a"] },
      ],
    ],
  },
  next: {
    files: {
      "package.json": { dependencies: { next: "^15" } },
      ".env": "APP_HOST=localhost\nNEXT_PUBLIC_URL=http://$APP_HOST:3000\nPOOL_MAX=\nLINK=$VERCEL_URL\nPRICE='$FIVE'",
      ".env.development": "VERBOSE=true",
      ".env.production": "APP_HOST=example.com\nPOOL_MAX=20",
      ".env.local": "AUTH_SECRET=hunter2",
      ".env.example": "AUTH_SECRET=\nSMTP_PORT=25",
    },
    source: 'convention: "next"',
    loads: [
      [{}, { nextPublicUrl: "http://example.com:3000", poolMax: 20, authSecret: "[secret]", price: "$FIVE" }],
      [
        { NODE_ENV: "development", SMTP_PORT: "587" },
        { verbose: true, smtpPort: 587 },
      ],
      [
        { NODE_ENV: "test", VERCEL_URL: "a" },
        { appHost: "localhost", link: "a" },
      ],
    ],
  },
  vite: {
    files: {
      "vite.config.ts": "",
      ".env": "VITE_TITLE=Shop\nVITE_RETRIES=3",
      ".env.staging": "VITE_BANNER=true",
    },
    source: 'convention: "vite"',
    loads: [
      [{}, { title: "Shop", retries: 3 }],
      [{ NODE_ENV: "staging" }, { banner: true }],
    ],
  },
  plain: {
    files: {
      "config/default.yaml": "http:\n  port: ${PORT:80}\ndb: { host: localhost, pool_size: 5 }\nadmin: ${ADMIN:null}",
      "config/production.yaml": "db:\n  pool_size: ${POOL}\n  password: ${DB_PASSWORD}\ncache: { ttl: 5m }",
      "config/eu.toml": '[db]\nhost = "eu"',
      "config/eslint.json": { rules: {} },
      ".env": "NODE_ENV=development\nSHOP_DB_HOST=mine\nSHOP_VERBOSE=true",
    },
    source: 'prefix: "SHOP"',
    remarks: "config/eslint.json is left out, since it seems to be no layer\n",
    loads: [
      [{}, { http: { port: 80 }, db: { host: "mine" }, admin: null, verbose: true }],
      [{ NODE_ENV: "production" }, { db: { poolSize: 5 }, cache: { ttl: "PT5M" } }],
      [
        { NODE_ENV: "production,eu", PORT: "81", POOL: "9" },
        { http: { port: 81 }, db: { poolSize: 9 } },
      ],
    ],
  },
  "named-layers": {
    files: {
      "app-config.yaml": "app: { baseUrl: http://localhost }\npath: /data",
      "app-config.production.yaml": "app: { port: 443 }",
      "app-config.local.yaml": "app: { debug: true }",
      "tsconfig.json": {},
    },
    source: 'layers: ["app-config.local", "app-config.{profile}", "app-config"]',
    loads: [
      [{ PATH: "/bin" }, { app: { debug: true }, path: "/data" }],
      [{ NODE_ENV: "production" }, { app: { port: 443 } }],
    ],
  },
};

const modules = new Map();

/** Writes an application and the module that `init` prints for it, once. */
function adopted(name) {
  if (modules.has(name)) return modules.get(name);
  for (const [file, content] of Object.entries(APPLICATIONS[name].files)) {
    folder.write(`${name}/${file}`, typeof content === "string" ? content : JSON.stringify(content));
  }
  const cli = (args, env) =>
    node(join(folder.path, name), [join(ROOT, "packages/cli/bin/parameter-source.js"), ...args], env);
  const printed = cli(["init"]);
  const typed = folder.write(`${name}/typed.mts`, `${printed.stdout}export const config = source.load(schema);\n`);
  folder.write(`${name}/parameter-source.config.mjs`, printed.stdout);
  modules.set(name, { cli, printed, typed });
  return modules.get(name);
}

const LOAD = `const { source, schema } = await import("./parameter-source.config.mjs");
  console.log(JSON.stringify(source.load(schema, { strict: true })));`;

test.each(Object.keys(APPLICATIONS))("init with no file takes over the %s application", (name) => {
  const { source, remarks = "", loads } = APPLICATIONS[name];
  const { cli, printed } = adopted(name);
  expect(printed).toEqual({ status: 0, stdout: expect.stringContaining(source), stderr: remarks });
  expect(printed.stdout).not.toContain("hunter2");
  expect(cli(["check", "--strict"])).toMatchObject({ status: 0, stderr: "" });
  for (const [env, config] of loads) {
    const { stdout, stderr } = node(join(folder.path, name), ["--input-type=module", "-e", LOAD], env);
    expect(stderr).toBe("");
    expect(JSON.parse(stdout)).toMatchObject(config);
  }
});

test("each of those modules type-checks", () => {
  const files = Object.keys(APPLICATIONS).map((name) => adopted(name).typed);
  const types = ["--typeRoots", join(ROOT, "node_modules/@types"), "--types", "node"];
  const options = ["--strict", "--noEmit", "--skipLibCheck", "--module", "nodenext", ...types];
  expect(node(folder.path, [TSC, ...options, ...files])).toMatchObject({ status: 0, stdout: "" });
});
