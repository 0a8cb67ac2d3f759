import { compose } from "../errors/report.ts";
import { type KeyLocation, SourceError } from "../index.ts";
import { MAX_DEPTH } from "../support/limits.ts";
import { Lines } from "./lines.ts";
import { isCollection, sizeOf, type TreeNode } from "./node.ts";

const MAX_BYTES = 8 * 2 ** 20;
const MAX_VALUES = 1_000_000;

/** What comes with pasting and merging, and which no parser names. */
const SLIPS: readonly (readonly [RegExp, string])[] = [
  [/^```/m, "remove the ``` lines of Markdown"],
  [/^(<{7} |={7}\r?$|>{7} )/m, "it holds the marks of a merge conflict"],
  [/[\xa0\u2007\u202f\u3000]/, "a blank near here is a no-break or wide space: type it again"],
  [/(^|[:=,[{])\s*[\u201c\u2018]/m, "if its quotes are curly ones, make them straight"],
];

const TEMPLATE_HINT = "this is a template that was not rendered: fill in its {{ … }} before the file is read";

/** Whether an offset is in or after a tag on its line: one of Helm, Jinja or their like, outside quotes. */
function isInTemplate(text: string, offset: number | undefined): boolean {
  if (offset === undefined) return false;
  const start = text.lastIndexOf("\n", offset - 1) + 1;
  const line = text.slice(start, start + 1000).replace(/[\r\n].*/s, "");
  const tag = /^(?:"[^"]*"|'[^']*'|[^"'#])*?(\{\{(?!\s*["'{]).*\}\}|\{%.*%\})/d.exec(line)?.indices?.[1];
  return tag !== undefined && start + tag[0] <= offset;
}

/** What a format's `parse` is given, beside the text, to make nodes and to refuse the file. */
export interface TreeBuilder {
  /** Adds a member to a mapping. A name that is there already is an error with both lines, unless it is a comment. */
  add(mapping: Map<string, TreeNode>, name: string, node: TreeNode, hint?: string): void;
  /** The node of a number like `-1.10`, `1e3`, `0x1F` or `1_000`. An integer past 2^53 is a `bigint`. */
  number(written: string, offset?: number): TreeNode;
  /** The offset at which a line starts, for a parser that counts lines. They count from 1. */
  startOfLine(line: number): number;
  /** Throws a `SourceError` with the line and column of `offset`. Quote nothing of the file: it may be a secret. */
  fail(problem: string, offset?: number, hint?: string): never;
  /** Fails if a count is past the limits. The finished tree is checked anyway; this spares building it. */
  checkLimits(counts: { readonly values?: number; readonly depth?: number }, offset?: number): void;
}

function numberOf(written: string): number | bigint | string {
  const isNegative = written.startsWith("-");
  const digits = written.replace(/^[+-]|_/g, "");
  const size = Number(digits);
  // What no number can hold stays text, which a numeric type refuses by name.
  if (!Number.isFinite(size) || (size === 0 && /^[^e]*[1-9]/i.test(digits))) return written;
  const whole = size > Number.MAX_SAFE_INTEGER && /^(\d+|0[box]\w+)(?:\.0*)?$/i.exec(digits)?.[1];
  const value = whole ? BigInt(whole) : size;
  return isNegative ? -value : value;
}

/** One reading of a file's text. */
export class Reading implements TreeBuilder {
  readonly #text: string;
  readonly #lines: Lines;
  readonly #source: string;
  readonly #isFile: boolean;

  constructor(text: string, source: string, isFile: boolean) {
    this.#text = text;
    this.#lines = new Lines(text);
    this.#source = source;
    this.#isFile = isFile;
  }

  /** The documents that `parse` finds, if they are within the limits. */
  documents(parse: (text: string, tree: TreeBuilder) => TreeNode | TreeNode[]): TreeNode[] {
    const text = this.#text;
    if (text.length * 3 > MAX_BYTES && Buffer.byteLength(text) > MAX_BYTES) {
      this.fail("is too large: the limit is 8 MiB");
    }
    let documents: TreeNode[];
    try {
      documents = [parse(text, this)].flat();
    } catch (error) {
      // A parser's own error quotes its input.
      throw error instanceof SourceError ? error : this.#error("could not be parsed");
    }
    this.#measure(documents);
    return documents;
  }

  /** A spelling with the file and line of an offset, as far as there are such. */
  locate(spelling: string, offset: number | undefined): KeyLocation {
    const file = this.#source;
    if (offset === undefined) return this.#isFile ? { spelling, file } : { spelling };
    const line = this.#lines.lineAt(offset);
    return this.#isFile ? { spelling, file, line } : { spelling, line };
  }

  add(mapping: Map<string, TreeNode>, name: string, node: TreeNode, hint = "keep one of them"): void {
    const first = mapping.get(name);
    if (first && !(first.isComment && node.isComment)) {
      const { line } = this.locate(name, first.offset);
      this.fail(`a key is set twice${line ? `, here and on line ${line}` : ""}`, node.offset, hint);
    }
    mapping.set(name, node);
  }

  number(written: string, offset?: number): TreeNode {
    return { value: numberOf(written), written, offset };
  }

  startOfLine(line: number): number {
    return this.#lines.startOf(line);
  }

  fail(problem: string, offset?: number, hint?: string): never {
    throw this.#error(problem, offset, hint);
  }

  checkLimits({ values = 0, depth = 0 }, offset?: number): void {
    if (values > MAX_VALUES) this.fail("is too large: the limit is a million values, with any aliases expanded");
    if (depth > MAX_DEPTH) this.fail(`is nested more than ${MAX_DEPTH} deep`, offset);
  }

  /** A shared node counts wherever it stands, so this ends on a cycle too. */
  #measure(documents: readonly TreeNode[]): void {
    let values = 0;
    const visit = ({ value, offset }: TreeNode, depth: number): void => {
      if (!isCollection(value)) return;
      values += sizeOf(value);
      this.checkLimits({ values, depth }, offset);
      for (const child of value.values()) visit(child, depth + 1);
    };
    for (const document of documents) visit(document, 1);
  }

  #error(problem: string, offset?: number, hint?: string): SourceError {
    const origin = { source: this.#source, ...this.locate("", offset) };
    const { source, line } = origin;
    const position = line ? `:${line}:${(offset ?? 0) - this.startOfLine(line) + 1}` : "";
    const joint = !line && /^(is|has|could) /.test(problem) ? " " : ": ";
    // A parser may notice a slip only on the next line.
    const nearby = line ? this.#text.slice(this.startOfLine(Math.max(line - 1, 1)), this.startOfLine(line + 1)) : "";
    const slip = SLIPS.find(([pattern]) => pattern.test(nearby))?.[1];
    // The parser's advice would make text of a template, and so hide it.
    const hints = isInTemplate(this.#text, offset) ? [TEMPLATE_HINT] : [slip, hint];
    return new SourceError(compose(undefined, source + position + joint + problem, ...hints), { origin });
  }
}
