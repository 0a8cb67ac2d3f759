import { expect, test } from "vitest";
import { t } from "../src/index.ts";
import { errorOf, Store } from "./support.ts";

/** Spells `db.url` as `/shop/db/url`, and records what it is asked to spell. */
class Slashes extends Store {
  located = [];

  locate(key) {
    this.located.push(key);
    return { spelling: `/shop/${key.replaceAll(".", "/")}` };
  }

  keys() {
    return Array.from(this.values.keys(), (key) => `/shop/${key.replaceAll(".", "/")}`);
  }
}

class Saying extends Slashes {
  keyDialect() {
    return { prefix: "/shop/", separator: "/" };
  }
}

class Colons extends Saying {
  locate(key) {
    this.located.push(key);
    return { spelling: key.replaceAll(".", ":") };
  }

  keys() {
    return Array.from(this.values.keys(), (key) => key.replaceAll(".", ":"));
  }
}

test.each([
  ["says how it spells keys", Saying, false],
  ["does not say", Slashes, true],
  ["spells them otherwise than its base class says", Colons, true],
])("a map is read from an adapter that %s", (_, Adapter, isAskedForExample) => {
  const source = new Adapter({ "limits.a": "1", "limits.b": "2" });
  expect(source.load({ limits: t.record(t.integer()) }, { strict: true })).toEqual({ limits: { a: 1, b: 2 } });
  expect(source.located.some((key) => !key.startsWith("limits") && key !== "")).toBe(isAskedForExample);
});

test("strict mode passes over the keys that an adapter sets aside, unless the schema has their first name", () => {
  const source = Object.assign(new Store({ port: "80", "meta.owner": "ops", "meta.taem": "x" }), {
    asideKeys: () => ["meta.owner", "meta.taem"],
  });
  expect(source.load({ port: t.port() }, { strict: true })).toEqual({ port: 80 });
  const error = errorOf(() => source.load({ port: t.port(), meta: { owner: t.string() } }, { strict: true }));
  expect(error.errors.map(({ code, key }) => [code, key])).toEqual([["UNKNOWN", "meta.taem"]]);
});
