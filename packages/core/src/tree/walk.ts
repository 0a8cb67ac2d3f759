import { Clash, clashOf, type Fork } from "./fork.ts";
import { isMapping, type Place } from "./node.ts";

/** A key that is not there, because of a null above it, or of a key with no value at or above it. */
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
  // Before the first name, a dot is understood.
  return from(root, key, key === "" || key[0] === "[" ? 0 : -1, isRelaxed);
}

/** `index` is that of a step's dot or bracket. */
function from(start: Fork, key: string, index: number, isRelaxed: boolean, above?: Unset): Outcome {
  for (let fork = start, at = index, unset = above; ; ) {
    const end = fork.ends[0];
    if (at === key.length) return clashOf(end, fork.ends) ?? fork;
    if (end?.node.value === null) unset = new Unset(end);
    // A sub-source puts a dot before a bracket.
    if (key[at + 1] === "[" && key[at] === ".") at++;
    if (at >= 0 && key[at] === "[") return throughBrackets(fork, key, at + 1, isRelaxed, unset);
    NAME.lastIndex = at + 1;
    NAME.test(key);
    const name = key.slice(at + 1, NAME.lastIndex);
    const next = fork.part(name) ?? (isRelaxed ? fork.relaxedPart(name) : undefined);
    if (!next) return unset ?? blankIn(fork, name);
    if (next instanceof Clash) return next;
    fork = next;
    at += name.length + 1;
  }
}

function blankIn({ places }: Fork, name: string): Unset | undefined {
  const parent = places[0];
  const node = parent && isMapping(parent.node.value) && parent.node.value.get(name);
  return node ? new Unset({ node, parent, name }) : undefined;
}

/** A name may itself hold `]`, so each one that could close it is tried. */
function throughBrackets(fork: Fork, key: string, start: number, isRelaxed: boolean, above?: Unset): Outcome {
  let unset = above;
  for (let close = key.indexOf("]", start); close >= 0; close = key.indexOf("]", close + 1)) {
    const member = ".[".includes(key.charAt(close + 1)) ? fork.member(key.slice(start, close)) : undefined;
    const outcome = member && from(member, key, close + 1, isRelaxed, above);
    if (outcome instanceof Unset) unset = outcome;
    else if (outcome) return outcome;
  }
  return unset;
}
