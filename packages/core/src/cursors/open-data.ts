import { Refusal } from "../errors/refusal.ts";
import { isBracketed, splitNumber } from "../keys/path.ts";
import type { Steps } from "../support/eventually.ts";
import { MAX_DEPTH } from "../support/limits.ts";
import { isContainer } from "../support/objects.ts";
import { looksLikeJson } from "../types/collection-text.ts";
import { isText } from "../types/type.ts";
import type { Cursor } from "./cursor.ts";
import { addsEntries } from "./dialect.ts";
import { contentOf, dataOf, type Held, isNull, unwrapped } from "./held.ts";
import { partsOf } from "./inside.ts";
import { type Listing, lookAt } from "./listing.ts";
import { besideMembers, besideNull, isMapping, membersIn } from "./mapping.ts";
import type { Setting } from "./setting.ts";

/** How one source writes open data at one key. A source that has nothing there writes an empty mapping. */
export interface Writing {
  readonly cursor: Cursor;
  readonly shape: "mapping" | "list" | "scalar" | "null";
  readonly held?: Held | undefined;
  /** Where the names of its members are. */
  readonly listings: readonly Listing[];
  /** Whether a list has a mapping or a list among its items. */
  readonly holdsContainers?: boolean;
  /** Why its value cannot be read. */
  readonly refusal?: Refusal;
}

/** What the sources write, up to the first that writes no mapping. */
export function* writingsOf(setting: Setting, cursors: readonly Cursor[], takesJson: boolean): Steps<Writing[]> {
  const writings: Writing[] = [];
  for (const cursor of cursors) {
    const [held, listings] = yield* lookAt(setting, cursor, true);
    const writing = writingOf(setting, { cursor, shape: "mapping", held, listings }, takesJson);
    writings.push(writing);
    if (writing.shape !== "mapping") break;
  }
  // Whether numbered keys are a list depends on what they replace.
  let replaced: Writing | undefined;
  for (const [index, writing] of [...writings.entries()].reverse()) {
    const list = asList(writing, replaced);
    if (list) writings.splice(index, writings.length, list);
    if (writing.held || writing.listings.some(({ children }) => children.length > 0)) replaced = list ?? writing;
  }
  return writings;
}

function writingOf(setting: Setting, writing: Writing, takesJson: boolean): Writing {
  const { held, listings } = writing;
  if (!held) return writing;
  if (isNull(held)) return { ...writing, shape: "null", listings: listings.flatMap(besideNull) };
  try {
    const content = takesJson && isJson(held) ? dataOf(held, undefined) : unwrapped(held.value);
    // A source that holds one value is not asked for members too.
    const value = { ...writing, listings: listings.filter(({ children }) => children.length > 0) };
    if (held.refusal || !isContainer(content)) return { ...value, shape: "scalar" };
    if (isUnopened(held, content)) setting.refuse(held, `is nested more than ${MAX_DEPTH} deep, or holds itself`);
    if (!isMapping(content)) {
      const holdsContainers = partsOf(content).some(([, item]) => isContainer(unwrapped(item)));
      return { ...value, shape: "list", holdsContainers };
    }
    const members = membersIn(setting, held, {});
    return { ...writing, listings: [...listings.map((listing) => besideMembers(listing, members)), members] };
  } catch (refusal) {
    if (!(refusal instanceof Refusal)) throw refusal;
    return { ...writing, shape: "scalar", refusal };
  }
}

/** Whether it is a part of a stored value at which the opening stopped. */
function isUnopened({ store, key }: Held, content: object): boolean {
  const [name] = (store.holder && partsOf(content).find(([, part]) => part != null)) || [];
  return name !== undefined && store.peek(`${key}[${name}]`) === undefined;
}

/** Text that was meant as JSON, whether or not it is. `[::1]:80` and `{name}.log` were not. */
function isJson(held: Held): boolean {
  const content = contentOf(held);
  return isText(content, held.notes) && (looksLikeJson(content.trim()) || /^\s*\{[^}]*(?:[:=]|$)/.test(content));
}

/** Flat keys are a list if all are numbered, and are in brackets, replace a list, or count from 0 over no mapping. */
function asList(writing: Writing, replaced: Writing | undefined): Writing | undefined {
  const { cursor, held, listings } = writing;
  const keys = listings.flatMap(({ at, children }) =>
    children.map(({ tail }) => {
      const split = splitNumber(tail);
      // Among other programs' variables, an item could gain no member.
      return { tail, split: split?.rest && !addsEntries(at) ? undefined : split };
    }),
  );
  if (held || keys.length === 0 || !keys.every(({ split }) => split)) return undefined;
  const numbers = new Set(keys.map(({ split }) => Number(split?.name)));
  const countsFromZero = [...numbers].every((number) => number < numbers.size);
  const isList =
    keys.some(({ tail }) => isBracketed(tail)) ||
    replaced?.shape === "list" ||
    (countsFromZero && replaced?.shape !== "mapping");
  if (!isList) return undefined;
  // What a remote source listed serves the list too.
  const listed = { ...cursor, index: listings[0]?.at.index };
  return { cursor: listed, shape: "list", listings: [] };
}
