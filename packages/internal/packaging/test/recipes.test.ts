import { once } from "node:events";
import { join } from "node:path";
import { ByteSize, Duration, Secret } from "@parameter-source/core";
import { InMemoryParameterSource } from "@parameter-source/memory";
import cors from "cors";
import express from "express";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { folderOf, programUnder } from "./pages.ts";
import { startNode } from "./programs.ts";

const PAGE = "docs/recipes.md";

const folder = folderOf(PAGE);
const start = process.cwd();
afterAll(() => {
  process.chdir(start);
  folder.remove();
});
folder.write("public/a.txt", "a");
const { createApp } = await import(join(folder.path, "app.js"));
const { schema } = await import(join(folder.path, "schema.js"));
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
  const config = new InMemoryParameterSource({ origins: ["https://shop.example/"] }).load(schema);
  const app = await serve(createApp(config));
  expect([await app.takes(1_572_864), await app.takes(1_572_865)]).toEqual([true, false]);
  expect(await app.caching()).toBe("public, max-age=3600");
  expect(await app.preflight("https://shop.example")).toEqual({ allows: "https://shop.example", maxAge: "3600" });
  expect((await app.preflight("https://other.example")).allows).toBe(null);
});

test.skipIf(process.platform === "win32")("SIGHUP reloads the page's server, which outlives a bad file", async () => {
  const program = folder.write("server.js", programUnder(PAGE, "Reload on SIGHUP"));
  const server = startNode({ SHOP_PORT: "0" }, folder.path, program);
  const [, port] = await server.prints(/port: (\d+)\s/);
  const greeting = async () => (await fetch(`http://127.0.0.1:${port}`)).text();

  folder.write("config/default.yaml", "greeting: Welcome");
  expect(await greeting()).toBe("Hello");
  server.signal("SIGHUP");
  await server.prints(/reloaded greeting/);
  expect(await greeting()).toBe("Welcome");

  folder.write("config/default.yaml", "greeting: A very warm welcome to you all");
  server.signal("SIGHUP");
  await server.prints(/kept the old configuration: [\s\S]*default\.yaml:1/);
  expect(await greeting()).toBe("Welcome");

  folder.write("config/default.yaml", "greeting: Hi");
  server.signal("SIGHUP");
  await server.prints(/reloaded greeting[\s\S]*reloaded greeting/);
  expect(await greeting()).toBe("Hi");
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
