import { t } from "@parameter-source/core";
import { InMemoryParameterSource } from "@parameter-source/memory";
import { startSsm } from "@parameter-source/test-servers/ssm";
import { afterEach, beforeEach, expect, test } from "vitest";
import { useServer } from "../../../internal/aws/test/support.ts";
import { SsmParameterSource } from "../src/index.ts";

let ssm = null;
let source = null;
beforeEach(async () => {
  ssm = await startSsm();
  useServer(ssm);
  source = new SsmParameterSource({ prefix: "/shop" });
});
afterEach(() => source.close().then(ssm.dispose));

function put(parameters) {
  for (const [name, value] of Object.entries(parameters)) ssm.store.put(name, value);
}

const ports = t.record({ port: t.port() });

test("loads lists and maps of groups over another source, with one listing each", async () => {
  put({
    "/shop/upstreams/1/url": "b",
    "/shop/upstreams/0/url": "a",
    "/shop/upstreams/0/weight": "3",
    "/shop/hosts/example.com/port": "443",
    "/shop/hosts/Local/port": "81",
    "/shop/hosts/Local/routes/0/path": "/",
    "/shop/limits/a.b": "1",
  });
  const defaults = new InMemoryParameterSource({
    upstreams: [{ url: "hidden" }],
    hosts: { Local: { port: 80 }, "localhost:8080": { port: 8080 } },
    limits: { c: 2 },
  });
  const config = await source.withFallback(defaults).load({
    upstreams: t.list({ url: t.string(), weight: t.integer().default(1) }),
    hosts: t.record({ port: t.port(), routes: t.list({ path: t.string() }).optional() }),
    limits: t.record(t.integer(), { merge: true }),
  });
  expect(config).toEqual({
    upstreams: [
      { url: "a", weight: 3 },
      { url: "b", weight: 1 },
    ],
    hosts: {
      "example.com": { port: 443 },
      Local: { port: 81, routes: [{ path: "/" }] },
      "localhost:8080": { port: 8080 },
    },
    limits: { "a.b": 1, c: 2 },
  });
  expect(ssm.listings.map(({ Path }) => Path).sort()).toEqual(["/shop/hosts", "/shop/limits", "/shop/upstreams"]);
});

test("loads a map through a sub-source and a cache, as the whole schema, and by a full name", async () => {
  put({ "/shop/hosts/a.b/port": "1", "/shop/hosts/c/port": "2" });
  const expected = { "a.b": { port: 1 }, c: { port: 2 } };
  const cached = source.withCache().subSource("hosts");
  expect(await cached.load(ports)).toEqual(expected);
  const { received } = ssm;
  expect([await cached.load(ports), ssm.received]).toEqual([expected, received]);
  expect(await source.get("/shop/hosts", ports)).toEqual(expected);
});

test("reads 100 entries of 5 fields ten to a call", async () => {
  const fields = (value) => Object.fromEntries([..."abcde"].map((field) => [field, value]));
  const entries = Object.fromEntries(Array.from({ length: 100 }, (_, index) => [`e${index}`, fields(index)]));
  for (const [name, { a }] of Object.entries(entries))
    for (const field of "abcde") ssm.store.put(`/shop/map/${name}/${field}`, String(a));
  expect(await source.get("map", t.record(fields(t.integer())))).toEqual(entries);
  expect([ssm.listings.length, ssm.calls.length]).toEqual([50, 1 + 50]);
});

test.each(["/shop/hosts", "/shop/hosts/a/port"])("fails, and gives no shorter map, if %s is denied", async (name) => {
  put({ "/shop/hosts/a/port": "1" });
  ssm.store.denied.add(name);
  const chain = source.withFallback(new InMemoryParameterSource({ hosts: { b: { port: 2 } } }));
  await expect(chain.load({ hosts: ports })).rejects.toMatchObject({ errors: [{ code: "SOURCE" }] });
});

test("asks for the one key of a simple collection, and lists nothing", async () => {
  put({ "/shop/hosts": "a,b", "/shop/db/port": "1" });
  const schema = {
    hosts: t.list(t.string()),
    limits: t.record(t.integer()),
    tags: t.set(t.string()).optional(),
    db: { port: t.port() },
  };
  const chain = source.withFallback(new InMemoryParameterSource({ limits: { a: 1 } })).withInterpolation();
  expect(await chain.load(schema, { strict: true })).toEqual({ hosts: ["a", "b"], limits: { a: 1 }, db: { port: 1 } });
  expect(ssm.calls.flat().sort()).toEqual(["/shop/db/port", "/shop/hosts", "/shop/limits", "/shop/tags"]);
  await chain.withCache().explain(schema);
  expect(ssm.listings).toEqual([]);
});
