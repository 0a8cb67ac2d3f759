/** The text from some offset up to the next bracket, or less. It holds members of one list or object only. */
export interface Run {
  readonly end: number;
  /** The bracket with which it ends, if that opens a nested list or object. */
  readonly opens?: "[" | "{";
  /** It ends with a closing bracket, or with the text. */
  readonly isLast?: boolean;
}

/** momoa's nodes take some 600 bytes a member, so it is given this many at a time. */
const MAX_MEMBERS = 1000;

/** A quote, a bracket, a comma, or all that momoa takes for a number that starts with a dot and no digit. */
const MARK = /["'[\]{},]|(?<!\w)\.\D\d*(?:[eE][+-]?\d*)?/g;

function endOfString(text: string, start: number): number {
  const stop = text[start] === '"' ? /"|\\./gs : /'|\\./gs;
  stop.lastIndex = start + 1;
  for (let match = stop.exec(text); match; match = stop.exec(text)) if (match[0].length === 1) return stop.lastIndex;
  return text.length;
}

/** The run that starts at `start`, in a text with no comments. */
export function runAt(text: string, start: number, isInList: boolean): Run {
  let members = 0;
  MARK.lastIndex = start;
  for (let match = MARK.exec(text); match; match = MARK.exec(text)) {
    const { 0: mark, index } = match;
    const end = MARK.lastIndex;
    if (mark === '"' || mark === "'") MARK.lastIndex = endOfString(text, index);
    else if (mark === ",") {
      if (++members === MAX_MEMBERS) return { end };
    } else if (mark.startsWith(".")) {
      // A value like `./logs` must be refused for its dot, before momoa stumbles on the word after it.
      if (isInList || text.slice(start, index).trimEnd().endsWith(":")) return { end };
    } else return mark === "[" || mark === "{" ? { end, opens: mark } : { end, isLast: true };
  }
  return { end: text.length, isLast: true };
}
