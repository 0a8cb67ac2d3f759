import { SourceError } from "@parameter-source/core";
import { faultIn } from "./json-fault.ts";

const MAX_VALUES = 1_000_000;

/** Parses JSON with no digit lost: a number that a double cannot hold is kept as its text, which `t.long()` reads. */
export function parseJson(text: string, file: string): unknown {
  const exact = withExactNumbers(text, file);
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    // The native message quotes the text around the fault, which may be a secret.
    if (!text.trim())
      throw new SourceError(`${file} is empty, which is not valid JSON\n  write {} in it, or delete it`);
    const { line, column, cause } = faultIn(text);
    throw new SourceError(`${file}:${line} is not valid JSON at column ${column}: ${cause}`, {
      origin: { source: file, spelling: "", file, line },
    });
  }
  return exact === text ? data : JSON.parse(exact);
}

/** Also counts the values, since `JSON.parse` cannot be stopped once it fills the heap. */
function withExactNumbers(text: string, file: string): string {
  const tokens = /["[{,]|-?\d[\d.e+-]*/gi;
  let [exact, copied, values] = ["", 0, 0];
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const [token] = match;
    if (token === '"') tokens.lastIndex = endOfString(text, tokens.lastIndex);
    else if ("[{,".includes(token)) values++;
    else if (isLost(token)) {
      exact += `${text.slice(copied, match.index)}"${token}"`;
      copied = tokens.lastIndex;
    }
    if (values > MAX_VALUES) throw new SourceError(`${file} is too large: the limit is a million values`);
  }
  return exact + text.slice(copied);
}

function endOfString(text: string, start: number): number {
  let at = start;
  while (at < text.length && text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
  return at + 1;
}

function isLost(number: string): boolean {
  return /^-?\d+$/.test(number) ? !Number.isSafeInteger(Number(number)) : Math.abs(Number(number)) === Infinity;
}
