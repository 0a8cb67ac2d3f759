import { inspect } from "node:util";
import { describeAdapter } from "@parameter-source/conformance";
import { Secret, SourceError, t } from "@parameter-source/core";
import { startOpenLdap } from "@parameter-source/test-servers/openldap";
import { startRelay } from "@parameter-source/test-servers/relay";
import { runScript } from "@parameter-source/test-servers/script";
import { orSkip } from "@parameter-source/test-servers/skip";
import { Client } from "ldapts";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { LdapParameterSource } from "../src/index.ts";

const server = await orSkip(startOpenLdap);
afterAll(() => server?.dispose());

const { url, ldapsUrl, ca, suffix, bindDN, password } = server ?? {};
const [APP, PRIVATE] = [`ou=app,${suffix}`, `ou=private,${suffix}`];
const TRANSPORTS = {
  plain: { url },
  StartTLS: { url, startTLS: true, tls: { ca } },
  ldaps: { url: ldapsUrl, tls: { ca } },
};
const ODD_KEYS = ["a,b", "a+cn=b", "*", "(x)", "#1", " lead", "trail ", "été", 'q"\\;<>=', "x,ou=private"];
const BYTES = Buffer.from([0xff, 0xd8, 0]);

// Every byte is escaped, so that this shares nothing with the escaping under test.
const cn = (name) => `cn=${Buffer.from(name).toString("hex").replace(/../g, "\\$&")}`;
const unit = (dn) => [dn, { objectClass: "organizationalUnit" }];
const setting = (dn, description) => [dn, { objectClass: "device", ...(description && { description }) }];

function open(options) {
  const source = new LdapParameterSource({ url, baseDN: APP, bindDN, password, ...options });
  onTestFinished(() => source.close());
  return source;
}

async function relayed(target = url) {
  const relay = await startRelay(target);
  onTestFinished(relay.dispose);
  return relay;
}

