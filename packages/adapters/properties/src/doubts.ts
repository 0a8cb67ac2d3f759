import type { ValueNotes } from "@parameter-source/core";

// What the grammar accepts, though the writer had another format in mind.

export const BAD_ESCAPE: ValueNotes = {
  badEscape: {
    problem: "has a single backslash, which a .properties file reads as an escape",
    hint: "write \\\\ for each backslash, like C:\\\\data, or use / in a path",
  },
};

/** They are tested with each doubled backslash turned into NUL, so that only single ones are left. */
const STRAY_BACKSLASHES = [
  /\\(?![tnrfu])[\w\xc0-\uffff]/, // C:\data, data\_old, \d+: no such escape
  /\\[rf][a-z]{4}/, // data\reports, data\files
  /(?:^|[=;,/])[a-z]\\?:\\[^u ]/i, // C:\temp
  /^(?:\.\.?|~|%\w+%|\0[\w.-]+)\\[tn._$]/, // .\.cache, .\temp, %APPDATA%\npm, \\nas\team
  /^[a-z]\\?:\0[\w\0.-]*\\[tn]/i, // C:\\data\temp
];

/** Whether a value, as it is written, has a backslash that was meant to stay. */
export function hasStrayBackslash(written: string): boolean {
  // Most escapes are those of other alphabets, which are never in doubt.
  if (!/\\[^u]/.test(written)) return false;
  const singles = written.replaceAll("\\\\", "\0");
  return STRAY_BACKSLASHES.some((sign) => sign.test(singles));
}

const ALONE_WITH_COLON = /:[ \t\f]*[\r\n]/y;

/** Whether the key at this place stands alone with a colon, over a list item or a `name:` that is indented further. */
export function opensYamlBlock(text: string, keyStart: number, keyEnd: number): boolean {
  ALONE_WITH_COLON.lastIndex = keyEnd;
  if (!ALONE_WITH_COLON.test(text)) return false;
  const following = text.slice(keyEnd + 1, keyEnd + 1000).split(/\r\n?|\n/);
  const next = following.find((line) => !/^\s*(?:#|$)/.test(line)) ?? "";
  let lineStart = keyStart;
  while (text[lineStart - 1] === " " || text[lineStart - 1] === "\t") lineStart--;
  return /^\s*- /.test(next) || (next.search(/\S/) > keyStart - lineStart && /^\s+[^\s=:]+:(?:\s|$)/.test(next));
}
