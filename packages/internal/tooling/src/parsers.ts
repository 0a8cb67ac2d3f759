import type { Rolldown } from "tsdown";

// The parsers are built into the formats' packages. These plugins fit them for that, and keep their lines in place.

/** js-yaml makes its schemas and its writer as it loads. Marked as pure, what is not used of them is left out. */
const trimYaml: Rolldown.Plugin = {
  name: "trim-yaml",
  transform: {
    filter: { id: /js-yaml\.mjs$/ },
    handler(code) {
      const values = this.parse(code)
        .body.flatMap((statement) => (statement.type === "VariableDeclaration" ? statement.declarations : []))
        .flatMap(({ init }) => (init && /^(Call|New|Member|Object|Template|Binary)/.test(init.type) ? init : []));
      const marked = values.reduceRight(
        (text, { start, end }) =>
          `${text.slice(0, start)}/* @__PURE__ */ make(() => (${text.slice(start, end)}))${text.slice(end)}`,
        code,
      );
      return { code: `${marked}\nfunction make(value) { return value(); }`, map: null };
    },
  },
};

/** Replaces pieces of a parser, and fails the build if a new version no longer has one. */
function patch(name: string, id: RegExp, changes: readonly (readonly [string | RegExp, string])[]): Rolldown.Plugin {
  function apply(code: string, [piece, replacement]: (typeof changes)[number]): string {
    const changed = code.replaceAll(piece, replacement);
    if (changed === code) throw new Error(`the parser no longer has ${piece}`);
    return changed;
  }
  return { name, transform: { filter: { id }, handler: (code) => ({ code: changes.reduce(apply, code), map: null }) } };
}

const RUNS = String.raw`
const WORD = /[^\0\t\n\r #,:[\]{}]*/y, COMMENT = /[^\0\n\r]*/y;
function endOfRun(run, { input, position }) {
  run.lastIndex = position + 1;
  run.test(input);
  return run.lastIndex;
}`;

// js-yaml makes several calls for each character of a word or a comment. A file is read once, so V8 spends longer on
// optimising them than that saves. A pattern is fast from the start.
const hastenYaml = patch("hasten-yaml", /js-yaml\.mjs$/, [
  ["(ch)) end = state.position + 1;", "(ch)) state.position = (end = endOfRun(WORD, state)) - 1;"],
  [
    /(?<=hasSeparation && ch === 35\)) do\n.*\n.*/g,
    "\n\nch = state.input.charCodeAt(state.position = endOfRun(COMMENT, state));",
  ],
  [/(?<!function )\bisWhiteSpace\((ch?)\)/g, "($1 === 9 || $1 === 32)"],
  [/(?<!function )\bisEol\((ch?)\)/g, "($1 === 10 || $1 === 13)"],
  [/$/g, RUNS],
]);

// momoa tests each quote and digit against tables of all Unicode's letters, which take milliseconds to compile.
const hastenJson = patch("hasten-json", /momoa\.js$/, [["return ID_", "return c > 127 && ID_"]]);

const mendToml = patch("mend-toml", /toml-eslint-parser.lib.index\.mjs$/, [
  // Only ESLint reads the keys that this package would add.
  ['import { unionWith } from "eslint-visitor-keys";', "const unionWith = (keys) => keys;"],
  // Each character of a string is passed as an argument, which overflows the stack on a long one.
  ["String.fromCodePoint(...out)", 'out.map((point) => String.fromCodePoint(point)).join("")'],
]);

export const PARSER_PLUGINS = [hastenYaml, trimYaml, hastenJson, mendToml];
