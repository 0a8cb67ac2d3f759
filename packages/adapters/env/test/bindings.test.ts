import { Duration, Secret, t } from "@parameter-source/core";
import { expect, test, vi } from "vitest";
import { EnvParameterSource } from "../src/index.ts";

test.each([
  ["an instance", new (class KvNamespace {})()],
  ["a mock", { get: async () => "1" }],
  ["a function", () => "1"],
  ["bytes", new ArrayBuffer(1)],
])("%s is a binding, which is neither read nor listed", (_, binding) => {
  const source = new EnvParameterSource({ prefix: "APP", env: { APP_LIMITS_A: "1", APP_LIMITS_B: binding } });
  expect(source.getOptionalObject("limits.b")).toBeUndefined();
  expect([...source.keys()]).toEqual(["APP_LIMITS_A"]);
  expect(source.load({ limits: t.record(t.integer()) }, { strict: true })).toEqual({ limits: { a: 1 } });
});

test.each([[0], [false], [["a"]], [{ a: 1 }], [new Secret("a")], [Duration.parse("1s")], [new URL("http://a")]])(
  "%o is a value",
  (value) => {
    expect(new EnvParameterSource({ env: { A: value } }).getOptionalObject("a")).toBe(value);
  },
);

test("where there is no process, it asks for the variables", () => {
  vi.stubGlobal("process", undefined);
  try {
    expect(() => new EnvParameterSource()).toThrow("write new EnvParameterSource({ env })");
    expect(() => EnvParameterSource.fromFile(".env", { optional: true })).toThrow(
      "files cannot be read in this runtime",
    );
  } finally {
    vi.unstubAllGlobals();
  }
});
