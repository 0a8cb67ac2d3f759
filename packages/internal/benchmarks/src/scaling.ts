import { type ParameterSource, t } from "@parameter-source/core";
import { InMemoryParameterSource } from "@parameter-source/memory";
import { numbered, type Row, time } from "./measure.ts";

// What V8 itself asks for a wide object. It has no target.
const BY_HAND = "keys, flat, with no library";

/** Each prepares work of some size, which gives that size back. */
const WORK: Record<string, (size: number) => () => unknown> = {
  "keys, in groups of 20"(size) {
    const groups = <Value>(value: () => Value): Record<string, Record<string, Value>> =>
      numbered(size / 20, (group) => [`group${group}`, numbered(20, (index) => [`key${index}`, value()])]);
    const [source, schema] = [new InMemoryParameterSource(groups(() => String(size))), groups(t.integer)];
    return () => source.load(schema).group1?.key1;
  },
  "keys, in one flat object"(size) {
    const source = new InMemoryParameterSource(numbered(size, (index) => [`key${index}`, String(index + 1)]));
    const schema = numbered(size, (index) => [`key${index}`, t.integer()]);
    return () => source.load(schema)[`key${size - 1}`];
  },
  [BY_HAND](size) {
    const values = new Map(Array.from({ length: size }, (_, index) => [`key${index}`, String(index + 1)]));
    const schema = numbered(size, (index) => [`key${index}`, 0]);
    return () => {
      const config = { ...schema };
      for (const key of Object.keys(config)) config[key] = Number(values.get(key));
      return Object.freeze(config)[`key${size - 1}`];
    };
  },
  "list items"(size) {
    const source = new InMemoryParameterSource({ list: Array.from({ length: size }, (_, index) => index).join(", ") });
    return () => source.get("list", t.list(t.integer())).length;
  },
  "sources in a chain"(size) {
    const sources: ParameterSource[] = Array.from(
      { length: size },
      (_, index) => new InMemoryParameterSource({ [`key${index}`]: index + 1 }),
    );
    return () => sources.reduce((chain, next) => chain.withFallback(next)).getInteger(`key${size - 1}`);
  },
};

export async function* scaling(): AsyncGenerator<Row> {
  for (const [what, prepare] of Object.entries(WORK)) {
    const size = what === "sources in a chain" ? 100 : 1000;
    const contenders = { ours: prepare(size * 10), "a tenth as many": prepare(size) };
    const medians = await time(contenders, {
      rounds: 41,
      // Samples of equal work. The median of short ones would leave out the collection of their garbage.
      calls: (name) => (name === "ours" ? 10 : 100),
      expected: (name) => (name === "ours" ? size * 10 : size),
    });
    const target = what === BY_HAND ? undefined : 15;
    yield { work: `${(size * 10).toLocaleString("en")} ${what}`, unit: "ms", medians, target };
  }
}
