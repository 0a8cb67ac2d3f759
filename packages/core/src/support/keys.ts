import { MAX_DEPTH } from "./limits.ts";

export function joinKey(prefix: string, key: string): string {
  return prefix && key ? `${prefix}.${key}` : prefix || key;
}

/** A key with its case and punctuation gone: `db.poolSize` and `DB_POOL_SIZE` are both `dbpoolsize`. */
export function bare(key: string): string {
  // No `i`: with so wide a range, it would make every program load Unicode tables on start-up.
  return key.replace(/[^a-zA-Z\d\x80-\uffff]/g, "").toLowerCase();
}

/** Where a key may be cut in two: before each dot or bracket, and in a variable's name before `_` and `-` too. */
export function cutsOf(key: string, isVariable: boolean): number[] {
  const cuts: number[] = [];
  for (let at = 1; at < key.length && cuts.length < MAX_DEPTH; at++) {
    const mark = key[at];
    if (mark === "." || mark === "[" || (isVariable && (mark === "_" || mark === "-"))) cuts.push(at);
  }
  return cuts;
}

/** `hosts[0]` as `hosts.0`. */
export function dotted(key: string): string {
  return key.includes("[") ? key.replaceAll("[", ".").replaceAll("]", "").replace(/^\./, "") : key;
}
