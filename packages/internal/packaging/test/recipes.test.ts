import { once } from "node:events";
import { symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { ByteSize, Duration, Secret } from "@parameter-source/core";
import { scratchFolder } from "@parameter-source/test-servers/files";
import cors from "cors";
import { transformSync } from "esbuild";
import express from "express";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { blocksIn } from "./support.ts";

const folder = scratchFolder();
const start = process.cwd();
afterAll(() => {
  process.chdir(start);
  folder.remove();
});
symlinkSync(resolve("node_modules"), join(folder.path, "node_modules"));
folder.write("public/a.txt", "a");
for (const { label, code } of blocksIn("docs/recipes.md")) {
  if (label) folder.write(label.replace(/ts$/, "js"), transformSync(code, { loader: "ts" }).code);
}
const { createApp } = await import(join(folder.path, "app.js"));
const { testConfig } = await import(join(folder.path, "test-config.js"));
process.chdir(folder.path);

/** Serves an app on loopback, and gives what it does with a body, a file and an origin. */
async function serve(app) {
  const server = app.post("/", (_, response) => response.end()).listen(0, "127.0.0.1");
  onTestFinished(() => server.close());
  await once(server, "listening");
  const ask = (path, options) => fetch(`http://127.0.0.1:${server.address().port}${path}`, options);
  const json = { "content-type": "application/json" };
  return {
    takes: async (bytes) => (await ask("/", { method: "POST", headers: json, body: "{}".padEnd(bytes) })).ok,
    caching: async () => (await ask("/a.txt")).headers.get("cache-control"),
    async preflight(origin) {
      const { headers } = await ask("/", { method: "OPTIONS", headers: { origin } });
      return { allows: headers.get("access-control-allow-origin"), maxAge: headers.get("access-control-max-age") };
    },
  };
}

test("the page's app limits bodies, caches and allows origins as configured", async () => {
  const app = await serve(createApp(testConfig()));
  expect([await app.takes(1_572_864), await app.takes(1_572_865)]).toEqual([true, false]);
  expect(await app.caching()).toBe("public, max-age=3600");
  expect(await app.preflight("https://shop.example")).toEqual({ allows: "https://shop.example", maxAge: "3600" });
  expect((await app.preflight("https://other.example")).allows).toBe(null);
});

test("a test's configuration takes values as well as text, and refuses a wrong one or a misspelt key", () => {
  const changed = testConfig({ cacheFor: Duration.ofSeconds(5), bodyLimit: 10, origins: [new URL("http://a/b")] });
  expect(changed).toMatchObject({
    cacheFor: Duration.parse("5s"),
    bodyLimit: ByteSize.ofBytes(10),
    origins: ["http://a"],
  });
  expect(() => testConfig({ cacheFor: "soon" })).toThrow("is not a duration");
  expect(() => testConfig({ db: { poolSise: 1 } })).toThrow("db.poolSise");
});

describe("what the page warns of", () => {
  test("a size as text is one byte to Express", async () => {
    const app = await serve(express().use(express.json({ limit: String(ByteSize.parse("1.5MB")) })));
    expect(await app.takes(2)).toBe(false);
  });

  test("a duration as text turns caching off", async () => {
    const app = await serve(express().use(express.static("public", { maxAge: String(Duration.parse("1h")) })));
    expect(await app.caching()).toBe("public, max-age=0");
  });

  test("cors allows every origin for a URL, and none for its href", async () => {
    const url = new URL("https://shop.example");
    const byUrl = await serve(express().use(cors({ origin: [url] })));
    const byHref = await serve(express().use(cors({ origin: [url.href] })));
    expect((await byUrl.preflight("https://other.example")).allows).toBe("https://other.example");
    expect((await byHref.preflight("https://shop.example")).allows).toBe(null);
  });

  test("structuredClone leaves a duration no methods, and a secret no value", () => {
    const clone = structuredClone({ timeout: Duration.parse("1s"), password: new Secret("hunter2") });
    expect(clone.timeout.toMillis).toBeUndefined();
    expect(JSON.stringify(clone.password)).not.toContain("hunter2");
  });
});
