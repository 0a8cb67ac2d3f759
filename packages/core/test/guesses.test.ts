import { expect, test } from "vitest";
import { t } from "../src/index.ts";
import { HARMLESS, SECRETS } from "./secret-table.ts";
import { errorOf, everythingIn, Store } from "./support.ts";

test("the table has a hundred of each", () => {
  expect(Math.min(SECRETS.length, HARMLESS.length)).toBeGreaterThanOrEqual(100);
});

test.each(SECRETS)("%s = %s is hidden", (key, value, secret) => {
  const source = new Store({ [key]: value }).withFallback(new Store({ [key]: value }));
  const reports = [source.explain(key), source.explain({ [key]: t.string() }), errorOf(() => source.getInteger(key))];
  expect(reports.map(everythingIn).join()).not.toContain(secret.slice(0, 10));
  expect(source.getObject(key)).toBe(value);
});

test.each(HARMLESS)("%s = %s is shown", (key, value) => {
  expect(new Store({ [key]: value }).explain(key).entries[0]).toMatchObject({ value, isSecret: false });
});
