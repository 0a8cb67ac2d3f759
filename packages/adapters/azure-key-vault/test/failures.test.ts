import { once } from "node:events";
import { refusal } from "@parameter-source/test-servers/azure-key-vault";
import { describe, expect, test } from "vitest";
import { failureOf, open, put, vault } from "./support.ts";

const reply = (status, type, body) => (_, response) => response.writeHead(status, { "content-type": type }).end(body);

function dropped(_, response) {
  response.writeHead(200, { "content-type": "application/json", "content-length": 100 });
  response.write('{"value": "hunter2', () => response.destroy());
}

const FAULTS = [
  ["a denial", refusal(403, "Forbidden", "ForbiddenByRbac"), "Key Vault Secrets User"],
  ["a firewall", refusal(403, "Forbidden", "ForbiddenByFirewall"), "firewall"],
  ["a closed network", refusal(403, "Forbidden", "ForbiddenByConnection"), "private endpoints"],
  ["a refused token", refusal(401, "Unauthorized"), "tenant"],
  ["another host's 404", reply(404, "text/html", "<p>hunter2"), "check url (HTTP 404)"],
  ["an outage with no body", reply(503, "text/plain", ""), "out of service (HTTP 503)"],
  ["JSON that is cut short", reply(200, "application/json", '{"value": "hunter2'), "cut short"],
  ["a connection lost in the answer", dropped, "cut short"],
  ["a login page", reply(200, "text/html", "<p>hunter2"), "not from a vault"],
  ["an empty answer", reply(200, "application/json", "{}"), "not from a vault"],
];

describe.each([
  ["a read", { names: { a: "a" } }, "/secrets/a"],
  ["a listing", { prefix: "" }, "/secrets?"],
  ["a later page", { prefix: "" }, "skiptoken"],
  ["the listing of deleted secrets", { prefix: "" }, "/deletedsecrets"],
])("in %s", (_, options, part) => {
  test.each(FAULTS)("%s is an error that names the cause", async (_, fault, cause) => {
    for (let at = 0; at < 30; at++) put({ [`k${at}`]: "1" });
    vault.fault = (url) => url.includes(part) && fault;
    expect(await failureOf(open(options))).toContain(cause);
  });
});

test.each([
  [{ a: { state: "disabled" } }, "the secret is disabled"],
  [{ a: { state: "deleted" } }, "deleted"],
  [{ a: { state: "denied" } }, "the permission Get"],
])("the secret %j is an error, however it is read", async (secrets, cause) => {
  put(secrets);
  for (const options of [{ secretName: "a" }, { names: { a: "a" } }, { prefix: "" }]) {
    expect(await failureOf(open(options))).toContain(cause);
  }
});

test("a named secret that is missing, or is no JSON, is an error", async () => {
  expect(await failureOf(open({ names: { a: "a" } }))).toContain("no such secret in this vault");
  put({ a: "hunter2" });
  expect(await failureOf(open({ secretName: "a" }))).toContain("give names or prefix");
});

test("a prefix needs the right to list", async () => {
  vault.permissions.delete("list");
  expect(await failureOf(open({ prefix: "" }))).toContain("the permission List");
});

test("a credential's failure keeps its words", async () => {
  const credential = { getToken: () => Promise.reject(new Error("no managed identity was found")) };
  expect(await failureOf(open({ credential, prefix: "" }))).toContain("no managed identity was found");
});

test("a vault that is gone is an error", async () => {
  await vault.dispose();
  expect(await failureOf(open({ prefix: "" }))).toContain(
    "cannot be reached: check url and the network (ECONNREFUSED)",
  );
});

test("a quota that stays used up is named at the deadline", async () => {
  vault.traffic.quota.calls = 0;
  expect(await failureOf(open({ secretName: "a", timeout: "2s" }))).toMatch(/timed out.*quota is used up/);
});

describe("a later page", () => {
  const fill = () => put(Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`k${at}`, "1"])));

  test("that is throttled is asked for again, and the earlier ones are not", async () => {
    fill();
    const faults = [refusal(429, "Throttled")];
    vault.fault = (url) => url.includes("skiptoken=2") && faults.shift();
    expect(await open({ prefix: "", ignoreDeleted: true }).getString("k29")).toBe("1");
    expect(vault.calls).toEqual([...Array(4).fill("/secrets"), "/secrets/k29/"]);
  });

  test("that stalls is given up at the deadline, with its connection", async () => {
    fill();
    const closings = [];
    vault.fault = (url) => url.includes("skiptoken") && ((_, response) => closings.push(once(response, "close")));
    expect(await failureOf(open({ prefix: "", timeout: "2s" }))).toContain("timed out");
    expect(await Promise.all(closings)).toHaveLength(1);
  });
});
