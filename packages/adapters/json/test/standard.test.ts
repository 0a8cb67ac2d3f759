import fc from "fast-check";
import { expect, test } from "vitest";
import { JsonParameterSource } from "../src/index.ts";
import { isSmallStandardJson } from "../src/standard.ts";

function outcomeOf(text) {
  try {
    const source = JsonParameterSource.fromString(text);
    const keys = [...source.keys()].map((key) => [source.locate(key), source.notesOn(key)]);
    return { data: source.getOptionalObject(""), keys };
  } catch (error) {
    return { refusal: error.message };
  }
}

/** A comment at its end sends the same text to the parser of JSON5. */
function expectBothAlike(text) {
  const commented = `${text}// a comment`;
  expect([isSmallStandardJson(text), isSmallStandardJson(commented)], text).toEqual([true, false]);
  const outcome = outcomeOf(text);
  expect(outcome, text).toEqual(outcomeOf(commented));
  return outcome;
}

const blank = fc.constantFrom("", " ", "\n", "\r\n", "\r", "\t");
const padded = (text) => fc.tuple(blank, text, blank).map((pieces) => pieces.join(""));
const STRING_PIECES = [..."a.[]{},:/'é😀\u2028 ", '\\"', "\\\\", "\\n", "\\/", "\\u0062", "\\ud800", "$schema", "-.5"];
const string = fc.string({ unit: fc.constantFrom(...STRING_PIECES), maxLength: 4 }).map((text) => `"${text}"`);
const WORDS = "true false null 0 -0 1.10 1E+3 -2e-7 1e999 1e-999 9007199254740993".split(" ");
const { object } = fc.letrec((tie) => ({
  value: padded(fc.oneof({ maxDepth: 3 }, fc.constantFrom(...WORDS), string, tie("list"), tie("object"))),
  list: fc.array(tie("value"), { maxLength: 3 }).map((items) => `[${items}]`),
  object: fc
    .uniqueArray(fc.tuple(padded(string), tie("value")), { maxLength: 4, selector: ([name]) => JSON.parse(name) })
    .map((members) => `{${members.map((member) => member.join(":"))}}`),
}));

test("standard JSON gives the values, lines and notes that the parser of JSON5 gives", () => {
  const outcomes = fc.sample(padded(object), { seed: 3, numRuns: 3000 }).map(expectBothAlike);
  expect(outcomes.filter(({ keys }) => keys?.length > 1).length).toBeGreaterThan(1000);
});

test.each([
  ["a key twice", '{"a": 1,\n"\\u0061": 2}', "the given JSON:2:1: a key is set twice, here and on line 1"],
  ["too deep", `{"a":${"[".repeat(9999)}${"]".repeat(9999)}}`, "the given JSON:1:69: is nested more than 64 deep"],
  ["a list at the top", "[1]", "the top level is a list"],
])("and the same refusal of %s", (_, text, message) => {
  expect(expectBothAlike(text).refusal).toContain(message);
});

test("a string of nothing but escapes, as long as is read this way", () => {
  const text = `{"a":"${"\\n".repeat(499_990)}"}`;
  expect(expectBothAlike(text).data).toEqual({ a: "\n".repeat(499_990) });
});
