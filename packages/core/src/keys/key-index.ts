import { append } from "../support/maps.ts";
import { cutsOf, dotted, isBracketed } from "./path.ts";
import { bare, relax } from "./spelling.ts";

/** A key that a source has beneath another. */
export interface Child {
  readonly key: string;
  /** What follows the other key, from its separator on: `.a`, `[0].url`, `_TEAM_A`. */
  readonly tail: string;
  /** What a member of a mapping holds. */
  readonly value?: unknown;
}

// A flat schema asks a few times, and a search of all keys costs far less than their index.
const MAX_SEARCHES = 4;

/** Gives the form in which a store of that style compares keys. */
export function normalizerFor(style: "relaxed" | "variable" | undefined): (key: string) => string {
  return style === "variable" ? bare : style ? (key) => relax(dotted(key)) : String;
}

/** Finds the keys beneath a key, as a store of that style matches them. */
export class KeyIndex {
  readonly isVariable: boolean;
  readonly #keys: readonly string[];
  readonly #normal: (key: string) => string;
  #searches = 0;
  #byHead: Map<string, Child[]> | undefined;

  constructor(keys: readonly string[], style: "relaxed" | "variable" | undefined) {
    this.isVariable = style === "variable";
    this.#keys = keys;
    this.#normal = normalizerFor(style);
  }

  beneath(head: string): readonly Child[] {
    if (!head) return this.#keys.map((key) => ({ key, tail: isBracketed(key) ? key : `.${key}` }));
    const wanted = this.#normal(head);
    if (this.#searches++ === MAX_SEARCHES) this.#byHead = this.#index(this.#keys);
    const byHead = this.#byHead ?? this.#index(this.#keys.filter((key) => this.#normal(key).startsWith(wanted)));
    return byHead.get(wanted) ?? [];
  }

  #index(keys: readonly string[]): Map<string, Child[]> {
    const byHead = new Map<string, Child[]>();
    for (const key of keys) {
      for (const cut of cutsOf(key, this.isVariable)) {
        append(byHead, this.#normal(key.slice(0, cut)), { key, tail: key.slice(cut) });
      }
    }
    return byHead;
  }
}
