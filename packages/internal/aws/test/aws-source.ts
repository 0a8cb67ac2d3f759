import { createRequire } from "node:module";
import { inspect } from "node:util";
import { setLogger } from "@parameter-source/core";
import { startCredentials } from "@parameter-source/test-servers/aws-credentials";
import { build } from "esbuild";
import { afterEach, beforeEach, describe, expect, inject, onTestFinished, test, vi } from "vitest";
import { MANIFEST, newProject, setEnvironment, useServer } from "./support.ts";

const require = createRequire(import.meta.url);
const TOKEN = "pl4nted/Sessi0n+T0ken=";

const refusal = (status, type, message, headers) => (request, response) =>
  response
    .writeHead(status, headers)
    .end(JSON.stringify({ __type: type, message: typeof message === "function" ? message(request) : message }));
const expired = refusal(400, "InvalidSignatureException", "Signature expired: 20260101T000000Z is now earlier than…");
const headersOf = ({ headers }) =>
  Object.entries(headers)
    .map((header) => header.join(":"))
    .join("\n");

/**
 * What every AWS adapter does alike. `start` gives a stand-in on which `new Source(options)` reads `a` as `1`, and
 * `Client` is the SDK's client.
 */
export function describeAwsSource({ Source, options, Client, start }) {
  let server = null;
  beforeEach(async () => {
    server = await start();
    useServer(server);
  });
  afterEach(() => server.dispose());

  function open(more) {
    const source = new Source({ ...options, ...more });
    onTestFinished(() => source.close());
    return source;
  }

  async function useCredentials(kind, settings) {
    const credentials = Object.assign(await startCredentials(kind), settings);
    onTestFinished(credentials.dispose);
    setEnvironment(credentials.env);
    return credentials;
  }

  const IMPORT = `import { ${Source.name} } from "${MANIFEST.name}";`;
  const reading = (more) => `new ${Source.name}(${JSON.stringify({ ...options, ...more })}).getString("a")`;
  const printing = (more) => `${IMPORT} console.log(await ${reading(more)}.catch((error) => error.message));`;

  test("runs on the SDK that it should, and the oldest is the start of the peer range", async () => {
    const { name, folder } = inject("sdk");
    const send = vi.spyOn(require(folder)[Client.name].prototype, "send");
    onTestFinished(() => send.mockRestore());
    await open().getString("a");
    expect(send).toHaveBeenCalledOnce();
    expect(MANIFEST.devDependencies["oldest-sdk"]).toBe(`npm:${name}@${MANIFEST.peerDependencies[name].slice(1)}`);
  });

  describe("retries", () => {
    const inAnHour = new Date(Date.now() + 3_600_000).toUTCString();

    test.each([
      ["an expired signature", expired],
      ["a clock that is off", refusal(400, "InvalidSignatureException", "not yet current", { date: inAnHour })],
      ["a request that timed out", refusal(400, "RequestTimeoutException", "too slow")],
      ["a fault of the server", refusal(500, "InternalServiceError", "oops")],
      ["a gateway's page", (_request, response) => response.writeHead(502).end("<h1>Bad Gateway</h1>")],
      ["a dropped connection", (request) => request.socket.destroy()],
    ])("%s", async (_what, fault) => {
      server.faults.push(fault);
      expect([await open().getString("a"), server.received]).toEqual(["1", 2]);
    });

    test("three times in all, however often it is throttled between", async () => {
      const throttled = refusal(400, "ThrottlingException", "Rate exceeded");
      server.faults.push(throttled, throttled, expired, expired, expired);
      await expect(open().getString("a")).rejects.toThrow("Signature expired");
      expect(server.received).toBe(5);
    });

    test("no signature that is wrong", async () => {
      server.faults.push(refusal(400, "InvalidSignatureException", "The signature does not match"));
      await expect(open().getString("a")).rejects.toThrow("does not match");
      expect(server.received).toBe(1);
    });
  });

  test.each([
    [
      "quotes the canonical request",
      "InvalidSignatureException",
      (request) => `No match.\n\nThe Canonical String for this request should have been\n'POST\n${headersOf(request)}'`,
    ],
    ["quotes the headers", "IncompleteSignatureException", (request) => `No match.\n${headersOf(request)}`],
    ["quotes them as JSON", "BadRequest", ({ headers }) => `No match. ${JSON.stringify(headers)}`],
    ["quotes them as a list", "BadRequest", () => `No match. ${JSON.stringify(["X-Amz-Security-Token", TOKEN])}`],
    ["quotes them as XML", "BadRequest", () => `No match. <X-Amz-Security-Token>${TOKEN}</X-Amz-Security-Token>`],
    ["only has the request hanging from it", "UnrecognizedClientException", "No match."],
  ])("shows no session token from an error that %s", async (_what, name, message) => {
    setEnvironment({ AWS_SESSION_TOKEN: TOKEN });
    const logged = [];
    setLogger({ debug: (line) => logged.push(line) });
    onTestFinished(() => setLogger(undefined));
    server.faults.push(refusal(400, name, message, { "x-amzn-requestid": "r-1" }));
    const error = await open()
      .getString("a")
      .catch((error) => error);
    expect(error.message).toContain(`${name}: No match.`);
    expect(error.cause).toMatchObject({ name, $metadata: { httpStatusCode: 400, requestId: "r-1" } });
    expect(inspect([error, logged], { depth: 20, showHidden: true })).not.toContain(TOKEN);
  });

  test.each([
    ["web identity", false],
    ["web identity", true],
    ["container", true],
  ])("recovers from a stalled request for %s credentials (in mid-reply: %s)", async (kind, stallsInMidReply) => {
    const credentials = await useCredentials(kind, { stalls: 1, stallsInMidReply });
    const source = open({ timeout: "2s" });
    await expect(source.getString("a")).rejects.toThrow("timed out");
    await expect.poll(() => source.getString("a"), { timeout: 20_000 }).toBe("1");
    const { received } = credentials;
    for (let read = 0; read < 10; read++) expect(await source.getString("a")).toBe("1");
    // They are kept from now on, though the SDK may still retry the request that was given up.
    expect(credentials.received - received).toBeLessThan(5);
  });

  test("lets a call finish though an earlier one times out", async () => {
    const source = open({ timeout: "4s" });
    server.faults.push(() => {});
    const first = source.getString("a").catch((error) => error.message);
    await new Promise((resolve) => setTimeout(resolve, 3000));
    server.faults.push((request, response) => first.then(() => refusal(400, "Late", "still here")(request, response)));
    await expect(source.getString("a")).rejects.toThrow("Late: still here");
    expect([await first, server.received]).toEqual([expect.stringContaining("timed out"), 2]);
  });

  test("names a stall, and throttling that lasts", async () => {
    server.latency = Infinity;
    await expect(open({ timeout: "300ms" }).getString("a")).rejects.toThrow("timed out: no answer within 0.3s");
    server.callsPerSecond = 0;
    await expect(open({ timeout: "3s" }).getString("a")).rejects.toThrow(/timed out.*ThrottlingException/);
  });

  test("ends a call that is under way when it is closed", async () => {
    server.latency = Infinity;
    const source = open();
    const read = source.getString("a").catch((error) => error.message);
    await vi.waitFor(() => expect(server.received).toBe(1), { timeout: 20_000 });
    await source.close();
    expect(await read).toContain("the source is closed");
  });

  test("leaves a borrowed client open, after a timeout too", async () => {
    const client = new Client({});
    onTestFinished(() => client.destroy());
    const destroy = vi.spyOn(client, "destroy");
    server.latency = Infinity;
    await expect(open({ client, timeout: "100ms" }).getString("a")).rejects.toThrow("timed out");
    server.latency = 0;
    const source = open({ client });
    expect(await source.getInteger("a")).toBe(1);
    await source.close();
    expect(destroy).not.toHaveBeenCalled();
    expect(() => open({ client, region: "eu-west-1" })).toThrow("give client or region, not both");
  });

  test("says what to pass in place of what is no client", () => {
    for (const client of [Client, { region: "eu-west-1" }, { getParameters() {}, getSecretValue() {} }]) {
      expect(() => open({ client })).toThrow(
        expect.objectContaining({ code: "USAGE", message: expect.stringContaining("version 3") }),
      );
    }
  });

  describe("a program", () => {
    test.each([
      ["prints the value", {}, /^1\n$/],
      ["names missing credentials", { AWS_ACCESS_KEY_ID: undefined }, /no AWS credentials/],
      ["names a missing region", { AWS_REGION: undefined }, /no AWS region/],
    ])("%s, and exits by itself", async (_what, env, output) => {
      setEnvironment(env);
      const { node, write } = newProject();
      expect((await node(write("main.mjs", printing()))).stdout).toMatch(output);
    });

    test.each([false, true])("exits though STS always stalls (in mid-reply: %s)", async (stallsInMidReply) => {
      const credentials = await useCredentials("web identity", { stalls: Infinity, stallsInMidReply });
      const { node, write } = newProject();
      const program = `import "${inject("sdk").name}"; ${printing({ timeout: "3s" })}`;
      expect((await node(write("main.mjs", program))).stdout).toContain("timed out");
      expect(credentials.received).toBe(1);
    });

    test("works under Jest's CommonJS", async () => {
      const { node, write } = newProject();
      write("package.json", "{}");
      write(
        "main.test.js",
        `const { ${Source.name} } = require("${MANIFEST.name}");
        test("reads", async () => expect(await ${reading()}).toBe("1"), 40_000);`,
      );
      const jest = require.resolve("jest/bin/jest");
      // What is linked here is not in a node_modules folder, so Jest would compile it.
      expect((await node(jest, "--transform={}")).stderr).toMatch(/Tests: +1 passed/);
    });

    test("works when esbuild has split it into chunks", async () => {
      const { node, write, path } = newProject();
      await build({
        entryPoints: [write("main.mjs", printing())],
        outdir: `${path}/out`,
        outExtension: { ".js": ".mjs" },
        bundle: true,
        splitting: true,
        format: "esm",
        platform: "node",
        // Any ES bundle of the SDK needs this.
        banner: { js: 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);' },
      });
      expect((await node("out/main.mjs")).stdout).toBe("1\n");
    });
  });
}
