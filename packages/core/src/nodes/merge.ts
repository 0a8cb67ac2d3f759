import type { Cursor } from "../cursors/cursor.ts";
import { bySource, flatten, NOWHERE } from "../cursors/cursor.ts";
import { isShared } from "../cursors/dialect.ts";
import { entriesIn, guessesFor } from "../cursors/entries.ts";
import type { Listing } from "../cursors/listing.ts";
import { lookAt } from "../cursors/listing.ts";
import type { Form } from "../cursors/mapping.ts";
import { besideMembers, besideNull, formOf, membersIn } from "../cursors/mapping.ts";
import type { Setting } from "../cursors/setting.ts";
import type { Value } from "../cursors/value.ts";
import { isNull } from "../cursors/value.ts";
import { headsOf, joinKey } from "../keys/path.ts";
import { spellingOf } from "../readers/layer.ts";
import type { Steps } from "../support/eventually.ts";
import { remember } from "../support/maps.ts";
import type { Type } from "../types/converter.ts";
import { holdsGroup } from "../types/layout.ts";
import type { CollectionOptions } from "./collection.ts";
import { takeParts, takeWhole } from "./collection.ts";
import { leaveOut, resolveAll } from "./resolve.ts";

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

export function* resolveMap(
  setting: Setting,
  item: Type,
  options: MapOptions,
  make: (pairs: unknown[][]) => unknown,
): Steps {
  const { merge } = options;
  const mayCall = holdsGroup(item) || merge === true;
  // A remote source that was not asked to list is asked for nothing more.
  const isAsked = ({ at, style }: Listing): boolean =>
    style !== "unknown" || (merge !== false && (mayCall || !at.store.isAsync));
  const listings: Listing[] = [];
  const opened: number[] = [];
  let own: Value | undefined;
  let isWhole = false;
  const open = (value: Value): Listing => {
    setting.found = value;
    return membersIn(setting, value, options);
  };
  for (const cursor of setting.cursors) {
    const [value, keys] = yield* lookAt(setting, cursor, mayCall);
    const form = formOf(value);
    const policy = policyFor(form, item, options);
    own ??= value;
    if (form === "null") {
      const beside = keys.flatMap(besideNull);
      listings.push(...beside);
      if (beside.length > 0) opened.push(cursor.rank);
      break;
    }
    opened.push(cursor.rank);
    const members = value && form !== "text" ? open(value) : undefined;
    if (value && policy === "alone") warnOfKeysBeside(setting, value, keys);
    else listings.push(...keys.filter(isAsked).map((each) => (members ? besideMembers(each, members) : each)));
    isWhole =
      form !== "keys" &&
      policy !== "merges" &&
      !mayCall &&
      listings.every(({ style, children }) => style !== "members" && children.length === 0);
    if (isWhole) break;
    if (value) listings.push(members ?? open(value));
    if (policy !== "merges" && (value || entriesIn(setting, item, listings).length > 0)) break;
  }
  if (own && isWhole && listings.every(({ style }) => style !== "unknown")) return yield* takeWhole(setting, own);
  const entries = merged(setting, item, own && isWhole ? [...listings, open(own)] : listings);
  if (own && isWhole) {
    // A source that cannot list tells only by being asked for each entry.
    const trials = entries.map(({ cursors }) => setting.as(item, cursors, { isTrial: true }));
    yield* resolveAll(trials);
    const { rank } = own.cursor;
    if (trials.every((trial) => trial.rank >= rank)) return yield* takeWhole(setting, own);
  }

  const parts: Setting[] = [];
  const unset: Setting[] = [];
  entries.forEach(({ name, cursors, rank }, index) => {
    const label = flatten(cursors).every(({ store }) => store.isSecret) ? `[#${index + 1}]` : `[${name}]`;
    const key = /^\[[^#.[\]]+\]$/.test(label) ? joinKey(setting.key, name) : setting.key + label;
    (rank === NOWHERE ? unset : parts).push(setting.item(name, key, cursors));
    setting.rank = Math.min(setting.rank, rank);
  });
  setting.opened = opened;
  setting.declared = unset;
  const held = own && isNull(own) ? undefined : own;
  const place = held ?? parts[0]?.cursors[0];
  if (!place) return yield* leaveOut(setting, own);
  setting.rank = Math.min(setting.rank, held?.cursor.rank ?? NOWHERE);
  yield* takeParts(setting, parts, { ...place, value: {} }, () => make(parts.map(({ name, value }) => [name, value])));
}

/** Each entry with its cursors, and the rank of the first source that names it. A null there makes that `NOWHERE`. */
function merged(
  map: Setting,
  item: Type,
  listings: readonly Listing[],
): { name: string; cursors: Cursor[]; rank: number }[] {
  const entries = new Map<string, { readonly cursors: Cursor[]; rank: number }>();
  const nulls = new Map<string, number>();
  for (const { name, cursor, isNull } of entriesIn(map, item, listings)) {
    const entry = remember(entries, name, () => ({ cursors: [], rank: NOWHERE }));
    if (entry.cursors.every(({ rank }) => rank >= cursor.rank)) entry.rank = isNull ? NOWHERE : cursor.rank;
    if (isNull) nulls.set(name, cursor.rank);
    if (!entry.cursors.some(({ key, layer }) => key === cursor.key && layer === cursor.layer))
      entry.cursors.unshift(cursor);
  }
  return Array.from(entries, ([name, { cursors, rank }]) => {
    // A null for `org` unsets a later source's `org.hibernate` too.
    const isUnset = !item.converter.layout && headsOf(name).some((head) => (nulls.get(head) ?? NOWHERE) < rank);
    return {
      name,
      cursors: bySource([...cursors, ...guessesFor(item, listings, name, cursors)]),
      rank: isUnset ? NOWHERE : rank,
    };
  });
}

function warnOfKeysBeside(setting: Setting, value: Value, listings: readonly Listing[]): void {
  for (const { at, children } of listings) {
    if (!children[0] || isShared(at.store)) continue;
    const place = { store: at.store, key: children[0].key };
    const hint = `write the entry in ${spellingOf(value)}, or give the map merge: true`;
    setting.warn("UNUSED", place, `is one value here, so ${spellingOf(place)} is not used`, hint);
  }
}
