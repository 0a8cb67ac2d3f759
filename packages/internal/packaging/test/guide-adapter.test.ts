import { once } from "node:events";
import { symlinkSync } from "node:fs";
import { createServer } from "node:http";
import { resolve } from "node:path";
import { describeAdapter } from "@parameter-source/conformance";
import { Secret } from "@parameter-source/core";
import { keySpelling } from "@parameter-source/core/keys";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { afterAll, expect, test } from "vitest";
import { blocksIn, run, TSC } from "./support.ts";

const TOKEN = "kit-t0ken-4815";
const PAGE_SIZE = 100;

const { label, code } = blocksIn("docs/writing-an-adapter.md").find((block) => block.label === "kv-source.mts");
const folder = scratchFolder();
afterAll(folder.remove);
symlinkSync(resolve("node_modules"), `${folder.path}/node_modules`);
// The test of the docs checks its types.
await run(folder.path, process.execPath, TSC, "--noCheck", "--module", "nodenext", folder.write(label, code));
const { KvParameterSource } = await import(`${folder.path}/kv-source.mjs`);

let [stored, acceptedToken] = [new Map(), TOKEN];
const server = createServer(({ url, headers }, response) => {
  if (headers.authorization !== `Bearer ${acceptedToken}`) return response.writeHead(403).end();
  const { pathname, searchParams } = new URL(url, "http://store");
  if (pathname === "/names") {
    const names = [...stored.keys()].filter((name) => name.startsWith(searchParams.get("start")));
    const end = Number(searchParams.get("page")) + PAGE_SIZE;
    const next = end < names.length ? String(end) : undefined;
    return response.end(JSON.stringify({ names: names.slice(end - PAGE_SIZE, end), next }));
  }
  const value = stored.get(decodeURIComponent(pathname.slice("/values/".length)));
  response.writeHead(value === undefined ? 404 : 200).end(value);
});
await once(server.listen(0, "127.0.0.1"), "listening");
afterAll(() => server.close().closeAllConnections());

const url = `http://127.0.0.1:${server.address().port}`;
const { nameOf } = keySpelling({ prefix: "shop/", separator: "/" });
const connect = (options) => new KvParameterSource({ ...options, token: new Secret(TOKEN), prefix: "shop/" });

test("the guide's remote adapter is under 100 lines", () => {
  expect(code.split("\n").length).toBeLessThan(100);
});

describeAdapter({
  name: "the guide's remote adapter",
  test,
  create(entries) {
    stored = new Map(Array.from(entries, ([key, value]) => [nameOf(key), value]));
    return connect({ url });
  },
  breakStore() {
    acceptedToken = "another";
    return () => {
      acceptedToken = TOKEN;
    };
  },
  breakValue(_source, key) {
    stored.set(nameOf(key), Buffer.from([0xff]));
  },
  canList: true,
  credentials: [TOKEN],
  server: { url, connect },
});
