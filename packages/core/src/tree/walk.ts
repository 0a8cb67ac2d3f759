import { isBracketed } from "../keys/path.ts";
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

/** How far a key has been followed. `at` is the index of the next step's dot or bracket. */
interface Progress {
  readonly fork: Fork;
  readonly at: number;
  readonly unset?: Unset | undefined;
}

/** Follows keys like `a.b`, `a[0].c` or `a[example.com]` from the root. */
export class Walker {
  readonly #root: Fork;
  readonly #isRelaxed: boolean;
  /** The fields of a group are asked for in a row, so the way to the last one's mapping is kept. */
  #kept: (Progress & { readonly head: string }) | undefined;

  constructor(root: Fork, isRelaxed: boolean) {
    this.#root = root;
    this.#isRelaxed = isRelaxed;
  }

  walk(key: string): Outcome {
    if (this.#kept && key.startsWith(this.#kept.head)) return this.#from(this.#kept, key, true);
    // Before the first name, a dot is understood.
    return this.#from({ fork: this.#root, at: key === "" || isBracketed(key) ? 0 : -1 }, key, true);
  }

  /** A way that led through brackets is not kept, since where they close depends on the rest of the key. */
  #from(start: Progress, key: string, mayKeep: boolean): Outcome {
    for (let { fork, at, unset } = start; ; ) {
      const end = fork.ends[0];
      if (at === key.length) return clashOf(end, fork.ends) ?? fork;
      if (mayKeep && at > start.at && key[at] === ".") this.#kept = { fork, at, unset, head: key.slice(0, at + 1) };
      if (end?.node.value === null) unset = new Unset(end);
      // A sub-source puts a dot before a bracket.
      if (key[at + 1] === "[" && key[at] === ".") at++;
      if (at >= 0 && key[at] === "[") return this.#throughBrackets({ fork, at, unset }, key);
      NAME.lastIndex = at + 1;
      NAME.test(key);
      const name = key.slice(at + 1, NAME.lastIndex);
      const next = fork.part(name) ?? (this.#isRelaxed ? fork.relaxedPart(name) : undefined);
      if (!next) return unset ?? blankIn(fork, name);
      if (next instanceof Clash) return next;
      fork = next;
      at += name.length + 1;
    }
  }

  /** A name may itself hold `]`, so each one that could close it is tried. */
  #throughBrackets({ fork, at, unset: above }: Progress, key: string): Outcome {
    let unset = above;
    for (let close = key.indexOf("]", at); close >= 0; close = key.indexOf("]", close + 1)) {
      const member = ".[".includes(key.charAt(close + 1)) ? fork.member(key.slice(at + 1, close)) : undefined;
      const outcome = member && this.#from({ fork: member, at: close + 1, unset: above }, key, false);
      if (outcome instanceof Unset) unset = outcome;
      else if (outcome) return outcome;
    }
    return unset;
  }
}

function blankIn({ places }: Fork, name: string): Unset | undefined {
  const parent = places[0];
  const node = parent && isMapping(parent.node.value) && parent.node.value.get(name);
  return node ? new Unset({ node, parent, name }) : undefined;
}
