import { Clash, clashOf, type Fork } from "./fork.ts";
import type { Place } from "./node.ts";

/** A key that is not there, and has a null above it. */
export class Unset {
  readonly by: Place;

  constructor(by: Place) {
    this.by = by;
  }
}

export type Outcome = Fork | Clash | Unset | undefined;

const NAME = /[^.[]*/y;

/** Follows a key like `a.b`, `a[0].c` or `a[example.com]` from the root. */
export function walk(root: Fork, key: string, isRelaxed: boolean): Outcome {
  const path = key === "" || key[0] === "[" ? key : `.${key}`;

  function from(start: Fork, index: number, above?: Unset): Outcome {
    for (let fork = start, at = index, unset = above; ; ) {
      const end = fork.ends[0];
      if (at === path.length) return clashOf(end, fork.ends) ?? fork;
      if (end?.node.value === null) unset = new Unset(end);
      // A sub-source puts a dot before a bracket.
      if (path[at] === "." && path[at + 1] === "[") at++;
      if (path[at] === "[") return throughBrackets(fork, at + 1, unset);
      NAME.lastIndex = at + 1;
      NAME.test(path);
      const name = path.slice(at + 1, NAME.lastIndex);
      const next = fork.part(name) ?? (isRelaxed ? fork.relaxedPart(name) : undefined);
      if (!next || next instanceof Clash) return next ?? unset;
      fork = next;
      at += name.length + 1;
    }
  }

  /** A name may itself hold `]`, so each one that could close it is tried. */
  function throughBrackets(fork: Fork, start: number, above: Unset | undefined): Outcome {
    let unset = above;
    for (let close = path.indexOf("]", start); close >= 0; close = path.indexOf("]", close + 1)) {
      const member = ".[".includes(path.charAt(close + 1)) ? fork.member(path.slice(start, close)) : undefined;
      const outcome = member && from(member, close + 1, above);
      if (outcome instanceof Unset) unset = outcome;
      else if (outcome) return outcome;
    }
    return unset;
  }

  return from(root, 0);
}
