import { TOKEN } from "@parameter-source/test-servers/google-secret-manager";
import { describe, expect, test } from "vitest";
import { access } from "./loopback-client.ts";
import { failureOf, google, newClient, open, put } from "./support.ts";

describe.each([{ secretId: "a" }, { names: { a: "a" } }])("with %o", (options) => {
  test.each([
    [{ state: "DISABLED" }, "this version is disabled"],
    [{ state: "DESTROYED" }, "this version is destroyed"],
    [{ data: "12345678", dataCrc32c: 0xe3069283 }, "cut short"],
    [{ data: Uint8Array.of(0xff) }, "not UTF-8"],
    [{}, "holds no value"],
  ])("the newest version %o is an error, and no older one stands in", async (a, cause) => {
    put({ a: '{ "a": "hunter2" }' });
    put({ a });
    expect(await failureOf(open(options))).toContain(cause);
  });

  test("a missing secret or version is an error", async () => {
    expect(await failureOf(open(options))).toContain("no such secret");
    put({ a: "{}" });
    expect(await failureOf(open({ ...options, version: 2 }))).toContain("no such version");
  });

  test("a denial and a wrong project name the role", async () => {
    expect(await failureOf(open({ ...options, project: "other" }))).toMatch(/secretAccessor, and check project/);
    google.denied.add("a");
    expect(await failureOf(open(options))).toContain("roles/secretmanager.secretAccessor");
  });
});

test.each([
  [{ code: 7, reason: "SERVICE_DISABLED" }, "enable secretmanager.googleapis.com", 1],
  [{ code: 7, reason: "BILLING_DISABLED" }, "billing", 1],
  [{ code: 7, reason: "SECURITY_POLICY_VIOLATED" }, "VPC Service Controls", 1],
  [{ code: 7, reason: "ACCESS_TOKEN_SCOPE_INSUFFICIENT" }, "access scopes", 1],
  [{ code: 16 }, "GOOGLE_APPLICATION_CREDENTIALS", 1],
  [{ code: 9 }, "FAILED_PRECONDITION: refused", 1],
  [{ code: 13 }, "INTERNAL", 3],
])("%o is an error that names the cause", async (fault, cause, calls) => {
  google.fault = () => ({ ...fault, details: `refused ${TOKEN}` });
  expect(await failureOf(open({ secretId: "a" }))).toContain(cause);
  expect(google.calls).toHaveLength(calls);
});

test.each([
  ["a quota", () => Object.assign(google.traffic.quota, { calls: 0 }), /timed out.*quota of access requests/],
  ["a stall", () => Object.assign(google.traffic, { latency: Infinity }), /timed out/],
  ["an outage", () => google.dispose(), /timed out.*UNAVAILABLE/],
])("%s is named at the deadline", async (_, begin, message) => {
  await begin();
  expect(await failureOf(open({ secretId: "a", timeout: "2s" }))).toMatch(message);
});

describe("credentials that are not to be found", () => {
  const MISSING = "Could not load the default credentials";
  function lose() {
    const auth = { ...access.options.auth, getClient: () => Promise.reject(new Error(MISSING)) };
    access.options = { ...access.options, auth, sslCreds: undefined };
  }

  test("are looked for again by the source's own client", async () => {
    put({ a: "1" });
    lose();
    const source = open({ names: { a: "a" } });
    expect(await failureOf(source)).toContain(MISSING);
    access.options = google.clientOptions();
    expect(await source.getString("a")).toBe("1");
  });

  test("are an error on the user's client, and no unhandled rejection", async () => {
    lose();
    expect(await failureOf(open({ client: newClient(), secretId: "a" }))).toContain(MISSING);
  });
});
