import { cutsOf } from "../keys/path.ts";
import { bare } from "../keys/spelling.ts";
import { append } from "../support/maps.ts";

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

// Keeps the search linear where thousands of keys are unread and thousands more have fallen to their defaults.
const MAX_COMPARISONS = 2_000_000;

/** `db2.host` is no slip for `db.host`, nor `https.port` for `http.port`. */
function familyOf(key: string): string {
  return String(key.match(/\d+|https/g));
}

/** Finds the key that was surely meant for another. It is stricter than a suggestion, since it speaks unasked. */
export class Misspellings {
  /** By family: each key or head of a key in its bare form, with the key. */
  readonly #families = new Map<string, { name: string; key: string; isHead: boolean }[]>();
  #comparisons = 0;

  constructor(keys: readonly string[]) {
    const seen = new Set<string>();
    for (const key of keys) {
      for (const cut of [key.length, ...cutsOf(key, true)]) {
        const [name, isHead] = [bare(key.slice(0, cut)), cut < key.length];
        if (!isHead || !seen.has(name)) append(this.#families, familyOf(name), { name, key, isHead });
        if (isHead) seen.add(name);
      }
    }
  }

  /** With `takesKeys`, also a key beneath a misspelling of `wanted`. */
  of(wanted: string, takesKeys: boolean): string | undefined {
    const target = bare(wanted);
    const family = this.#families.get(familyOf(target)) ?? [];
    this.#comparisons += family.length;
    if (this.#comparisons > MAX_COMPARISONS) return undefined;
    return family.find(({ name, key, isHead }) => {
      if (isHead && (!takesKeys || key.startsWith(wanted))) return false;
      return name === target || (isWithinEdits(1, target, name) && isInLongWord(wanted, target, name));
    })?.key;
  }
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
