import { createRequire } from "node:module";
import { t } from "@parameter-source/core";
import { layered } from "@parameter-source/layered";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { loadEnv } from "vite";
import { describe, expect, test } from "vitest";
import { randomOf } from "./same-as-baseline/random.ts";

const SEEDS = 150;
const require = createRequire(import.meta.url);

const TOOLS = {
  next(folder) {
    // It remembers the environment that it first saw.
    delete require.cache[require.resolve("@next/env")];
    return require("@next/env").loadEnvConfig(folder, process.env.NODE_ENV === "development").combinedEnv;
  },
  vite: (folder, mode) => loadEnv(mode, folder, ""),
};

/** Writes the files, and gives what the tool makes of them and layered's source for them. */
function both(convention, files, variables, mode = "production") {
  const [home, environment, folder] = [process.cwd(), process.env, scratchFolder()];
  try {
    for (const [name, text] of Object.entries(files)) folder.write(name, text);
    process.chdir(folder.path);
    process.env = { ...variables };
    const theirs = { ...TOOLS[convention](folder.path, mode) };
    return {
      theirs,
      source: layered({ convention, env: variables, profile: convention === "vite" ? mode : undefined }),
    };
  } finally {
    process.env = environment;
    process.chdir(home);
    folder.remove();
  }
}

const MODES = ["development", "production", "test", "staging", "default"];
const FILES = [".env", ".env.local", ...MODES.flatMap((mode) => [`.env.${mode}`, `.env.${mode}.local`])];
/** These hold plain text, and the others may refer to them. */
const BASES = ["HOST", "DB_USER", "PORT"];
const BUILT = ["API_URL", "NEXT_PUBLIC_SITE", "VITE_TITLE", "DB_URL"];

const word = (random) => random.pick(["a", "b.c", "é", "x,y", "k=v"]) + random.between(0, 9999);

/** A file whose references lead to its own earlier lines or to the environment, as both tools need. */
function fileOf(random, variables) {
  const bases = random.some(0, 3, BASES);
  const known = [...bases, ...BASES.filter((name) => variables[name])];
  const piece = () => {
    const name = random.pick(known);
    return random.pick([word(random), "\\$5", "${UNSET:-none}", ...(name ? [`$${name}`, `\${${name}}`] : [])]);
  };
  const line = (name, value, quotes) => {
    const quote = random.pick(quotes);
    const text = quote ? `${quote}${value}${random.pick(["", " # kept", " x"])}${quote}` : value;
    return `${random.pick(["", "", "export "])}${name}=${text}${random.pick(["", "", " # note"])}`;
  };
  return [
    ...bases.map((name) => line(name, word(random), ["", '"', "'", "`"])),
    "# a comment\n",
    ...random.some(0, 3, BUILT).map((name) => line(name, random.times(0, 3, piece).join("/"), ["", '"'])),
  ].join(random.pick(["\n", "\r\n"]));
}

const valuesOf = (source, names) =>
  source.load(Object.fromEntries(names.map((name) => [name, t.string().optional()])), { strict: true, onWarning() {} });

describe.each(["next", "vite"])("%s", (convention) => {
  test(`gives the tool's values for ${SEEDS} random folders and sets of variables`, () => {
    const names = [...BASES, ...BUILT];
    let values = 0;
    for (let seed = 0; seed < SEEDS; seed++) {
      const random = randomOf(seed);
      const variables = random.options({
        NODE_ENV: [0.8, random.pick(MODES)],
        ...Object.fromEntries(names.map((name) => [name, [0.15, word(random)]])),
      });
      const files = Object.fromEntries(random.some(4, 20, FILES).map((name) => [name, fileOf(random, variables)]));
      const { theirs, source } = both(convention, files, variables, random.pick(MODES));
      const expected = Object.entries(theirs).filter(([name]) => names.includes(name));
      expect(valuesOf(source, names), `seed ${seed}`).toEqual(Object.fromEntries(expected));
      values += expected.length;
    }
    expect(values).toBeGreaterThan(SEEDS * 3);
  });
});

const FAILS = Symbol("fails");

test.each([
  ["an unset reference", { ".env": "A=x$UNSET" }, "x", "x", FAILS],
  ["single quotes", { ".env": "B=1\nA='$B'" }, "1", "1", "$B"],
  ["a name in lower case, with no braces", { ".env": "A=pa$word" }, "pa", "pa", "pa$word"],
  ["a reference to a later file", { ".env.local": "A=$B", ".env": "B=1" }, "", "1", "1"],
  ["a default for a name of the same file", { ".env": "B=1\nA=${B:-2}" }, "2", "1", "1"],
  ["a # with no space before it", { ".env": "A=x#y" }, "x", "x", FAILS],
])("differs in %s, as the manual says", (_, files, next, vite, ours) => {
  for (const [convention, expected] of Object.entries({ next, vite })) {
    const { theirs, source } = both(convention, files, {});
    expect(theirs.A, convention).toBe(expected);
    if (ours === FAILS) expect(() => source.getString("A")).toThrow(expect.objectContaining({ code: "INVALID" }));
    else expect(source.getString("A")).toBe(ours);
  }
});
