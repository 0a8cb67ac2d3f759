import { relative, resolve } from "node:path";
import { inspect } from "node:util";
import { describeAdapter } from "@parameter-source/conformance";
import { Secret, t } from "@parameter-source/core";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { afterAll, afterEach, describe, expect, test, vi } from "vitest";
import { EnvParameterSource } from "../src/index.ts";

afterEach(() => vi.unstubAllEnvs());

const over = (env, options) => new EnvParameterSource({ env, ...options });

describeAdapter({ name: "env", test, create: (entries) => over(Object.fromEntries(entries)) });

test.each([
  ["db.poolSize", "DB_POOL_SIZE"],
  ["db.pool-size", "DB_POOL_SIZE"],
  ["baseDN", "BASE_DN"],
  ["s3Bucket", "S3_BUCKET"],
  ["myHTTPServer", "MY_HTTP_SERVER"],
  ["allowedIPs", "ALLOWED_IPS"],
  ["oauth2.clientId", "OAUTH2_CLIENT_ID"],
  ["S3_BUCKET", "S3_BUCKET"],
  ["K8S_NAMESPACE", "K8S_NAMESPACE"],
])("%s is %s", (key, name) => {
  expect(over({ [name]: "x" }).getString(key)).toBe("x");
  expect(over({}).locate(key).spelling).toBe(name);
});

test.each(["APP", "APP_"])("tries the key as written first, both behind the prefix %s", (prefix) => {
  const source = over({ "APP_a.b": "written", APP_A_B: "snake", APP_C: "c", D: "bare" }, { prefix });
  expect(["a.b", "c", "d"].map((key) => source.getOptionalString(key))).toEqual(["written", "c", undefined]);
});

test("reads process.env as it is now, and prints none of it", () => {
  const source = new EnvParameterSource();
  vi.stubEnv("PS_TEST", "b=hunter2");
  expect(source.getString("ps.test")).toBe("b=hunter2");
  for (const key of ["PS_TEST\0x", "PS_TEST=b", "toString", "__proto__", ""])
    expect(source.getOptionalString(key)).toBeUndefined();
  expect(inspect(source, { showHidden: true, depth: 9 }) + JSON.stringify(source)).not.toContain("hunter2");
});

test("an empty variable is a value, unless emptyAsMissing", () => {
  expect([over({ A: "" }).getString("a"), over({ A: "" }, { emptyAsMissing: true }).getOptionalString("a")]).toEqual([
    "",
    undefined,
  ]);
});

test("load refuses two keys that get one variable", () => {
  expect(() =>
    over({})
      .subSource("db")
      .load({ poolSize: t.integer(), pool: { size: t.integer() } }),
  ).toThrow("db.poolSize and db.pool.size would both be read from DB_POOL_SIZE");
  expect(over({ A: "1" }).load({ a: t.integer(), b: t.string().key("a") })).toEqual({ a: 1, b: "1" });
});

test("strict and did-you-mean work behind a prefix only", () => {
  const env = { APP_DB_ULR: "x", HOME: "/" };
  expect(() => over(env, { prefix: "APP" }).load({ db: { url: t.url() } }, { strict: true })).toThrow(
    /^2 problems.*looked for APP_DB_URL in the environment\s+did you mean APP_DB_ULR \(the environment\)/s,
  );
  expect(over(env).load({}, { strict: true })).toEqual({});
});

describe("files", () => {
  const folder = scratchFolder();
  afterAll(folder.remove);
  const PIN_FILE = folder.write("pin", "hunter2\n\r\n");

  test("reads X_FILE less its final line end, as a secret, only when asked", () => {
    const source = over({ PIN_FILE }, { files: true });
    expect([source.getString("pin"), source.getObject("pin")]).toEqual(["hunter2\n", expect.any(Secret)]);
    expect(() => source.getInteger("pin")).toThrow("its value is not an integer (PIN_FILE in the environment)");
    expect(over({ PIN_FILE }).getOptionalString("pin")).toBeUndefined();
  });

  test.each(["hunter2", "hunter2/K7MDENG", "postgres://db/hunter2", "-----BEGIN KEY-----\nhunter2", "hunter2\0"])(
    "does not show %j, which may be the secret and not its path",
    async (text) => {
      const error = await (async () => over({ PIN_FILE: text }, { files: true }).getString("pin"))().catch(Object);
      expect(error).toMatchObject({ code: "SOURCE", message: expect.stringContaining("PIN_FILE names no readable") });
      expect(inspect(error, { depth: 9 })).not.toContain("hunter2");
    },
  );

  test("reads a relative path, and names a missing file that is plainly one", () => {
    expect(over({ PIN_FILE: relative(".", PIN_FILE) }, { files: true }).getString("pin")).toBe("hunter2\n");
    expect(() => over({ PIN_FILE: "./pin" }, { files: true }).getString("pin")).toThrow(`${resolve("pin")} is missing`);
  });

  test("refuses both set, a missing file, and a schema that holds both names", () => {
    expect(() => over({ PIN_FILE, PIN: "1" }, { files: true }).getString("pin")).toThrow(
      "is set twice, as PIN and as PIN_FILE",
    );
    expect(() => over({ PIN_FILE: `${PIN_FILE}x` }, { files: true }).getOptionalString("pin")).toThrow("is missing");
    expect(() => over({}, { files: true }).load({ log: t.string(), logFile: t.path() })).toThrow("LOG_FILE");
  });
});
