import { createRequire } from "node:module";
import type { RolldownMagicString as MagicString, Plugin } from "rolldown";

// These come from tsdown's own rolldown. An import would be bundled with the configuration, as a second copy.
const require = createRequire(createRequire(import.meta.url).resolve("tsdown"));
const { RolldownMagicString }: typeof import("rolldown") = require("rolldown");
const { minifySync, Visitor }: typeof import("rolldown/utils") = require("rolldown/utils");

// Node reads all of a package at each start, so it is shipped small, but not so small that an error is hard to read.

/** Drops white space and shortens variables. Functions and classes keep their names, for stack traces. */
const shorten: Plugin = {
  name: "shorten",
  renderChunk(source, { fileName }) {
    const mangle = { toplevel: true, keepNames: true };
    const { code, map, errors } = minifySync(fileName, source, { compress: false, mangle, sourcemap: true });
    if (errors[0]) this.error(errors[0].message);
    return { code, map };
  },
};

/** Node prints the whole line on which an uncaught error was thrown, so each statement and member gets its own. */
const breakLines: Plugin = {
  name: "break-lines",
  renderChunk(source) {
    const text = editable(source);
    const breakBefore = (nodes: readonly { readonly start: number }[]): void => {
      for (const { start } of nodes) if (start > 0) text.appendLeft(start, "\n");
    };
    new Visitor({
      Program: ({ body }) => breakBefore(body),
      BlockStatement: ({ body }) => breakBefore(body),
      ClassBody: ({ body }) => breakBefore(body),
      SwitchStatement: ({ cases }) => breakBefore(cases),
      ObjectExpression: ({ properties, start, end }) => breakBefore(end - start > 100 ? properties : []),
    }).visit(this.parse(source));
    return resultOf(text);
  },
};

const RESPELLINGS: readonly (readonly [RegExp, (match: RegExpExecArray) => string])[] = [
  // With one character past ASCII, V8 would keep the whole file in two bytes for each.
  [/[^\n -~]+/g, ([run]) => run.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)],
  // Some tools find a file's imports by their usual look.
  [/^import(\{.*\})from(?=")/gm, ([, names]) => `import ${names} from `],
  [/^import\*as (\S+) from(?=")/gm, ([, name]) => `import * as ${name} from `],
  [/\b(require|import)\(`([^`$]+)`\)/g, ([, verb, name]) => `${verb}("${name}")`],
];

const respell: Plugin = {
  name: "respell",
  renderChunk(source) {
    const text = editable(source);
    for (const [pattern, spell] of RESPELLINGS) {
      for (const match of source.matchAll(pattern))
        text.update(match.index, match.index + match[0].length, spell(match));
    }
    return resultOf(text);
  },
};

export function editable(source: string): MagicString {
  return new RolldownMagicString(source);
}

export function resultOf(text: MagicString): { code: string; map: string } {
  return { code: text.toString(), map: text.generateMap({ hires: "boundary" }).toString() };
}

export const COMPACT_PLUGINS = [shorten, breakLines, respell];