describe.runIf(server)("OpenLDAP", () => {
  beforeAll(() =>
    server.add([
      unit(APP),
      unit(PRIVATE),
      setting(`cn=pin,${PRIVATE}`, "1234"),
      setting(`cn=db,${APP}`),
      setting(`cn=host,cn=db,${APP}`, "tree"),
      setting(`cn=db.host,${APP}`, "flat"),
      setting(`cn=hosts,${APP}`, ["a,1", "b"]),
      setting(`cn=bom,${APP}`, "\ufeffx"),
      ...ODD_KEYS.map((key) => setting(`${cn(key)},${APP}`, `<${key}>`)),
      [
        `cn=ann,${APP}`,
        { objectClass: "inetOrgPerson", sn: "Smith", jpegPhoto: [BYTES], seeAlso: bindDN, userPassword: "hunter2" },
      ],
      [`cn=away,${APP}`, { objectClass: ["referral", "extensibleObject"], ref: `${url}/${PRIVATE}` }],
      [`cn=alias,${APP}`, { objectClass: ["alias", "extensibleObject"], aliasedObjectName: `cn=hosts,${APP}` }],
      [`cn=a\\,link,cn=db,${APP}`, { objectClass: ["alias", "extensibleObject"], aliasedObjectName: `cn=db,${APP}` }],
    ]),
  );

  let stores = 0;
  describe.each(Object.entries(TRANSPORTS))("over %s", (transport, options) => {
    const layout = transport === "ldaps" ? "flat" : "tree";
    describeAdapter({
      name: `the ${layout} layout`,
      test,
      cannotHold: ["empty values"],
      async create(entries) {
        const baseDN = `ou=kit${stores++},${PRIVATE}`;
        const tree = new Map([unit(baseDN)]);
        for (const [key, value] of entries) {
          let dn = baseDN;
          for (const name of layout === "flat" ? [key] : key.split(".")) {
            dn = `${cn(name)},${dn}`;
            if (!tree.has(dn)) tree.set(...setting(dn));
          }
          tree.set(...setting(dn, value));
        }
        await server.add(tree);
        return open({ ...options, baseDN, layout });
      },
      canList: true,
      credentials: server ? [server.password] : [],
      server: {
        url: () => options.url ?? server.url,
        connect: (relayed) => open({ ...options, ...relayed, baseDN: `ou=kit${stores - 1},${PRIVATE}`, layout }),
      },
      breakStore: () => server.stop().then(() => server.start),
    });

    test("never reads a protected entry as absent while the server restarts", async () => {
      const source = open({ ...options, baseDN: PRIVATE });
      const seen = new Set();
      let isRestarting = true;
      const readers = Array.from({ length: 4 }, async (_, index) => {
        while (isRestarting) {
          seen.add(await source.getOptionalString("pin").catch(({ code }) => code));
          await new Promise((resolve) => setTimeout(resolve, index));
        }
      });
      for (let round = 0; round < 4; round++) {
        await server.stop();
        await server.start();
        await expect.poll(() => source.getString("pin"), { timeout: 20_000 }).toBe("1234");
      }
      isRestarting = false;
      await Promise.all(readers);
      expect([...seen].sort()).toEqual(["1234", "SOURCE"]);
      await server.stop();
      await server.start();
      expect(await source.getString("pin")).toBe("1234");
    });

    test.each(["reset", "close"])("reads on after a proxy has dropped the idle connection (%s)", async (how) => {
      const relay = await relayed(options.url);
      const source = open({ ...options, url: relay.url, baseDN: PRIVATE });
      await source.getString("pin");
      relay.forget(how);
      expect(await source.getString("pin")).toBe("1234");
      relay.forget(how);
      expect(await source.keysBeneath("pin")).toEqual([]);
      expect(relay.connections).toBe(3);
    });

    test("lets a script exit by itself", async () => {
      const script = `
        import { LdapParameterSource } from "./dist/index.mjs";
        console.log(await new LdapParameterSource(${JSON.stringify({ ...options, baseDN: PRIVATE, bindDN, password })}).getString("pin"));`;
      expect(await runScript(script)).toEqual({ status: 0, stdout: "1234\n", stderr: "" });
    });
  });

  test("has three layouts", async () => {
    const layouts = [
      "tree",
      "flat",
      () => ({ dn: "cn=ann", attribute: "SN" }),
      (key, escapeValue) => ({ dn: `cn=${escapeValue(key)},${APP}` }),
    ];
    expect(await Promise.all(layouts.map((layout) => open({ layout }).getString("db.host")))).toEqual([
      "tree",
      "flat",
      "Smith",
      "flat",
    ]);
    expect(open().locate("db.host").spelling).toBe(`description of cn=host,cn=db,${APP}`);
  });

  test("reads beneath the base a layout's DN that only looks full", async () => {
    const domain = (dn) => [dn, { objectClass: "domain" }];
    await server.add([
      domain(`dc=eu,${APP}`),
      domain(`dc=org,${APP}`),
      setting(`cn=a,dc=eu,${APP}`, "eu"),
      setting(`cn=a,dc=org,${APP}`, "org"),
      setting(`${cn("a,dc=x")},${APP}`, "comma"),
    ]);
    const source = open({ layout: (dn) => ({ dn }) });
    const values = {
      "cn=a\\,dc=x": "comma",
      "cn=a,dc=eu": "eu",
      "cn=a, DC=org": "org",
      "cn=b,dc=eu": undefined,
      [`cn=pin,${PRIVATE}`]: "1234",
    };
    for (const [dn, value] of Object.entries(values)) expect(await source.getOptionalString(dn)).toBe(value);
    expect(source.locate("cn=a\\,dc=x").spelling).toBe(`description of cn=a\\,dc=x,${APP}`);
  });

  test("pauses ever longer after a wrong password, and recovers when it is right", async () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => vi.useRealTimers());
    const [relay, user] = [await relayed(), `cn=late,${suffix}`];
    const source = open({ url: relay.url, bindDN: user });
    async function bindsAfterReadingFor(seconds) {
      for (let second = 0; second < seconds; second++) {
        await expect(source.getString("db.host")).rejects.toThrow("invalid credentials");
        vi.advanceTimersByTime(1000);
      }
      return Buffer.concat(relay.sent).toString().split(password).length - 1;
    }
    expect(await bindsAfterReadingFor(30)).toBe(2);
    expect(await bindsAfterReadingFor(870)).toBe(4);
    await server.add([[user, { objectClass: "person", sn: "late", userPassword: password }]]);
    await expect(source.getString("db.host")).rejects.toThrow("the next bind is in 215s");
    vi.advanceTimersByTime(215_000);
    expect(await source.getString("db.host")).toBe("tree");
  });

  test("keeps odd keys as text", async () => {
    const source = open();
    expect(await Promise.all(ODD_KEYS.map((key) => source.getString(key)))).toEqual(ODD_KEYS.map((key) => `<${key}>`));
    for (const key of ["host,cn=db", "h*", "db", "db..host", "\ud800", "a\0"])
      expect(await source.getOptionalString(key)).toBeUndefined();
  });

  test("reads lists, bytes, passwords and attributes by any name", async () => {
    const ann = (place) => open({ layout: (attribute) => ({ dn: "cn=ann", attribute, ...place }) });
    expect(await open({ valueAttribute: "DESCRIPTION" }).get("hosts", t.list(t.string(), { sorted: true }))).toEqual([
      "a,1",
      "b",
    ]);
    expect(await open().getString("bom")).toBe("\ufeffx");
    expect(await ann({ list: true }).getStringList("seealso")).toEqual([bindDN]);
    expect([await ann().getObject("JPEGphoto"), await ann({ binary: true }).getObject("sn")]).toEqual([
      BYTES,
      Buffer.from("Smith"),
    ]);
    expect([
      await ann().getString("surname"),
      await ann().getString("2.5.4.4"),
      await ann().getOptionalString("mail"),
    ]).toEqual(["Smith", "Smith", undefined]);
    expect(await ann().getObject("userPassword")).toBeInstanceOf(Secret);
  });

  test.each([
    ["a wrong base DN", { baseDN: `ou=nope,${suffix}` }, "db.host", "base DN"],
    ["a wrong password", { password: new Secret(`${password}x`) }, "db.host", "invalid credentials"],
    ["an empty password", { password: "" }, "db.host", "password is empty"],
    ["no password", { password: undefined }, "db.host", "password is empty"],
    ["an untrusted certificate with ldaps", { url: ldapsUrl }, "db.host", "certificate"],
    ["an untrusted certificate with StartTLS", { startTLS: true }, "db.host", "certificate"],
    [
      "a certificate of another host",
      { ...TRANSPORTS.StartTLS, tls: { ca, servername: "other.test" } },
      "db.host",
      "altnames",
    ],
    ["a referral", {}, "away.x", "referral"],
    ["an alias for a base", { baseDN: `cn=alias,${APP}` }, "x", "alias"],
    ["an alias", {}, "alias", "alias"],
    ["an entry beneath an alias", {}, "db.a,link.host", `cn=a\\2clink,cn=db,${APP} is an alias`],
    ["an entry far beneath an alias", {}, "alias.a.b.c", `cn=alias,${APP} is an alias`],
    [
      "an entry beneath an alias, by a layout function",
      { layout: () => ({ dn: "cn=host, cn=a\\,link, cn=db" }) },
      "x",
      "is an alias",
    ],
    [
      "a hidden subtree, with probeKey",
      { baseDN: PRIVATE, bindDN: undefined, password: undefined, probeKey: "pin" },
      "x",
      "probe key",
    ],
  ])("%s is an error", async (_name, options, key, cause) => {
    const error = await open(options)
      .getOptionalString(key)
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(SourceError);
    expect(error.message).toContain(cause);
    expect(inspect(error, { depth: 9, showHidden: true })).not.toContain(password);
  });

  test("a key that is too long, or beneath an alias, fails alone", async () => {
    const source = open({ bindDN: undefined, password: undefined });
    const keys = ["x".repeat(300_000), "alias.x", "db.host", "db.none.x"];
    expect(await Promise.all(keys.map((key) => source.getOptionalString(key).catch(({ code }) => code)))).toEqual([
      "SOURCE",
      "SOURCE",
      "tree",
      undefined,
    ]);
  });

  test("a ranged attribute, as Active Directory sends it, is an error", async () => {
    const relay = await relayed();
    await server.add([[`cn=ranged,${APP}`, { objectClass: "device", "description;lang-aaaaa": "first" }]]);
    // OpenLDAP never sends a range, so an option of the same length is changed into one on the wire.
    relay.rewrite = (chunk) => Buffer.from(chunk.toString("latin1").replace(";lang-aaaaa", ";range=0-99"), "latin1");
    await expect(open({ url: relay.url }).getOptionalString("ranged")).rejects.toThrow("only a range");
  });

  test.each([{}, TRANSPORTS.StartTLS])("a silent server is an error, from which it recovers (%#)", async (options) => {
    const relay = await relayed();
    const source = open({ ...options, url: relay.url, timeout: "3s" });
    for (let round = 0; round < 2; round++) {
      relay.isSilent = true;
      await expect(source.getOptionalString("db.host")).rejects.toThrow("timed out");
      relay.isSilent = false;
      expect(await source.getString("db.host")).toBe("tree");
    }
  });

  test("200 concurrent first reads share one connection and one bind", async () => {
    const relay = await relayed();
    const source = open({ url: relay.url });
    await Promise.all(Array.from({ length: 200 }, (_, index) => source.getOptionalString(`k${index}`)));
    expect([relay.connections, Buffer.concat(relay.sent).toString().split(password).length - 1]).toEqual([1, 1]);
  });

  test("leaves a borrowed client open, and does not let it read anonymously after a drop", async () => {
    const client = new Client({ url });
    onTestFinished(() => client.unbind());
    await client.bind(bindDN, password);
    const borrow = () => new LdapParameterSource({ client, baseDN: PRIVATE });
    const [closed, source] = [borrow(), borrow()];
    await closed.close();
    expect(await source.getString("pin")).toBe("1234");
    await server.stop();
    await server.start();
    await expect(source.getOptionalString("pin")).rejects.toThrow("and with it the bind");
    await client.bind(bindDN, password);
    expect(await source.getString("pin")).toBe("1234");
  });

  test.each([
    { tls: { ca } },
    { bindDN: undefined },
    { url: `ldap://me:${password}@127.0.0.1` },
    { url: ldapsUrl, startTLS: true },
    { layout: "deep" },
    { baseDN: "" },
    { url: undefined, bindDN: undefined, client: {} },
    { url: undefined, bindDN: undefined, client: { search() {}, starttls() {} } },
  ])("refuses options that would not do what they say (%#)", (options) =>
    expect(() => open(options)).toThrow(
      expect.objectContaining({ code: "USAGE", message: expect.not.stringContaining(password) }),
    ),
  );
});
