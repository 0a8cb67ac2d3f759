import { expect, test } from "vitest";
import { follow, headsOf, memberKey, namesOf, pathOf, splitNumber, splitsOf } from "../src/keys/path.ts";
import { bare, bareName, relax } from "../src/keys/spelling.ts";

test.each(["plain", "example.com", "a]b", "a[b]", "", ".hidden", "end.", 7])("a key gives back the name %j", (name) => {
  const names = pathOf(`${memberKey("hosts", name)}[0]`).map((step) => step.name);
  expect(names.join(".")).toBe(`hosts.${name}.0`);
  expect(names).toHaveLength(name === "example.com" ? 4 : 3);
});

test("a flat store gets every name, also an empty one", () => {
  expect(namesOf("hosts[example.com].ports[0]")).toEqual(["hosts", "example.com", "ports", "0"]);
  expect(namesOf(".hidden")).toEqual(["", "hidden"]);
});

test("a variable may also be cut before _ and -", () => {
  expect(headsOf("a.b_c[0]")).toEqual(["a", "a.b_c"]);
  expect(headsOf("a.b_c[0]", true)).toEqual(["a", "a.b", "a.b_c"]);
  expect(splitsOf("_A_B", true).map(({ name }) => name)).toEqual(["A", "A_B"]);
  expect(splitsOf("[a.b].c")).toEqual([{ name: "a.b", rest: ".c" }]);
});

test("a number is a whole name, in any notation", () => {
  expect(["[1].url", ".1.url", "_1_URL", "_1ST"].map((tail) => splitNumber(tail)?.name)).toEqual([
    "1",
    "1",
    "1",
    undefined,
  ]);
  expect([follow("hosts", "[1]"), follow("hosts", "_1"), follow("", ".a")]).toEqual(["hosts[1]", "hosts.1", "a"]);
});

test("each spelling is looser than the one before", () => {
  expect([relax, bareName, bare].map((form) => form("Api_V1.1"))).toEqual(["apiv1.1", "apiv1·1", "apiv11"]);
});
