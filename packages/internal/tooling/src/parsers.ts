import type { Rolldown } from "tsdown";

// The parsers are built into the formats' packages. These plugins fit them for that, and keep their lines in place.

/** Replaces pieces of a parser, and fails the build if a new version no longer has one. */
function patch(name: string, id: RegExp, changes: readonly (readonly [string | RegExp, string])[]): Rolldown.Plugin {
  function apply(code: string, [piece, replacement]: (typeof changes)[number]): string {
    const changed = code.replaceAll(piece, replacement);
    if (changed === code) throw new Error(`the parser no longer has ${piece}`);
    return changed;
  }
  return { name, transform: { filter: { id }, handler: (code) => ({ code: changes.reduce(apply, code), map: null }) } };
}

// momoa tests each quote and digit against tables of all Unicode's letters, which take milliseconds to compile.
const hastenJson = patch("hasten-json", /momoa\.js$/, [["return ID_", "return c > 127 && ID_"]]);

const mendToml = patch("mend-toml", /toml-eslint-parser.lib.index\.mjs$/, [
  // Only ESLint reads the keys that this package would add.
  ['import { unionWith } from "eslint-visitor-keys";', "const unionWith = (keys) => keys;"],
  // Each character of a string is passed as an argument, which overflows the stack on a long one.
  ["String.fromCodePoint(...out)", 'out.map((point) => String.fromCodePoint(point)).join("")'],
]);

export const PARSER_PLUGINS = [hastenJson, mendToml];
