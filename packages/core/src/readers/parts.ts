import { refuse } from "../errors/refusal.ts";
import { memberKey } from "../keys/path.ts";
import type { Steps } from "../support/eventually.ts";
import { MAX_DEPTH } from "../support/limits.ts";
import { isBuiltIn, isContainer } from "../support/objects.ts";

/** A stored value, or a piece of one. */
export interface Part {
  readonly value: unknown;
  readonly key: string;
  /** A list's item may not be. */
  readonly mayBeAbsent: boolean;
}

/** What to make of the pieces of a value. */
export interface Change {
  /** Gives the new value of a part that is not opened, or `undefined` to leave it out. */
  leaf(part: Part): Steps<unknown>;
  /** Which values are opened. By default every list and mapping is. */
  opens?(value: unknown): value is object;
  /** Refuses a value that is nested too deep, in other words than the usual. */
  tooDeep?(): never;
}

/** A value with its leaves changed. Where none changes, it is the very same object. */
export function* changeParts(part: Part, change: Change, depth = 0): Steps<unknown> {
  const { value, key } = part;
  const opens = change.opens ?? isContainer;
  if (!opens(value)) return yield* change.leaf(part);
  if (depth > MAX_DEPTH) return change.tooDeep?.() ?? refuse(`is nested more than ${MAX_DEPTH} deep`);
  const isList = Array.isArray(value) || isBuiltIn(value, "Set");
  const entries = isList ? [...value].entries() : isBuiltIn(value, "Map") ? value : Object.entries(value);
  const kept: [unknown, unknown][] = [];
  let isChanged = false;
  for (const [name, before] of entries) {
    const member = { value: before, key: memberKey(key, isList ? Number(name) : String(name)), mayBeAbsent: !isList };
    const now = yield* changeParts(member, change, depth + 1);
    isChanged ||= !Object.is(now, before);
    if (now !== undefined || before === undefined) kept.push([name, now]);
  }
  if (!isChanged) return value;
  if (!isList) return isBuiltIn(value, "Map") ? new Map(kept) : Object.fromEntries(kept);
  const items = kept.map(([, item]) => item);
  return Array.isArray(value) ? items : new Set(items);
}

/** The same for a change that never waits. */
export function changePartsNow(part: Part, change: (leaf: Part) => unknown): unknown {
  // biome-ignore lint/correctness/useYield: there is nothing to wait for
  function* leaf(each: Part): Steps<unknown> {
    return change(each);
  }
  return changeParts(part, { leaf }).next().value;
}
