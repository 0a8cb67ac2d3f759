import { InMemoryParameterSource } from "@parameter-source/memory";
import { corpus } from "@parameter-source/test-servers/files";
import { expect, test } from "vitest";

function settingsIn({ expected }) {
  if (expected.documents) return expected.documents.flat().map(([path, value]) => [path.join("."), value]);
  return expected.error ? [] : Object.entries(expected);
}

const settings = ["dotenv", "properties", "json", "toml", "yaml"]
  .flatMap(corpus)
  .flatMap(settingsIn)
  .filter(([key, value]) => key && typeof value === "string");

const isMasked = ([key, value]) =>
  new InMemoryParameterSource(new Map([[key, value]])).explain(key).entries[0].value !== value;

test.skipIf(settings.length === 0)("other projects' passwords are hidden, and nearly all else is shown", () => {
  const secrets = settings.filter(([key]) => /(password|secret|token|(secret|api|service)[-_]?key)$/i.test(key));
  expect(secrets.length).toBeGreaterThan(50);
  expect(secrets.filter((setting) => !isMasked(setting) && !/^(true|false)$/.test(setting[1]))).toEqual([]);
  expect(settings.filter(isMasked).length / settings.length).toBeLessThan(0.07);
});
