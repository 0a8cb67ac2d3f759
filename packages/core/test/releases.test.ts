import { expect, test } from "vitest";
import { t } from "../src/index.ts";
import { inspect } from "../src/inspect/index.ts";
import { Store } from "./support.ts";

// The comparison with a baseline, in the integration tests, mixes real builds of two releases.

/** A type as an earlier release made it: with a `treeNode`, and with no layout, no traits and no mark of them. */
function older({ name, depth, modifiers, converter }) {
  const { layout, members, isPlain, isBoolean, isNumberText, takesQuotes, choices, ...rest } = converter;
  return {
    __proto__: { __proto__: {}, [Symbol.for("parameter-source.Type")]: true },
    name,
    depth,
    modifiers,
    converter: rest,
  };
}

const source = new Store({
  "hosts[0]": "a",
  "hosts[1]": "b",
  "limits.a": "1",
  db: '{"port": 5432}',
  "disk.root": "/srv",
  "mode.level": "3",
  count: "1",
  prices: "10, 9.5",
});

test.each([
  ["hosts", t.set(t.string()), new Set(["a", "b"])],
  ["limits", t.map(t.string(), t.integer(), { sorted: true }), new Map([["a", 1]])],
  ["db", t.group({ port: t.port() }, { format: "json" }), { port: 5432 }],
  ["disk", t.variant("kind", { local: { root: t.string() } }, { default: "local" }), { kind: "local", root: "/srv" }],
  ["mode", t.union([t.literal("off"), { level: t.integer() }]), { level: 3 }],
])("%s is read and outlined as a type of an earlier release", (key, type, expected) => {
  expect(source.get(key, older(type))).toEqual(expected);
  expect(source.load({ [key]: older(type) })).toEqual({ [key]: expected });
  expect(inspect(source, { [key]: older(type) }).parts[0].kind).toBe(inspect(source, { type }).parts[0].kind);
});

test("a single type of an earlier release keeps the traits that its name gave it", () => {
  expect(source.get("count", t.union([older(t.boolean()), t.integer()]))).toBe(1);
  expect(source.get("prices", t.list(older(t.decimal()), { sorted: true }))).toEqual(["9.5", "10"]);
  expect(inspect(source, { mode: older(t.enum(["a", "b"])) }).parts[0].choices).toEqual(["a", "b"]);
});
