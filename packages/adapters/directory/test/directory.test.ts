import { execFileSync } from "node:child_process";
import fs, { mkdirSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { describeAdapter } from "@parameter-source/conformance";
import { Secret, SourceError, t, watch } from "@parameter-source/core";
import { savedForms, scratchFolder } from "@parameter-source/test-servers/files";
import { afterAll, afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { DirectoryParameterSource } from "../src/index.ts";

const folder = scratchFolder();
const mount = `${folder.path}/mount`;
afterAll(folder.remove);
afterEach(() => vi.restoreAllMocks());

function holding(files, options) {
  folder.remove();
  mkdirSync(mount, { recursive: true });
  for (const [name, content] of Object.entries(files)) folder.write(`mount/${name}`, content);
  return new DirectoryParameterSource(mount, options);
}

describeAdapter({
  name: "directory",
  test,
  create: (entries) => holding(Object.fromEntries(entries)),
  breakStore() {
    renameSync(mount, `${mount}.gone`);
    return () => renameSync(`${mount}.gone`, mount);
  },
});

test.each(["db.adminPassword", "db/adminPassword", "db_admin_password", "DB_ADMIN_PASSWORD", "db-admin-password"])(
  "finds the file %s",
  (name) => {
    const source = holding({ [name]: "hunter2\n" });
    const { db } = source.load({ db: { adminPassword: t.string() } }, { strict: true });
    expect([db.adminPassword, source.locate("db.adminPassword").file]).toEqual(["hunter2", `${mount}/${name}`]);
  },
);

test("an exact name wins, and two others are an error", () => {
  expect(holding({ "db.pin": "1", DB_PIN: "2" }).getInteger("db.pin")).toBe(1);
  expect(() => holding({ "db-pin": "1", DB_PIN: "2" }).getInteger("db.pin")).toThrow(
    "is set twice, as DB_PIN and as db-pin",
  );
});

test("values are secret unless it is told otherwise, less the last line end", () => {
  const files = { port: "hunter2", text: " a\n\r\n" };
  expect([holding(files).getObject("port"), holding(files).getString("text")]).toEqual([expect.any(Secret), " a\n"]);
  expect(() => holding(files).getInteger("port")).toThrow("its value is not an integer");
  expect(() => holding(files, { secret: false }).getInteger("port")).toThrow('"hunter2" is not an integer');
});

test.each(savedForms("l’été €\n").filter(([form]) => form !== "CR"))("reads a file saved as %s", (_form, bytes) => {
  expect(holding({ name: bytes }).getString("name")).toBe("l’été €");
});

test("at puts the keys beneath another", () => {
  const source = holding({ port: "5432", "tls/ca": "x" }, { at: "db" });
  const schema = { port: t.port().default(80), db: { port: t.port(), tls: { ca: t.string() } } };
  expect(source.load(schema, { strict: true })).toEqual({ port: 80, db: { port: 5432, tls: { ca: "x" } } });
});

test("reads lists and maps from its files", () => {
  const source = holding({ "tokens/alpha": "a", tokens_beta: "b", "hosts.0": "x", "hosts[1]": "y" }, { secret: false });
  expect(source.load({ tokens: t.record(t.string()), hosts: t.list(t.string()) }, { strict: true })).toEqual({
    tokens: { alpha: "a", beta: "b" },
    hosts: ["x", "y"],
  });
});

test("hidden files can be read, but are not listed", () => {
  const source = holding({ ".dockerconfigjson": "{}", ".git/config": "x" });
  expect([source.getString(".dockerconfigjson"), source.keys()]).toEqual(["{}", []]);
});

test("no key reads outside the folder", () => {
  const source = holding({ "a/b": "inside" });
  const outside = folder.write("mount-not/pin", "hunter2");
  symlinkSync(outside, `${mount}/pin`);
  symlinkSync("../mount-not", `${mount}/out`);
  symlinkSync("a/b", `${mount}/near`);
  symlinkSync("..", `${mount}/a/up`);
  source.refresh();
  for (const key of ["../mount-not/pin", "a/../../mount-not/pin", outside, "..", "a", "a\0"]) {
    expect(source.getOptionalString(key)).toBeUndefined();
  }
  for (const key of ["pin", "out.pin"]) expect(() => source.getOptionalString(key)).toThrow("leads out of the folder");
  expect(source.getString("near")).toBe("inside");
});

test.skipIf(process.platform === "win32")("a file that cannot be read fails its own key alone", () => {
  const source = holding({ good: "1", binary: Buffer.from([1, 0, 2]), large: "x".repeat(2 ** 20 + 1) });
  symlinkSync("nowhere", `${mount}/dangling`);
  execFileSync("mkfifo", [`${mount}/pipe`]);
  source.refresh();
  expect(source.getInteger("good")).toBe(1);
  for (const [key, cause] of Object.entries({ binary: "NUL", large: "1 MiB", dangling: "missing", pipe: "regular" })) {
    expect(() => source.getOptionalString(key)).toThrow(SourceError);
    expect(() => source.getOptionalString(key)).toThrow(cause);
  }
});

test("refuses a folder of more than 32 MiB", () => {
  const files = Array.from({ length: 33 }, (_, index) => [`f${index}`, "x".repeat(2 ** 20)]);
  expect(() => holding(Object.fromEntries(files))).toThrow("is too large: the limit is 32 MiB");
});

test("optional forgives only a missing folder, which a refresh then finds", () => {
  holding({ file: "" });
  expect(() => new DirectoryParameterSource(`${mount}/late`)).toThrow("late is missing");
  expect(() => new DirectoryParameterSource(`${mount}/file`, { optional: true })).toThrow("is not a directory");
  const source = new DirectoryParameterSource(pathToFileURL(`${mount}/late`), { optional: true });
  expect(source.getOptionalInteger("a")).toBeUndefined();
  folder.write("mount/late/a", "1");
  source.refresh();
  expect(source.getInteger("a")).toBe(1);
});

test.each([[[]], [[{ path: "/run/secrets" }]], [["/run/secrets", "db"]], [["/run/secrets", { at: ["db"] }]]])(
  "shows the right call for %j",
  (call) => expect(() => new DirectoryParameterSource(...call)).toThrow('new DirectoryParameterSource("/run/secrets"'),
);

describe("a Kubernetes volume", () => {
  const schema = { user: t.string(), word: t.string() };

  /** Does what the kubelet does: writes a generation, swaps the link, and removes the one before. */
  function publish(generation, volume = "mount") {
    for (const name of ["user", "word"]) folder.write(`${volume}/..${generation}/${name}`, `${name}${generation}`);
    const root = `${folder.path}/${volume}`;
    symlinkSync(`..${generation}`, `${root}/..data_tmp`);
    renameSync(`${root}/..data_tmp`, `${root}/..data`);
    if (generation === 1) for (const name of ["user", "word"]) symlinkSync(`..data/${name}`, `${root}/${name}`);
    rmSync(`${root}/..${generation - 1}`, { recursive: true, force: true });
  }

  function mounted() {
    holding({});
    publish(1);
    return new DirectoryParameterSource(mount);
  }

  test("lists each key once, with the volumes that are mounted within it", () => {
    const source = mounted();
    publish(1, "mount/db");
    source.refresh();
    expect(source.keys()).toEqual(["user", "word", "db.user", "db.word"]);
    expect(source.locate("db.user").file).toBe(`${mount}/db/user`);
  });

  test.each(["readdirSync", "statSync", "closeSync"])("is read again if it is swapped just after a %s", (call) => {
    const source = mounted();
    const real = fs[call];
    vi.spyOn(fs, call).mockImplementationOnce((...given) => {
      const result = real(...given);
      publish(2);
      return result;
    });
    source.refresh();
    expect(source.load(schema)).toEqual({ user: "user2", word: "word2" });
  });

  test("gives watch one change, and no mixture", async () => {
    const [onChange, onError] = [vi.fn(), vi.fn()];
    const watcher = watch(mounted(), schema, { every: "10ms", onChange, onError });
    onTestFinished(watcher.stop);
    publish(2);
    await expect.poll(() => watcher.current, { timeout: 20_000 }).toEqual({ user: "user2", word: "word2" });
    expect([onChange.mock.calls.map(([, keys]) => keys), onError.mock.calls]).toEqual([[["user", "word"]], []]);
  });
});

test("a binary secret fails its own key, and one that is not UTF-8 gets a warning", () => {
  const files = { key: Buffer.from("e9019a41", "hex"), word: Buffer.from("caf\xe9", "latin1") };
  expect(() => holding(files).getString("key")).toThrow("key is binary");
  expect(holding(files).getString("word")).toBe("café");
  expect(holding(files).storeWarnings()).toMatchObject([{ origin: { file: `${mount}/word` } }]);
  expect(holding({ word: files.word }, { secret: false }).storeWarnings()).toEqual([]);
});

test("strict mode passes over a pod's service account, which can still be read", () => {
  const account = ["token", "ca.crt", "namespace"].map((name) => `kubernetes.io/serviceaccount/${name}`);
  const names = ["pin", ...account, "eks.amazonaws.com/serviceaccount/token", "azure/tokens/azure-identity-token"];
  const files = Object.fromEntries(names.map((name) => [name, "1"]));
  expect(holding(files).load({ pin: t.integer() }, { strict: true })).toEqual({ pin: 1 });
  const beside = { app: { pin: t.integer(), kubernetes: { zone: t.string().optional() } } };
  expect(holding(files, { at: "app" }).load(beside, { strict: true }).app.pin).toBe(1);
  expect(holding(files).getString("kubernetes.io.serviceaccount.namespace")).toBe("1");
  expect(() => holding({ ...files, "db/token": "1" }).load({ pin: t.integer() }, { strict: true })).toThrow("db.token");
});

describe("prefix", () => {
  const schema = { db: { password: t.string() } };
  const load = (files, given = schema, prefix = "MY_SHOP") => holding(files, { prefix }).load(given, { strict: true });

  test.each(["MY_SHOP_DB_PASSWORD", "my-shop-db-password", "myShop.db.password", "my_shop/db/password", "db_password"])(
    "finds the file %s",
    (name) => {
      expect(load({ [name]: "x" })).toEqual({ db: { password: "x" } });
      expect(load({ [name]: "x" }, schema, "MY_SHOP_")).toEqual({ db: { password: "x" } });
    },
  );

  test("is a whole word, and may be part of the key too", () => {
    const files = { my_shopping: "a", my_shop_name: "b", my_shop_tokens_c: "c", MY_SHOP_HOSTS_0: "d" };
    const myShop = { name: t.string(), tokens: t.record(t.string()) };
    expect(load(files, { myShopping: t.string(), myShop, hosts: t.list(t.string()) })).toEqual({
      myShopping: "a",
      myShop: { name: "b", tokens: { c: "c" } },
      hosts: ["d"],
    });
  });

  test("a file without it wins, with a warning", () => {
    const source = holding({ db_password: "a", shop_db_password: "b" }, { prefix: "SHOP" });
    expect(source.getString("db.password")).toBe("a");
    expect(source.storeWarnings()).toMatchObject([{ origin: { file: `${mount}/shop_db_password` } }]);
  });
});
