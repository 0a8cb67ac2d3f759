import { JsonParameterSource } from "@parameter-source/json";
import { YamlParameterSource } from "@parameter-source/yaml";
import fc from "fast-check";
import { expect, test } from "vitest";
// The source runs on the parsers as they are published, and the packages on those that the build has patched.
import { JsonParameterSource as UnpatchedJson } from "../../../adapters/json/src/index.ts";
import { YamlParameterSource as UnpatchedYaml } from "../../../adapters/yaml/src/index.ts";

function outcomeOf(Source, text) {
  try {
    const source = Source.fromString(text, { document: () => true });
    return { data: source.getOptionalObject(""), places: [...source.keys()].map((key) => source.locate(key)) };
  } catch (error) {
    return { refusal: error.message };
  }
}

const YAML_PIECES = [
  ..."ab1é😀 \t\n\r#,:-?[]{}'\"|>&*!\0\x7f\ufeff",
  "\nb: ",
  "\n  c: ",
  "\n- ",
  " # x",
  "\n---\n",
  "word",
];
const JSON_PIECES = [..."ab1é$_\u0301\u200c -.,:'\"\\{}", "true", "\\u0061"];

test.each([
  ["YAML", YamlParameterSource, UnpatchedYaml, YAML_PIECES, ["a: *", "a: [*]", "a*: 1"]],
  ["JSON", JsonParameterSource, UnpatchedJson, JSON_PIECES, ["{*: 1}", "{a: *}"]],
])("the build's patches change no result of %s", (_, Built, Unpatched, pieces, frames) => {
  const middles = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 8 });
  const texts = fc
    .tuple(fc.constantFrom(...frames), middles)
    .map(([frame, middle]) => frame.replace("*", () => middle));
  const kinds = new Set();
  for (const text of fc.sample(texts, { seed: 1, numRuns: 10_000 })) {
    const outcome = outcomeOf(Built, text);
    expect(outcome, JSON.stringify(text)).toEqual(outcomeOf(Unpatched, text));
    kinds.add(Object.keys(outcome)[0]);
  }
  expect(kinds).toEqual(new Set(["data", "refusal"]));
});
