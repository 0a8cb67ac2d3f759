/** Whether `edits` insertions, deletions, replacements or swaps of neighbours turn one text into the other. */
function isWithin(edits: number, left: string, right: string): boolean {
  if (left === right) return true;
  if (edits === 0 || Math.abs(left.length - right.length) > edits) return false;
  let same = 0;
  while (left[same] === right[same]) same++;
  const matchesAfter = (skipLeft: number, skipRight: number): boolean =>
    isWithin(edits - 1, left.slice(same + skipLeft), right.slice(same + skipRight));
  const isSwap = left[same] === right[same + 1] && left[same + 1] === right[same];
  return matchesAfter(1, 1) || matchesAfter(1, 0) || matchesAfter(0, 1) || (isSwap && matchesAfter(2, 2));
}

function bare(spelling: string): string {
  return spelling.replace(/[._-]/g, "").toLowerCase();
}

/** The candidate that is most likely a misspelling of `wanted`, or the other way round. */
export function mostSimilar(wanted: string, candidates: Iterable<string>): string | undefined {
  const target = bare(wanted);
  // Two edits turn `host` into `port`, so a short name gets one.
  let allowed = target.length < 3 ? 0 : /[a-z\d]{6}/i.test(wanted.slice(-6)) ? 2 : 1;
  let best: string | undefined;
  for (const candidate of candidates) {
    const other = bare(candidate);
    for (; allowed >= 0 && isWithin(allowed, target, other); allowed--) best = candidate;
  }
  return best;
}
