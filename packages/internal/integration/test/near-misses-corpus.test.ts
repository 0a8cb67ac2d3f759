import { t } from "@parameter-source/core";
import { EnvParameterSource } from "@parameter-source/env";
import { PropertiesParameterSource } from "@parameter-source/properties";
import { corpus } from "@parameter-source/test-servers/files";
import { expect, test } from "vitest";
import { FORMATS } from "./formats.ts";

// How often the search for near misses is right on other projects' files. docs/warnings.md has the figures.

const READERS = {
  ...Object.fromEntries(Object.entries(FORMATS).map(([kind, Format]) => [kind, (path) => new Format(path)])),
  properties: (path) => new PropertiesParameterSource(path),
  dotenv: (path) => EnvParameterSource.fromFile(path),
};

/** The leaves of a file, each as a path. A list is one leaf, and a variable's first word is its section. */
function pathsIn(kind, source) {
  const keys = new Set([...source.keys()].map((key) => (kind in FORMATS ? key.replace(/\[.*/s, "") : key)));
  const plain = [...keys].filter((key) => /^[a-z][\w-]*(\.[a-z][\w-]*)*$/i.test(key));
  const leaves = plain.filter((key) => !plain.some((other) => other.startsWith(`${key}.`)));
  return leaves.map((key) => (kind === "dotenv" ? key.toLowerCase().split(/(?<=^[^_]+)_/) : key.split(".")));
}

const files = Object.entries(READERS).flatMap(([kind, read]) =>
  corpus(kind).flatMap(({ name, path }) => {
    try {
      const source = read(path);
      const paths = pathsIn(kind, source);
      return paths.length > 3 && paths.length < 600 ? { kind, name, source, paths } : [];
    } catch {
      return [];
    }
  }),
);

function schemaOf(paths, source) {
  const typeOf = (key) => (typeof source.getOptionalObject(key) === "object" ? t.json() : t.string());
  return Object.fromEntries(paths.map((path) => path.join(".")).map((key) => [key, typeOf(key).optional()]));
}

function nearMisses(source, paths) {
  const warnings = [];
  try {
    source.load(schemaOf(paths, source), { onWarning: (warning) => warnings.push(warning) });
  } catch {
    return undefined;
  }
  return warnings.filter(({ code }) => code === "MISSPELT" || code === "NOT_A_GROUP");
}

/** What programs often declare with a default, and their files leave out. */
const USUAL = [
  "host",
  "port",
  "enabled",
  "timeout",
  "url",
  "name",
  "level",
  "user",
  "password",
  "path",
  "debug",
  "retries",
];

function* partialSchemas({ paths }) {
  const sections = [...new Set(paths.map(([section]) => section))];
  const halves = [0, 1].map((half) => sections.filter((_, index) => index % 2 === half));
  for (const [turn, chosen] of [...sections.slice(0, 12).map((section) => [section]), ...halves].entries()) {
    const own = paths.filter(([section]) => chosen.includes(section));
    if (own.length === 0 || own.length === paths.length) continue;
    const groups = own.map((path) => path.slice(0, -1));
    const extra = [0, 1, 2].map((at) => [...groups[(at * 7) % groups.length], USUAL[(turn + at * 5) % USUAL.length]]);
    const isNew = (path) => !paths.some((other) => `${other.join(".")}.`.startsWith(`${path.join(".")}.`));
    yield [...own, ...extra.filter(isNew)];
  }
}

test.skipIf(files.length === 0)("a correct partial schema gets a warning in under 1% of loads", () => {
  const loads = files.flatMap((file) => Array.from(partialSchemas(file), (schema) => nearMisses(file.source, schema)));
  const [done, warned] = [loads.filter(Boolean), loads.filter((warnings) => warnings?.length > 0)];
  console.log(`${warned.length} of ${done.length} partial loads of ${files.length} files warn`);
  expect(done.length).toBeGreaterThan(400);
  expect(warned.length / done.length).toBeLessThan(0.01);
});

/** The file's keys in its own format, with plain values. */
function rewritten(kind, paths) {
  if (kind === "properties")
    return PropertiesParameterSource.fromString(paths.map((path) => `${path.join(".")}=1`).join("\n"));
  if (kind === "dotenv") {
    const env = Object.fromEntries(paths.map((path) => [`APP_${path.join("_").toUpperCase()}`, "1"]));
    return new EnvParameterSource({ prefix: "APP", env });
  }
  const tree = {};
  for (const path of paths) path.slice(0, -1).reduce((parent, name) => (parent[name] ??= {}), tree)[path.at(-1)] = 1;
  return FORMATS.yaml.fromString(JSON.stringify(tree));
}

const MOVES = [
  (path) => [...path.slice(0, -2), path.at(-1)],
  (path) => path.slice(-1),
  (path, other) => [...other.slice(0, -1), path.at(-1)],
  (path) => ["production", ...path],
];

test.skipIf(files.length === 0)("a misplaced key under a whole schema gets one in over 95%", () => {
  const loads = files.flatMap(({ kind, paths }) =>
    Array.from({ length: 16 }, (_, turn) => {
      const path = paths[(turn * 13) % paths.length];
      const moved = MOVES[turn % MOVES.length](path, paths[(turn * 29 + (paths.length >> 1)) % paths.length]);
      // A key that lands on another is not misplaced, but is that other key.
      if (paths.some((other) => other.every((name, at) => at >= moved.length || name === moved[at]))) return undefined;
      const source = rewritten(
        kind,
        paths.map((each) => (each === path ? moved : each)),
      );
      return nearMisses(source, paths);
    }),
  );
  const [done, warned] = [loads.filter(Boolean), loads.filter((warnings) => warnings?.length > 0)];
  console.log(`${warned.length} of ${done.length} misplaced keys warn`);
  expect(done.length).toBeGreaterThan(400);
  expect(warned.length / done.length).toBeGreaterThan(0.95);
});
