import { Clash, type Fork } from "./fork.ts";
import type { Place } from "./node.ts";

/** A key that is not there, beneath a null or a list. Neither lets an earlier document answer. */
export interface Covered {
  readonly cover: Place;
}

export type Outcome = Fork | Clash | Covered | undefined;

export function isCovered(outcome: Outcome): outcome is Covered {
  return outcome !== undefined && "cover" in outcome;
}

/** Follows a key like `a.b`, `a[0].c` or `a[example.com]` from the root. */
export function walk(root: Fork, key: string, isRelaxed: boolean): Outcome {
  const path = key === "" || key.startsWith("[") ? key : `.${key}`;

  function from(start: Fork, index: number, above?: Covered): Outcome {
    for (let fork = start, at = index, covered = above; ; ) {
      const [end, otherEnd] = fork.ends;
      if (at === path.length) return end && otherEnd ? new Clash(end, otherEnd) : fork;
      if (end && typeof end.node.value === "object") covered = { cover: end };
      // A sub-source puts a dot before a bracket.
      if (path.startsWith(".[", at)) at++;
      if (path[at] === "[") return throughBrackets(fork, at + 1, covered);
      const [name = ""] = /^[^.[]*/.exec(path.slice(at + 1)) ?? [];
      const next = fork.part(name) ?? (isRelaxed ? fork.relaxedPart(name) : undefined);
      if (!next || next instanceof Clash) return next ?? covered;
      fork = next;
      at += name.length + 1;
    }
  }

  /** A name may itself hold `]`, so each one that could close it is tried. */
  function throughBrackets(fork: Fork, start: number, above: Covered | undefined): Outcome {
    let covered = above;
    for (let close = path.indexOf("]", start); close >= 0; close = path.indexOf("]", close + 1)) {
      const member = ".[".includes(path.charAt(close + 1)) ? fork.member(path.slice(start, close)) : undefined;
      const outcome = member && from(member, close + 1, above);
      if (isCovered(outcome)) covered = outcome;
      else if (outcome) return outcome;
    }
    return covered;
  }

  return from(root, 0);
}
