import { bySource, type Cursor, flatten, NOWHERE } from "../cursors/cursor.ts";
import { isShared } from "../cursors/dialect.ts";
import { entriesIn, withGuesses } from "../cursors/entries.ts";
import { type Listing, lookAt } from "../cursors/listing.ts";
import { besideMembers, besideNull, type Form, formOf, membersIn } from "../cursors/mapping.ts";
import type { Setting } from "../cursors/setting.ts";
import { isNull, type Value } from "../cursors/value.ts";
import { headsOf, joinKey } from "../keys/path.ts";
import { spellingOf } from "../readers/layer.ts";
import type { Steps } from "../support/eventually.ts";
import { remember } from "../support/maps.ts";
import type { Type } from "../types/converter.ts";
import { holdsGroup } from "../types/layout.ts";
import { type CollectionOptions, fromItems, fromWhole, type Make } from "./collection.ts";
import { leftOut, resolveAll } from "./resolve.ts";
import { blank, failed, type Result, skipped } from "./result.ts";

/** How a map is written, ordered and merged. */
export interface MapOptions extends CollectionOptions {
  /**
   * By default a map that is written as keys merges across sources, and one that is written as one value is complete.
   * `true` merges those too, and `false` takes the first source that has any of it.
   */
  readonly merge?: boolean | undefined;
}

/**
 * What becomes of a source, by the form in which it writes the map and by the option `merge`.
 * - `merges`: later sources add their entries.
 * - `last`: later sources are hidden.
 * - `alone`: so are the keys that this source has beside its value.
 */
const POLICY = {
  keys: { default: "merges", true: "merges", false: "last" },
  object: { default: "last", true: "merges", false: "last" },
  text: { default: "alone", true: "merges", false: "alone" },
  null: { default: "last", true: "last", false: "last" },
} as const;

function policyFor(form: Form, item: Type, { merge }: MapOptions): "merges" | "last" | "alone" {
  // An object of groups is keys, written nested.
  const row = POLICY[form === "object" && holdsGroup(item) ? "keys" : form];
  return merge ? row.true : merge === false ? row.false : row.default;
}

/** Gathers what the sources have, down to the one at which `POLICY` ends the merging, and reads each entry from that. */
export function* resolveMap(setting: Setting, item: Type, options: MapOptions, make: Make): Steps<Result> {
  const mayCall = holdsGroup(item) || options.merge === true;
  // A source that did not list is asked for each entry of the others, unless that would cost the call that was saved.
  const counts = ({ at, style }: Listing): boolean =>
    style !== "unknown" || (options.merge !== false && (mayCall || !at.store.isAsync));
  const listings: Listing[] = [];
  const opened: number[] = [];
  /** The first value or null at the map's own key, and the last value that was opened. */
  let [own, found]: (Value | undefined)[] = [];
  try {
    for (const cursor of setting.cursors) {
      const [value, beneath] = yield* lookAt(setting, cursor, mayCall);
      const form = formOf(value);
      const policy = policyFor(form, item, options);
      own ??= value;
      if (form === "null") {
        const keys = beneath.flatMap(besideNull);
        listings.push(...keys);
        if (keys.length > 0) opened.push(cursor.rank);
      } else if (!value) {
        listings.push(...beneath.filter(counts));
        opened.push(cursor.rank);
      } else {
        const open = (): Listing => {
          found = value;
          return membersIn(setting, value, options);
        };
        const members = form === "text" ? undefined : open();
        if (policy === "alone") warnOfKeysBeside(setting, value, beneath);
        else listings.push(...beneath.filter(counts).map((keys) => (members ? besideMembers(keys, members) : keys)));
        const mayBeWhole = form !== "keys" && policy !== "merges" && !holdsGroup(item);
        if (mayBeWhole && !(yield* isAddedTo(setting, item, listings, open))) return yield* fromWhole(setting, value);
        listings.push(members ?? open());
        opened.push(cursor.rank);
      }
      if (policy !== "merges" && (value || entriesIn(setting, item, listings).length > 0)) break;
    }
    return yield* fromEntries({ ...blank(setting), opened }, merged(setting, item, listings), own, make);
  } catch (problem) {
    return failed({ ...blank(setting), found }, problem);
  }
}

