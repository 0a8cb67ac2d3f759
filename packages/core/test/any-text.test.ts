import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ParameterSourceError, t } from "../src/index.ts";
import { EVERY_TYPE } from "./every-type.ts";
import { Store } from "./support.ts";

const PIECES = [
  ..."019.,:_-+eEPTZhms kKB[]{}\"'=@/\\%$#\n\0\ud800é",
  "://",
  "${",
  "ms",
  "password=",
  "2026-01-01",
  "null",
];

function outcome(type, text) {
  try {
    new Store({ setting: text }).withInterpolation().get("setting", type);
    return "a value";
  } catch (error) {
    return error instanceof ParameterSourceError && error.message.length < 1000 ? "a short error" : error;
  }
}

describe.each(Object.entries({ ...EVERY_TYPE, anyString: t.string() }))("%s", (_name, type) => {
  test("gives a value or a ParameterSourceError for any text", () => {
    const texts = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 12 }),
    );
    fc.assert(
      fc.property(texts, (text) => {
        expect(outcome(type, text)).toMatch(/^a /);
      }),
      { seed: 2, numRuns: 500 },
    );
  });

  // Nothing is timed: at this length, work that is quadratic takes hours and the test never ends.
  test("ends on a million characters of a repeated piece", () => {
    for (const piece of [
      "1",
      "0",
      "1_",
      "1.",
      "1s",
      "a",
      "aA",
      " ",
      ":",
      "a:",
      "@",
      '"',
      '\\"',
      "[",
      "a://",
      "key=",
      'key="',
      "key={",
      "${a:",
    ]) {
      const body = piece.repeat(Math.floor(1_000_000 / piece.length));
      expect(outcome(type, `P${body}\x01`.slice(piece === ":" ? 0 : 1))).toMatch(/^a /);
    }
  });
});
