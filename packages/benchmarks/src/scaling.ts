import { type ParameterSource, t } from "@parameter-source/core";
import { InMemoryParameterSource } from "@parameter-source/memory";
import { numbered, type Row, time } from "./measure.ts";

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
      calls: 10,
      expected: (name) => (name === "ours" ? size * 10 : size),
    });
    yield { work: `${(size * 10).toLocaleString("en")} ${what}`, unit: "ms", medians, target: 15 };
  }
}
