import { bare } from "../keys/spelling.ts";

// Keeps the work for one key small, however long it is.
const MAX_SLIP_LENGTH = 120;

/** Whether `edits` insertions, deletions, replacements or swaps of neighbours turn one text into the other. */
function isWithinEdits(edits: number, left: string, right: string): boolean {
  if (left === right) return true;
  if (edits === 0 || Math.abs(left.length - right.length) > edits) return false;
  let same = 0;
  while (left[same] === right[same]) same++;
  const matchesAfter = (skipLeft: number, skipRight: number): boolean =>
    isWithinEdits(edits - 1, left.slice(same + skipLeft), right.slice(same + skipRight));
  const isSwap = left[same] === right[same + 1] && left[same + 1] === right[same];
  return matchesAfter(1, 1) || matchesAfter(1, 0) || matchesAfter(0, 1) || (isSwap && matchesAfter(2, 2));
}

/** The candidate that is most likely a misspelling of `wanted`, or the other way round. */
export function mostSimilar(wanted: string, candidates: Iterable<string>): string | undefined {
  const target = bare(wanted);
  // Two edits turn `host` into `port`, so a short name gets one.
  let allowed = target.length < 3 ? 0 : /[a-z\d]{6}/i.test(wanted.slice(-6)) ? 2 : 1;
  let best: string | undefined;
  for (const candidate of candidates) {
    const other = bare(candidate);
    for (; allowed >= 0 && isWithinEdits(allowed, target, other); allowed--) best = candidate;
  }
  return best;
}

/** `db2.host` is no slip for `db.host`, nor `https.port` for `http.port`. */
export function familyOf(key: string): string {
  return String(key.match(/\d+|https/g));
}

/** Whether a key is surely a slip for the wanted one. It is stricter than `mostSimilar`, since it speaks unasked. */
export function isSlip(wanted: string, written: string): boolean {
  const [target, name] = [bare(wanted), bare(written)];
  if (target === name) return false;
  return familyOf(target) === familyOf(name) && isWithinEdits(1, target, name) && isInLongWord(wanted, target, name);
}

/** A text, and all that it gives with one character less. Two texts that differ by one slip share one of these. */
export function withOneLess(text: string): string[] {
  const texts = [text];
  for (let at = 0; at < Math.min(text.length, MAX_SLIP_LENGTH); at++) {
    if (text[at] !== text[at - 1]) texts.push(text.slice(0, at) + text.slice(at + 1));
  }
  return texts;
}

/** The words of a key, in lower case. Digits belong to the word before them: `s3Bucket` is `s3` and `bucket`. */
export function wordsIn(key: string): string[] {
  const words = key.match(/[A-Z]+\d*(?![a-z])|[A-Z]?[a-z\x80-\uffff]+\d*|\d+/g) ?? [];
  return words.map((word) => word.toLowerCase());
}

/** Whether one word keeps the other's first letter and at least one more, in order, and loses at least two. */
export function isShortening(one: string, other: string): boolean {
  const [short, long] = one.length < other.length ? [one, other] : [other, one];
  if (short.length < 2 || long.length - short.length < 2 || short[0] !== long[0] || /\d/.test(one + other))
    return false;
  let kept = 0;
  for (const letter of long) if (letter === short[kept]) kept++;
  return kept === short.length;
}

/** `zoneA` and `zoneB` are two names, and so are `point.x` and `point.y`. */
function isInLongWord(wanted: string, target: string, other: string): boolean {
  let same = 0;
  while (target[same] === other[same]) same++;
  let end = 0;
  const words = wanted.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z\x80-\uffff]+|\d+/g) ?? [];
  const word = words.find(({ length }) => {
    end += length;
    return end > same || end === target.length;
  });
  return word !== undefined && word.length > 2;
}
