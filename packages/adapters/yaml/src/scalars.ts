import type { TreeBuilder, TreeNode } from "@parameter-source/core/tree";

const NUMBER = /^(?:[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?|0o[0-7]+|0x[\da-fA-F]+)$/;

const WORDS = new Map<string, TreeNode["value"]>([["~", null]]);
for (const [spellings, value] of [
  ["null Null NULL", null],
  ["true True TRUE", true],
  ["false False FALSE", false],
  [".inf .Inf .INF +.inf +.Inf +.INF", Infinity],
  ["-.inf -.Inf -.INF", -Infinity],
  [".nan .NaN .NAN", NaN],
] as const) {
  for (const spelling of spellings.split(" ")) WORDS.set(spelling, value);
}

/** What each standard tag of a scalar asks for, by `typeof`. A `!!binary` stays its Base64 text. */
const TYPES = new Map([
  ["", /string/],
  ["str", /string/],
  ["binary", /string/],
  ["timestamp", /string/],
  ["int", /number|bigint/],
  ["float", /number|bigint/],
  ["bool", /boolean/],
  ["null", /object/],
]);

/** An unquoted scalar, by the core schema of YAML 1.2: `no` and dates are text. */
export function plainScalar(written: string, offset: number, tree: TreeBuilder): TreeNode {
  if (NUMBER.test(written)) return tree.number(written, offset);
  const word = WORDS.get(written);
  return { value: word === undefined ? written : word, written, offset };
}

/** A scalar as its tag has it, unless the tag is unknown or does not fit. The tag `!` is given as `""`. */
export function taggedScalar(written: string, tag: string, offset: number, tree: TreeBuilder): TreeNode | undefined {
  const type = TYPES.get(tag);
  if (type?.test("string")) return tag || written ? { value: written, written, offset } : undefined;
  const node = plainScalar(written || "~", offset, tree);
  return type?.test(typeof node.value) ? node : undefined;
}
