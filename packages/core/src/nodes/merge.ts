import { bySource, type Cursor, flatten, NOWHERE } from "../cursors/cursor.ts";
import { isShared } from "../cursors/dialect.ts";
import { entriesIn, withGuesses } from "../cursors/entries.ts";
import { type Held, isNull } from "../cursors/held.ts";
import { type Listing, lookAt } from "../cursors/listing.ts";
import { besideMembers, besideNull, type Form, formOf, membersIn } from "../cursors/mapping.ts";
import type { Setting } from "../cursors/setting.ts";
import { Refusal } from "../errors/refusal.ts";
import { headsOf, joinKey } from "../keys/path.ts";
import { peek, spellingOf } from "../readers/layer.ts";
import type { Steps } from "../support/eventually.ts";
import { remember } from "../support/maps.ts";
import { walk } from "../support/walk.ts";
import type { Type } from "../types/converter.ts";
import { holdsGroup, isGroup } from "../types/layout.ts";
import { type CollectionOptions, fromOneValue, fromResults, type Make } from "./collection.ts";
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
 * What a map does at a source, by the form in which that writes it and by the option `merge`.
 * - `goOn`: later sources add their entries.
 * - `stop`: later sources are hidden.
 * - `valueOnly`: so are the keys that this source has beside its value.
 */
const POLICY = {
  keys: { default: "goOn", true: "goOn", false: "stop" },
  object: { default: "stop", true: "goOn", false: "stop" },
  text: { default: "valueOnly", true: "goOn", false: "valueOnly" },
  null: { default: "stop", true: "stop", false: "stop" },
} as const;

function policyFor(form: Form, item: Type, { merge }: MapOptions): "goOn" | "stop" | "valueOnly" {
  // An object of groups is keys, written nested.
  const row = POLICY[form === "object" && holdsGroup(item) ? "keys" : form];
  return merge ? row.true : merge === false ? row.false : row.default;
}

/** Gathers listings down the chain until `POLICY` stops it, and then reads each entry that they name. */
export function* resolveMap(
  setting: Setting,
  cursors: readonly Cursor[],
  item: Type,
  options: MapOptions,
  make: Make,
): Steps<Result> {
  const listsRemote = holdsGroup(item) || options.merge === true;
  // A source with no listing is later asked for each entry that others name. That is left out for a remote source of
  // a simple map, which must cost one call, and with `merge: false`, where the entries come from one source.
  const counts = ({ at, style }: Listing): boolean =>
    style !== "unknown" || (options.merge !== false && (listsRemote || !at.store.isAsync));
  const [listings, listedRanks, allHeld]: [Listing[], number[], Held[]] = [[], [], []];
  try {
    for (const cursor of cursors) {
      const [held, beneath] = yield* lookAt(setting, cursor, listsRemote);
      const form = formOf(held);
      const policy = policyFor(form, item, options);
      if (held) allHeld.push(held);
      const members = held && form !== "null" && form !== "text" ? membersIn(setting, held, options) : undefined;
      const keys = form === "null" ? beneath.flatMap(besideNull) : beneath.filter(counts);
      if (form !== "null" || keys.length > 0) listedRanks.push(cursor.rank);
      if (held && policy === "valueOnly") warnOfKeysBeside(setting, held, keys);
      else listings.push(...keys.map((listing) => (members ? besideMembers(listing, members) : listing)));

      if (held && form !== "null") {
        const membersHere = (): Listing => members ?? membersIn(setting, held, options);
        const isComplete = form !== "keys" && policy !== "goOn" && !holdsGroup(item);
        const standsAlone = isComplete && !(yield* isAddedTo(setting, item, listings, membersHere));
        if (standsAlone) return yield* fromOneValue(setting, held);
        listings.push(membersHere());
      }
      // A source that has nothing of the map stops nothing.
      if (policy !== "goOn" && (held || entriesIn(setting, item, listings).length > 0)) break;
    }
    return yield* fromEntries({ ...blank(setting), listedRanks }, merged(setting, item, listings), allHeld[0], make);
  } catch (problem) {
    const found = allHeld.findLast((held) => !isNull(held));
    return failed(
      { ...blank(setting), found, rank: problem instanceof Refusal && found ? found.cursor.rank : NOWHERE },
      problem,
    );
  }
}

