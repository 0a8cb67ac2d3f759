import { ParameterSource, t } from "@parameter-source/core";
import { expect, test, vi } from "vitest";
import { FORMATS } from "./formats.ts";
import { outcome } from "./holders.ts";

/** How often a load asks a file for a spelling, where that many plain keys stand beside the rest. */
async function spellingsAsked(count, { text, schema, strict }) {
  const names = Array.from({ length: count }, (_, index) => `key${index}`);
  const file = FORMATS.yaml.fromString(`${names.map((name) => `${name}: 1\n`).join("")}${text}`);
  const locate = vi.spyOn(file, "locate");
  const whole = { ...Object.fromEntries(names.map((name) => [name, t.integer()])), ...schema };
  expect(await outcome(file, whole, { strict })).toEqual({ config: expect.any(Object), warnings: [] });
  return locate.mock.calls.length;
}

test.each([
  ["strict mode", { text: "", schema: {}, strict: true }],
  ["a key that nothing reads", { text: "legacy: 1", schema: {} }],
  ["a map", { text: "limits: { a: 1 }", schema: { limits: t.record(t.integer()) }, strict: true }],
  ["a value that is read whole", { text: "extra: { a: 1 }", schema: { extra: t.json() }, strict: true }],
])("%s does not make a load spell every key", async (_, rest) => {
  expect(await spellingsAsked(100, rest)).toBe(await spellingsAsked(1, rest));
});

test("a key that only its adapter knows to be asked for is neither unknown nor a slip", async () => {
  class TwoNames extends ParameterSource {
    getOptionalString = (key) => (key === "timeout" ? "5" : undefined);
    keys = () => ["timeout", "time_outs"];
    locate = (key) => ({ spelling: key, otherSpellings: key === "timeout" ? ["time_outs"] : [] });
  }
  const schema = { timeout: t.integer(), timeouts: t.integer().default(1) };
  for (const strict of [false, true]) {
    expect(await outcome(new TwoNames(), schema, { strict })).toEqual({
      config: { timeout: 5, timeouts: 1 },
      warnings: [],
    });
  }
});

test.each([
  ["in another spelling", { rateLimits: t.record(t.integer()), mode: t.string().key("RATE_LIMITS.mode") }],
  [
    "in a group",
    { rateLimits: t.record(t.integer()), other: { mode: t.string().key("rate-limits.mode", { absolute: true }) } },
  ],
])("a file's key that is declared %s is no entry of the map around it", (_, schema) => {
  const file = FORMATS.yaml.fromString("rate_limits: { free: 1, mode: soft }");
  expect(file.load(schema, { strict: true }).rateLimits).toEqual({ free: 1 });
});

test("nor is it an entry of a map at the top of the file", () => {
  const schema = { all: t.record(t.integer()).key(""), mode: t.string() };
  expect(FORMATS.yaml.fromString("free: 1\nmode: soft").load(schema)).toEqual({ all: { free: 1 }, mode: "soft" });
});