/** Whether keys add to a map that is one value. If none does, its converter gets that value as it is written. */
function* isAddedTo(map: Setting, item: Type, listings: readonly Listing[], open: () => Listing): Steps<boolean> {
  if (listings.some(({ style, children }) => style === "members" || children.length > 0)) return true;
  if (listings.every(({ style }) => style !== "unknown")) return false;
  // A source that cannot list tells only by being asked for each entry.
  const members = open();
  const entries = merged(map, item, [...listings, members]);
  const trials = yield* resolveAll(entries.map(({ cursors }) => map.as(item, cursors, { isTrial: true })));
  return trials.some(({ rank }) => rank < members.at.rank);
}

/** An entry in all sources. Its rank is that of the first source that names it, or `NOWHERE` for a null there. */
interface Merged {
  readonly name: string;
  readonly cursors: Cursor[];
  rank: number;
}

function merged(map: Setting, item: Type, listings: readonly Listing[]): Merged[] {
  const entries = new Map<string, Merged>();
  const nulls = new Map<string, number>();
  for (const { name, cursor, isNull } of entriesIn(map, item, listings)) {
    const entry = remember(entries, name, () => ({ name, cursors: [], rank: NOWHERE }));
    const { cursors } = entry;
    if (cursors.every(({ rank }) => rank >= cursor.rank)) entry.rank = isNull ? NOWHERE : cursor.rank;
    if (isNull) nulls.set(name, cursor.rank);
    if (!cursors.some(({ key, layer }) => key === cursor.key && layer === cursor.layer)) cursors.unshift(cursor);
  }
  return Array.from(entries.values(), ({ name, cursors, rank }) => {
    // A null for `org` unsets a later source's `org.hibernate` too.
    const isUnset = !item.converter.layout && headsOf(name).some((head) => (nulls.get(head) ?? NOWHERE) < rank);
    return { name, cursors: bySource(withGuesses(cursors, name, item, listings)), rank: isUnset ? NOWHERE : rank };
  });
}

function fromEntries(draft: Result, entries: readonly Merged[], own: Value | undefined, make: Make): Steps<Result> {
  const { setting } = draft;
  const [items, unused]: [Setting[], Result[]] = [[], []];
  entries.forEach(({ name, cursors, rank }, index) => {
    // The names inside a secret are secret too.
    const label = flatten(cursors).every(({ store }) => store.isSecret) ? `#${index + 1}` : name;
    const key = /^[^#.[\]]+$/.test(label) ? joinKey(setting.key, name) : `${setting.key}[${label}]`;
    if (rank === NOWHERE) unused.push(skipped(setting.item(name, key, cursors)));
    else items.push(setting.item(name, key, cursors));
  });
  const held = own && isNull(own) ? undefined : own;
  const first = held ?? items[0]?.cursors[0];
  if (!first) return leftOut({ ...draft, unused }, own);
  const rank = entries.reduce((lowest, entry) => Math.min(lowest, entry.rank), held?.cursor.rank ?? NOWHERE);
  return fromItems({ ...draft, rank, unused }, items, first, make);
}

function warnOfKeysBeside(setting: Setting, value: Value, listings: readonly Listing[]): void {
  for (const { at, children } of listings) {
    if (!children[0] || isShared(at.store)) continue;
    const place = { store: at.store, key: children[0].key };
    const hint = `write the entry in ${spellingOf(value)}, or give the map merge: true`;
    setting.warn("UNUSED", place, `is one value here, so ${spellingOf(place)} is not used`, hint);
  }
}
