import { t } from "@parameter-source/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { chain, LISTING, loaded } from "./holders.ts";

// Each tree is a type, its value, and what each of three layers holds of it. A layer with `undefined` holds nothing.
const LAYERS = [0, 1, 2];
const layer = fc.constantFrom(...LAYERS);

// Fields and entries have names of their own, so that no variable has two readings.
const FIELDS = ["url", "poolSize", "tags", "maxIdleTime"];
const namesAt = (names, depth) =>
  fc.uniqueArray(fc.constantFrom(...names.map((name) => name + "wxyz"[depth])), { minLength: 1, maxLength: 3 });

function shapes(depth) {
  const leaves = fc.constantFrom({ kind: "integer" }, { kind: "string" }, { kind: "boolean" });
  if (depth === 0) return leaves;
  const inner = shapes(depth - 1);
  const group = namesAt(FIELDS, depth).chain((names) =>
    fc.record({
      kind: fc.constant("group"),
      fields: fc.record(Object.fromEntries(names.map((name) => [name, inner]))),
    }),
  );
  const hasLeavesOrGroups = inner.filter(({ kind }) => kind !== "record");
  return fc.oneof(
    leaves,
    group,
    fc.record({ kind: fc.constant("list"), item: inner }),
    fc.record({ kind: fc.constant("record"), item: hasLeavesOrGroups }),
    group.map((branch) => ({ kind: "variant", branch, tag: `kind${"wxyz"[depth]}` })),
  );
}

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, each]) => [name, change(each)]));

function typeOf({ kind, fields, item, branch, tag }) {
  if (kind === "group") return mapValues(fields, typeOf);
  if (kind === "variant") return t.variant(tag, { chosen: typeOf(branch), other: { unset: t.string() } });
  if (kind === "record") return t.record(typeOf(item), { merge: true });
  return kind === "list" ? t.list(typeOf(item)) : t[kind]();
}

/** The value in one layer, and another that it must hide in each later one. */
const whole = (values) =>
  fc.tuple(values, values, layer).map(([value, stale, at]) => ({
    value,
    layers: LAYERS.map((each) => (each < at ? undefined : each === at ? value : stale)),
  }));

const merged = (parts) =>
  fc.record(parts, { noNullPrototype: true }).map((each) => ({
    value: mapValues(each, ({ value }) => value),
    layers: LAYERS.map((at) => {
      const held = Object.entries(each).flatMap(([name, { layers }]) =>
        layers[at] === undefined ? [] : [[name, layers[at]]],
      );
      return held.length > 0 ? Object.fromEntries(held) : undefined;
    }),
  }));

function trees({ kind, fields, item, branch, tag }) {
  if (kind === "group") return merged(mapValues(fields, trees));
  if (kind === "variant") return merged({ [tag]: whole(fc.constant("chosen")), ...mapValues(branch.fields, trees) });
  if (kind === "record")
    return namesAt(["main", "eu_west", "b2"], 0).chain((names) =>
      merged(Object.fromEntries(names.map((name) => [name, trees(item)]))),
    );
  if (kind === "list")
    return whole(
      fc.array(
        trees(item).map(({ value }) => value),
        { minLength: 1, maxLength: 3 },
      ),
    );
  return whole({ integer: fc.integer(), boolean: fc.boolean(), string: fc.stringMatching(/^[a-z,=:]{0,6}$/) }[kind]);
}

test("a random tree, split over layers, loads alike from memory, .properties and variables", {
  timeout: 300_000,
}, async () => {
  const holders = Object.values(LISTING);
  const cases = shapes(3).chain((shape) => fc.tuple(fc.constant(shape), trees(shape), fc.tuple(layer, layer, layer)));
  await fc.assert(
    fc.asyncProperty(cases, async ([shape, { value, layers }, mix]) => {
      for (const kinds of [...LAYERS.map((kind) => [kind, kind, kind]), mix]) {
        const source = chain(...layers.map((it, at) => holders[kinds[at]](it === undefined ? {} : { it })));
        expect(await loaded(source, { it: typeOf(shape) })).toEqual({ it: value });
      }
    }),
    { seed: 11, numRuns: 600 },
  );
});
