import { MAX_DEPTH } from "../support/limits.ts";

// A key is a path of names, like `hosts[example.com].ports[0]`. A tail is the end of one from a separator on, like
// `.ports[0]`, or in a variable's name `_PORTS_0`.

/** One name in a key. */
interface Step {
  readonly name: string;
  readonly isBracketed: boolean;
}

/** `hosts[example.com].port` is `hosts`, `example.com` and `port`. A name in brackets may hold brackets itself. */
export function pathOf(key: string, bracketed = /(\[.*?\])(?=$|[.[])/s): Step[] {
  return key.split(bracketed).flatMap((piece, index, pieces): Step[] => {
    if (index % 2 === 1) return [{ name: piece.slice(1, -1), isBracketed: true }];
    const names = index > 0 ? piece.replace(/^\./, "") : piece;
    return names === "" && pieces.length > 1 ? [] : names.split(".").map((name) => ({ name, isBracketed: false }));
  });
}

/** The names that a flat store joins. It has no use for brackets, so every pair of them ends a name. */
export function namesOf(key: string): string[] {
  return pathOf(key, /(\[[^[\]]*\])/).map(({ name }) => name);
}

export function firstNameOf(key: string): string {
  return /[^.[\]]+/.exec(key)?.[0] ?? "";
}

export function joinKey(prefix: string, key: string): string {
  return prefix && key ? `${prefix}.${key}` : prefix || key;
}

/** Whether a name would read as another path if it followed a dot. */
export function needsBrackets(name: string): boolean {
  return /[[\]]|^$|^\.|\.\.|\.$/.test(name);
}

/** The key of a mapping's member, or of a list's item. */
export function memberKey(key: string, name: string | number): string {
  return typeof name === "number" || needsBrackets(name) ? `${key}[${name}]` : joinKey(key, name);
}

export function isBracketed(tail: string): boolean {
  return tail.startsWith("[");
}

/** The key that a tail leads to. Its first separator stands for a dot. */
export function follow(key: string, tail: string): string {
  return isBracketed(tail) ? key + tail : joinKey(key, tail.slice(1));
}

/** Where a key may be cut in two: before each dot or bracket, and in a variable's name before `_` and `-` too. */
export function cutsOf(key: string, isVariable = false): number[] {
  const cuts: number[] = [];
  for (let at = 1; at < key.length && cuts.length < MAX_DEPTH; at++) {
    const mark = key[at];
    if (mark === "." || mark === "[" || (isVariable && (mark === "_" || mark === "-"))) cuts.push(at);
  }
  return cuts;
}

/** The keys above a key: for `a.b[0]`, they are `a` and `a.b`. */
export function headsOf(key: string, isVariable = false): string[] {
  return cutsOf(key, isVariable).map((cut) => key.slice(0, cut));
}

/** Whether a key is `head`, or beneath it. */
export function isWithin(key: string, head: string): boolean {
  return !head || (key.startsWith(head) && /^$|[.[]/.test(key.charAt(head.length)));
}

/** A tail, cut into its first name and the tail after that. */
export interface Split {
  readonly name: string;
  readonly rest: string;
}

/** Each way to split a tail, the shortest name first. Only brackets say where a name ends. */
export function splitsOf(tail: string, isVariable = false): Split[] {
  const [, name, rest = ""] = /^\[(.*?)\]([.[].*)?$/s.exec(tail) ?? [];
  if (name !== undefined) return [{ name, rest }];
  return [...cutsOf(tail, isVariable), tail.length].map((cut) => ({ name: tail.slice(1, cut), rest: tail.slice(cut) }));
}

/** Splits a tail whose first name is a number, like `[0].url`, `.0.url` or `_0_URL`. */
export function splitNumber(tail: string): Split | undefined {
  const match = /^(?:\[(\d+)\]|[._-](\d+))(?=$|[._[-])/.exec(tail);
  return match ? { name: match[1] ?? match[2] ?? "", rest: tail.slice(match[0].length) } : undefined;
}

/** `hosts[0]` as `hosts.0`. */
export function dotted(key: string): string {
  return key.includes("[") ? key.replaceAll("[", ".").replaceAll("]", "").replace(/^\./, "") : key;
}

/** A key as a file would spell it: `pools[main].size` is `pools.main.size`, and `hosts[0]` stays. */
export function withDots(key: string): string {
  if (!key.includes("[")) return key;
  return key.replace(/\[([a-zA-Z_][\w-]*)\]/g, (_, name: string, at: number) =>
    at > 0 && key[at - 1] !== "." ? `.${name}` : name,
  );
}
