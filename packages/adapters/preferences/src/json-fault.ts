/** Where text stops being JSON, and why, in words that hold none of it. */
export function faultIn(text: string): { line: number; column: number; cause: string } {
  const at = faultOffset(text);
  let [line, lineStart] = [1, 0];
  for (let index = 0; index < at; index++) {
    if (text[index] === "\n" || (text[index] === "\r" && text[index + 1] !== "\n")) {
      line++;
      lineStart = index + 1;
    }
  }
  return { line, column: at - lineStart + 1, cause: causeAt(text, at) };
}

/** What the engine says of the text, unless it could go on to be JSON. */
function complaintOf(text: string): { message: string; at: number | undefined } | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch (error) {
    const { message } = error as Error;
    const position = message.endsWith("is not valid JSON") ? undefined : / at position (\d+)/.exec(message)?.[1];
    const at = message.startsWith("Unexpected end") ? text.length : position === undefined ? undefined : +position;
    return at === text.length ? undefined : { message, at };
  }
}

/** The engine gives no position for an unexpected token, so that is where the longest start with no complaint ends. */
function faultOffset(text: string): number {
  const complaint = complaintOf(text);
  if (!complaint) return text.trimEnd().length;
  if (complaint.at !== undefined) return complaint.at;
  let [good, bad] = [0, text.length];
  while (bad - good > 1) {
    const middle = (good + bad) >>> 1;
    if (complaintOf(text.slice(0, middle))) bad = middle;
    else good = middle;
  }
  return good;
}

function causeAt(text: string, at: number): string {
  const { message } = complaintOf(text) ?? {};
  const [before, found] = [text.slice(0, at).trimEnd().at(-1), text.charAt(at)];
  if (message === undefined) return "it ends before a quote or a bracket is closed";
  if (/^Bad (escaped|Unicode)/.test(message)) return "a backslash starts no escape; in a path, write each as \\\\";
  if (message.startsWith("Bad control")) return "a line end or a tab stands inside quotes; close them, or write \\n";
  if (before === "," && /[\]}]/.test(found)) return "a comma stands before the closing bracket; remove it";
  if (found === "," && /[,[{]/.test(before ?? "")) return "this comma follows no value; remove it";
  if (/[\s\xad\u200b-\u200f\u2060]/.test(found) && found > "~") return "an invisible character stands here; delete it";
  if (text[at - 1] === '"' && /\w/.test(found)) return 'a quote inside text must be written \\"';
  if (/[\d.]/.test(text.charAt(at - 1)) && /[\w.]/.test(found))
    return "write a number like 7 or 0.5, and text in double quotes";
  if (/[/#]/.test(found)) return "JSON has no comments, and text needs double quotes";
  if (/['`“”‘’]/.test(found)) return 'names and text need straight double quotes (")';
  if (/^Expected .*property name(?! in JSON)|^Expected double-quoted/.test(message))
    return "a name needs double quotes";
  if (message.startsWith("Expected ':'")) return "a colon is missing after a name";
  if (message.startsWith("Expected ','")) return "a comma or a closing bracket is missing before this";
  if (message.includes("after JSON")) return "more follows the last bracket";
  return "expected a value: text in double quotes, a number, true, false or null";
}
