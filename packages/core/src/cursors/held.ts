import { headsOf } from "../keys/path.ts";
import { type Found, spellingOf, whereIs } from "../readers/layer.ts";
import { dataText } from "../support/data-text.ts";
import { after, all, type Eventually, isPromise } from "../support/eventually.ts";
import { parseJson } from "../types/json.ts";
import { isOpenData, itemOf } from "../types/layout.ts";
import { acceptsNull, meansNull } from "../types/type.ts";
import { isSecret } from "../values/secret.ts";
import { trimmed } from "../values/text.ts";
import { type Cursor, flatten } from "./cursor.ts";
import type { Setting } from "./setting.ts";

/** What a source holds at a setting's own key, which may be an explicit null. */
export interface Held extends Found {
  readonly cursor: Cursor;
}

export const UNSET = { isUnset: true };

/** Reads a source's value. With `isShallow`, the references in a list or object are left for its parts to expand. */
export function heldAt(setting: Setting, cursor: Cursor, isShallow?: boolean): Eventually<Held | undefined> {
  if (cursor.ownValue === "taken") return undefined;
  if (!cursor.others) return find(setting, cursor, isShallow);
  const values = all(flatten([cursor]).map((each) => find(setting, each, isShallow)));
  return after(values, (settled) => agreed(setting, settled));
}

function find(setting: Setting, cursor: Cursor, isShallow: boolean | undefined): Eventually<Held | undefined> {
  if (cursor.store.adapter.isFolder?.(cursor.key) && itemOf(setting.type)?.role === "entry") return undefined;
  const getter = setting.chain.getter && setting.isRoot ? setting.chain.getter : undefined;
  const found = cursor.layer.find(cursor.key, cursor.visit, getter || isShallow ? { isShallow, getter } : undefined);
  return isPromise(found) ? found.then((settled) => heldOf(setting, cursor, settled)) : heldOf(setting, cursor, found);
}

/** A type that has a use for null also finds one inside a stored value, and a nullable one in the text `null`. */
function heldOf({ type }: Setting, cursor: Cursor, found: Found | undefined): Held | undefined {
  const { store, key } = cursor;
  if (found) {
    const isNullValue = acceptsNull(type) && meansNull(unwrapped(found.value), found.notes);
    return isNullValue ? { cursor, ...found, value: undefined, notes: UNSET } : { cursor, ...found };
  }
  const isInside = store.holder && (acceptsNull(type) || isOpenData(type)) && store.adapter.notesOn?.(key)?.isUnset;
  return isInside ? { cursor, store, key, value: undefined, notes: UNSET } : undefined;
}

/** The one value that a source has under its several keys for a setting. */
function agreed(setting: Setting, values: readonly (Held | undefined)[]): Held | undefined {
  const [first, ...others] = values.filter((held): held is Held => held !== undefined && !isNull(held));
  if (!first) return values.find(Boolean);
  for (const other of others) {
    if (spellingOf(first) !== spellingOf(other) && textOf(first) !== textOf(other)) {
      const hint = `it is also set as ${spellingOf(other)} (${whereIs(other)}): keep one of them`;
      setting.refuse(first, "is set twice, with different values", hint);
    }
    noteAlias(setting, other);
  }
  return first;
}

export function noteAlias(setting: Setting, held: Held): void {
  const { alias, rank } = held.cursor;
  if (!alias?.deprecated) return;
  const main = setting.places.find((other) => other.rank === rank && !other.alias);
  const owner = setting.lineage().find(({ type }) => type.modifiers.aliases?.includes(alias));
  const hint = main ? `rename ${spellingOf(held)} to ${spellingOf(main)}` : `rename ${alias.key} to ${owner?.fullKey}`;
  setting.warn("DEPRECATED", held, "is set by a deprecated name", hint);
}

/** After a shallow read, the value as a whole: with its references expanded, or with all repeats of an argument. */
export function completed(held: Held): Eventually<Held> {
  const [{ cursor }, repeats] = [held, repeatsIn(held)];
  const expanded = held.expand?.(held, cursor.visit) ?? held;
  return after(expanded, (whole) => (repeats ? { ...held, value: repeats } : { ...whole, cursor }));
}

export function isNull({ notes }: Found): boolean {
  return Boolean(notes?.isUnset);
}

/** Whether a null stands above the key, and not at it. */
export function isNullAbove({ store, key }: Found): boolean {
  return headsOf(key).some((head) => store.adapter.notesOn?.(head)?.isUnset);
}

/** The values of an argument that was given more than once. */
export function repeatsIn({ notes }: Found): readonly string[] | undefined {
  return notes?.repeats && notes.repeats.length > 1 ? notes.repeats : undefined;
}

/** What was found, as it is written. */
export function rawOf({ value, notes }: Found): unknown {
  return notes?.written ?? value;
}

export function textOf({ value, notes }: Found): string {
  return notes?.written ?? dataText(value, (part) => (isSecret(part) ? part.reveal() : undefined));
}

export function unwrapped(value: unknown): unknown {
  return (isSecret(value) ? value.reveal() : undefined) ?? value;
}

/** What was found, out of its `Secret` if it is in one. */
export function contentOf({ value, refusal }: Found): unknown {
  if (refusal) throw refusal;
  return unwrapped(value);
}

/** What was found as data: text is JSON, and empty text is `empty`. */
export function dataOf(found: Found, empty: unknown): unknown {
  const content = contentOf(found);
  if (typeof content !== "string") return content;
  return trimmed(content) ? parseJson(content) : empty;
}
