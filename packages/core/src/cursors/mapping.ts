import { refuse } from "../errors/refusal.ts";
import { peek } from "../readers/layer.ts";
import { isBuiltIn, isPlainObject } from "../support/objects.ts";
import { entriesOf, type Notation } from "../types/collection-text.ts";
import { refuseRepeat } from "../types/items.ts";
import { parseJson } from "../types/json.ts";
import { holdsGroup } from "../types/layout.ts";
import { contentOf, dataOf, type Held, isNull, repeatsIn, unwrapped } from "./held.ts";
import { inside, open, partsOf } from "./inside.ts";
import { type Listing, membersOf } from "./listing.ts";
import type { Setting } from "./setting.ts";

/** How one source writes a map: as `keys`, which a file's branch is too, as one `object`, as `text`, or as `null`. */
export type Form = "keys" | "object" | "text" | "null";

export function formOf(held: Held | undefined): Form {
  if (held && isNull(held)) return "null";
  if (!held || held.notes?.isBranch) return "keys";
  return !held.refusal && isMapping(contentOf(held)) ? "object" : "text";
}

export function isMapping(value: unknown): value is object {
  return isPlainObject(value) || isBuiltIn(value, "Map");
}

/** The members of what a source holds at a map's own key. */
export function membersIn(map: Setting, held: Held, notation: Notation): Listing {
  const takesJson = holdsGroup(map.type);
  const texts = takesJson ? repeatsIn(held)?.map((text) => parseJson(text)) : undefined;
  const repeated = texts?.every(isMapping) && new Map(texts.flatMap(partsOf));
  const data = takesJson ? (repeated ?? dataOf(held, {})) : contentOf(held);
  if (isMapping(data)) return membersOf(inside(map, held, data), data);
  if (takesJson) refuse("is not a map", 'write it like {"name": {"field": "value"}}');
  const entries = new Map<unknown, unknown>();
  entriesOf(repeatsIn(held) ?? data, notation, {}).forEach(([name, part], index) => {
    if (entries.set(name, part).size === index) refuseRepeat(index);
  });
  return membersOf(open(map, held, entries, notation.format === "json"), entries);
}

/** Less the keys that a source such as memory lists for the members of the object itself. */
export function besideMembers(listing: Listing, members: Listing): Listing {
  const { store } = listing.at;
  const children = listing.children.filter(({ key }) => {
    const part = unwrapped(members.at.store.peek(key));
    return part === undefined || (!store.isAsync && part !== unwrapped(peek({ store, key })));
  });
  return { ...listing, children };
}

/** The keys like `m.b` that a source holds beside its null for `m`, if it holds any. */
export function besideNull(listing: Listing): Listing | [] {
  const children = listing.children.filter(({ key }) => peek({ store: listing.at.store, key }) !== undefined);
  return children.length > 0 ? { ...listing, children } : [];
}
