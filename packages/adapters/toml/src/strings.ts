/** What ends each kind of string, or is passed over in it. */
export const STOPS = new Map([
  ['"', /\\.|"|(?=\n)/g],
  ["'", /'|(?=\n)/g],
  ['"""', /\\.|"{3,5}/gs],
  ["'''", /'{3,5}/g],
]);

/** The offset just past a string whose content starts at `start`. */
export function endOfString(text: string, stop: RegExp, start: number): number {
  stop.lastIndex = start;
  for (let match = stop.exec(text); match; match = stop.exec(text)) if (match[0][0] !== "\\") return stop.lastIndex;
  return text.length;
}
