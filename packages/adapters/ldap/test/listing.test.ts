import { startOpenLdap } from "@parameter-source/test-servers/openldap";
import { startRelay } from "@parameter-source/test-servers/relay";
import { orSkip } from "@parameter-source/test-servers/skip";
import { Client } from "ldapts";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { LdapParameterSource } from "../src/index.ts";

const server = await orSkip(startOpenLdap);
afterAll(() => server?.dispose());

const { url, suffix, bindDN, password } = server ?? {};
const ALIAS = { objectClass: ["alias", "extensibleObject"], aliasedObjectName: suffix };
const REFERRAL = { objectClass: ["referral", "extensibleObject"], ref: `${url}/${suffix}` };

const cn = (name) => `cn=${Buffer.from(name).toString("hex").replace(/../g, "\\$&")}`;
const range = (length, make) => Array.from({ length }, (_, index) => make(index));
const listed = async (source, key) => (await source.keysBeneath(key)).sort();

let stores = 0;

/** Stores each key with the value `v`, then `others` by relative DN. It reads as a user with the default limits. */
async function storing(layout, keys, others = {}) {
  const baseDN = `ou=store${stores++},${suffix}`;
  const entries = new Map([[baseDN, { objectClass: "organizationalUnit", description: "the base" }]]);
  for (const key of keys) {
    let dn = baseDN;
    for (const name of layout === "flat" ? [key] : key.split(".")) {
      dn = `${cn(name)},${dn}`;
      if (!entries.has(dn)) entries.set(dn, { objectClass: "device" });
    }
    entries.get(dn).description = "v";
  }
  await server.add([...entries, ...Object.entries(others).map(([dn, entry]) => [`${dn},${baseDN}`, entry])]);
  return (options) => {
    const source = new LdapParameterSource({ url, bindDN, password, baseDN, layout, ...options });
    onTestFinished(() => source.close());
    return source;
  };
}

describe.runIf(server).each(["tree", "flat"])("listing in the %s layout", (layout) => {
  test("gives the keys beneath a key that have a value, with the head as it was asked", async () => {
    const keys = ["db", "db.Host", "db.a.b", "db[0]", "db[0][1]", "db[1].x", "dbx.a", "x.db.a", "x.db[0]"];
    const open = await storing(layout, keys);
    expect(await listed(open(), "DB")).toEqual(["DB.Host", "DB.a.b", "DB[0]", "DB[0][1]", "DB[1].x"]);
    expect(await listed(open(), "db[0]")).toEqual(["db[0][1]"]);
    expect(await listed(open({ valueAttribute: "2.5.4.13" }), "x.db")).toEqual(["x.db.a", "x.db[0]"]);
    expect(await listed(open(), "")).toEqual(keys);
    for (const key of ["d", "none.db", "db..a", "\ud800", "a\0"]) expect(await listed(open(), key)).toEqual([]);
  });

  test("keeps odd names as text", async () => {
    const names = ["a,b", "a+cn=b", "*", "(x)", "#1", "été", "😀", 'q"\\;<>=', "a b", "trail "];
    const source = (
      await storing(
        layout,
        names.flatMap((name) => [`${name}.${name}`, `${name}[0]`]),
      )
    )();
    for (const name of names) {
      const keys = await listed(source, name);
      expect(keys).toEqual([`${name}.${name}`, `${name}[0]`]);
      for (const key of keys) expect(await source.getString(key)).toBe("v");
    }
  });

  test("takes names from the DN, and not from another cn of an entry", async () => {
    const other = { objectClass: "device", cn: ["other", "db.x", "db[9]"], description: "v" };
    expect(await listed((await storing(layout, ["db.a"], { "cn=other": other }))(), "db")).toEqual(["db.a"]);
  });

  test("is whole at the server's limit of 500 entries, and an error above it", async () => {
    const keys = (head, length) => range(length, (index) => `${head}.k${index}`);
    const source = (await storing(layout, [...keys("fits", 500), ...keys("over", 501)]))();
    expect(await listed(source, "fits")).toEqual(keys("fits", 500).sort());
    await expect(source.keysBeneath("over")).rejects.toThrow("raise its size limit");
  });

  test.each([
    ["an alias", ALIAS],
    ["a referral", REFERRAL],
  ])("fails for %s beneath the key, but not beside it", async (what, entry) => {
    const others = { [layout === "tree" ? "cn=x,cn=a" : "cn=a.x"]: entry, "cn=b[0]": entry, "cn=away": entry };
    const source = (await storing(layout, ["a.k", "b.k", "c.k"], others))();
    for (const key of layout === "tree" ? ["a", "b", "away", "away.x"] : ["a", "b"]) {
      await expect(source.keysBeneath(key)).rejects.toThrow(what);
    }
    expect(await listed(source, "c")).toEqual(["c.k"]);
  });

  test("has the guards of a lookup", async () => {
    const open = await storing(layout, ["db.a"]);
    const relay = Object.assign(await startRelay(url), { isSilent: true });
    onTestFinished(relay.dispose);
    await expect(open({ url: relay.url, timeout: "300ms" }).keysBeneath("db")).rejects.toThrow("timed out");
    await expect(open({ probeKey: "probe" }).keysBeneath("db")).rejects.toThrow("the probe key probe is absent");
    await expect(open({ baseDN: `ou=nope,${suffix}` }).keysBeneath("db")).rejects.toThrow("base DN");
    await expect(open().keysBeneath("x".repeat(300_000))).rejects.toThrow("longer than");
  });

  test("works through a borrowed client", async () => {
    const client = new Client({ url });
    onTestFinished(() => client.unbind());
    const open = await storing(layout, ["db.a", "db[0]"]);
    expect(await listed(open({ url: undefined, bindDN: undefined, client }), "db")).toEqual(["db.a", "db[0]"]);
  });
});

describe.runIf(server)("listing", () => {
  test("goes level by level in a tree that is over the limit, without flooding an anonymous connection", async () => {
    const keys = range(300, (index) => [`big.e${index}.a`, `big.e${index}.b`, `big[${index}].a`]).flat();
    const open = await storing("tree", keys);
    expect(await listed(open({ bindDN: undefined, password: undefined }), "big")).toEqual(keys.sort());
  });

  test.each([
    ["cn=example.com,cn=hosts", "device"],
    ["ou=main,cn=hosts", "organizationalUnit"],
  ])("fails for the value at %s, to which no key of a tree leads", async (dn, objectClass) => {
    const open = await storing("tree", ["hosts.a"], { [dn]: { objectClass, description: "v" } });
    await expect(open().keysBeneath("hosts")).rejects.toThrow(`no key leads to ${dn}`);
  });

  test("is not offered with a layout function", async () => {
    expect((await storing("tree", []))({ layout: () => undefined }).keysBeneath).toBeUndefined();
  });
});