/** Whether keys add to a map that is one value. If none does, its converter gets that value as it is written. */
function* isAddedTo(map: Setting, item: Type, listings: readonly Listing[], split: () => Listing): Steps<boolean> {
  if (listings.some(({ style, children }) => style === "members" || children.length > 0)) return true;
  if (listings.every(({ style }) => style !== "unknown")) return false;
  // A source that cannot list tells only by being asked for each entry.
  const members = split();
  const entries = merged(map, item, [...listings, members]);
  const trials = yield* resolveAll(entries.map(({ cursors }) => map.as(item, cursors, { isTrial: true })));
  return trials.some(({ rank }) => rank < members.at.rank);
}

/** An entry. Its rank is that of the first source that names it, or `NOWHERE` if a null there unsets it. */
interface Merged {
  readonly name: string;
  readonly cursors: Cursor[];
  rank: number;
}

export function merged(map: Setting, item: Type, listings: readonly Listing[]): Merged[] {
  const entries = new Map<string, Merged>();
  const nulls = new Map<string, number>();
  for (const { name, cursor, isNull } of entriesIn(map, item, listings)) {
    const entry = remember(entries, name, () => ({ name, cursors: [], rank: NOWHERE }));
    const { cursors } = entry;
    if (cursors.every(({ rank }) => rank >= cursor.rank)) entry.rank = isNull ? NOWHERE : cursor.rank;
    if (isNull) nulls.set(name, cursor.rank);
    if (!cursors.some(({ key, layer }) => key === cursor.key && layer === cursor.layer)) cursors.unshift(cursor);
  }
  const mayBeUnset = nulls.size > 0 && !item.converter.layout;
  return Array.from(entries.values(), ({ name, cursors, rank }) => {
    // A null for `org` unsets a later source's `org.hibernate` too.
    const isUnset = mayBeUnset && headsOf(name).some((head) => (nulls.get(head) ?? NOWHERE) < rank);
    return { name, cursors: bySource(withGuesses(cursors, name, item, listings)), rank: isUnset ? NOWHERE : rank };
  });
}

/** `own` is the first value or null at the map's own key. */
export function* fromEntries(
  draft: Result,
  entries: readonly Merged[],
  own: Held | undefined,
  make: Make,
): Steps<Result> {
  const { setting } = draft;
  const [items, unused]: [Setting[], Result[]] = [[], []];
  const ranks = new Map(entries.map(({ name, rank }) => [name, rank]));
  entries.forEach(({ name, cursors, rank }, index) => {
    // The names inside a secret are secret too.
    const label = flatten(cursors).every(({ store }) => store.isSecret) ? `#${index + 1}` : name;
    const key = /^[^#.[\]]+$/.test(label) ? joinKey(setting.key, name) : `${setting.key}[${label}]`;
    if (rank === NOWHERE) unused.push(skipped(setting.item(name, key, cursors)));
    else items.push(setting.item(name, key, cursors));
  });
  const parts: Result[] = [];
  for (const part of yield* resolveAll(items)) {
    if (readsAsAbsent(part)) unused.push(skipped(part.setting));
    else parts.push(part);
  }
  const held = own && isNull(own) ? undefined : own;
  const first = held ?? parts[0]?.setting.cursors[0];
  if (!first) return yield* leftOut({ ...draft, unused }, own);
  const lowest = (rank: number, part: Result): number => Math.min(rank, ranks.get(part.setting.name) ?? NOWHERE);
  return yield* fromResults(
    { ...draft, rank: parts.reduce(lowest, held?.cursor.rank ?? NOWHERE), unused },
    parts,
    first,
    make,
  );
}

/** Whether an entry is written and yet absent, as it may be after a rewrite or an unresolved reference. */
function readsAsAbsent(entry: Result): boolean {
  const { setting, rank, found, unsetBy, problem = "missing" } = entry;
  if (rank !== NOWHERE || found || unsetBy || problem !== "missing" || isGroup(setting.type)) return false;
  const places = walk([entry], ({ unused = [] }) => unused).flatMap((each) => each.setting.places);
  // A null inside a stored object is an entry, which has the default.
  if (setting.places.some(({ store, key }) => store.holder && store.peek(key) === undefined)) return false;
  return places.some((place) => place.store.isAsync || peek(place) != null);
}

function warnOfKeysBeside(setting: Setting, held: Held, listings: readonly Listing[]): void {
  for (const { at, children } of listings) {
    if (!children[0] || isShared(at.store)) continue;
    const place = { store: at.store, key: children[0].key };
    const hint = `write the entry in ${spellingOf(held)}, or give the map merge: true`;
    setting.warn("UNUSED", place, `is one value here, so ${spellingOf(place)} is not used`, hint);
  }
}
