import { expect, test } from "vitest";
import { isBeneath, keyOf, keySpelling, pathOf } from "../src/keys/index.ts";

test.each([
  ["", []],
  ["db.poolSize", ["db", "poolSize"]],
  ["hosts[example.com].ports[0]", ["hosts", "example.com", "ports", 0]],
  ["[0][1].a", [0, 1, "a"]],
  ["[a.b].c", ["a.b", "c"]],
  ["a.0.b", ["a", "0", "b"]],
  ["a[].b", ["a", "", "b"]],
  ["a[x[1]]", ["a", "x[1]"]],
])("the key %j is the path %j, and back", (key, path) => {
  expect([pathOf(key), keyOf(path)]).toEqual([path, key]);
});

test("a key is beneath another only after a dot or a bracket", () => {
  expect(["a.b", "a[0]", "a", "ab", "a_b"].filter((key) => isBeneath(key, "a"))).toEqual(["a.b", "a[0]"]);
  expect([isBeneath("a", ""), isBeneath("", "")]).toEqual([true, false]);
});

test.each([
  ["/", "db.url", "db/url"],
  ["/", "hosts[example.com].port", "hosts/example.com/port"],
  ["/", "[example.com].port", "example.com/port"],
  ["/", "hosts[example.com][0]", "hosts/example.com[0]"],
  ["/", "a[x.y][z.w].b", "a/x.y/z.w/b"],
  ["/", "[0].url", "[0]/url"],
  ["/", "routes[/v1.0/a].to", "routes[/v1.0/a]/to"],
  ["--", "db.pool-size", "db--pool-size"],
  ["$&", "a.b", "a$&b"],
  [".", "hosts[example.com].port", "hosts[example.com].port"],
])("with the separator %s, %s is %s, and back from every parent", (separator, key, name) => {
  const spelling = keySpelling({ prefix: "p:", separator });
  expect(spelling.nameOf(key)).toBe(`p:${name}`);
  const path = pathOf(key);
  for (let depth = 0; depth < path.length; depth++) {
    expect(spelling.keyOf(`p:${name}`, keyOf(path.slice(0, depth)))).toBe(key);
  }
});

test("a name that is not beneath the parent has no key", () => {
  const spelling = keySpelling({ prefix: "shop/", separator: "/" });
  const names = ["shop/db", "shop/dbx/a", "shop/db.old/a", "shopping/db/a", "Shop/db/a", "shop/db/a"];
  expect(names.flatMap((name) => spelling.keyOf(name, "db") ?? [])).toEqual(["db.a"]);
  expect(keySpelling({ prefix: "shop--", separator: "--", ignoreCase: true }).keyOf("SHOP--Db--Url", "db")).toBe(
    "db.Url",
  );
});
