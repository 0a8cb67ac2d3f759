import { refuse } from "../errors/refusal.ts";
import { peek } from "../readers/layer.ts";
import { isBuiltIn, isPlainObject } from "../support/objects.ts";
import { entriesOf, type Notation } from "../types/collection-text.ts";
import { refuseRepeat } from "../types/items.ts";
import { parseJson } from "../types/json.ts";
import { holdsGroup } from "../types/layout.ts";
import { inside, open, partsOf } from "./inside.ts";
import { type Listing, membersOf } from "./listing.ts";
import type { Setting } from "./setting.ts";
import { contentOf, dataOf, isNull, repeatsIn, unwrapped, type Value } from "./value.ts";

/** How one source writes a map: as `keys`, which a file's branch is too, as one `object`, as `text`, or as `null`. */
export type Form = "keys" | "object" | "text" | "null";

export function formOf(value: Value | undefined): Form {
  if (value && isNull(value)) return "null";
  if (!value || value.notes?.isBranch) return "keys";
  return !value.refusal && isMapping(contentOf(value)) ? "object" : "text";
}

function isMapping(value: unknown): value is object {
  return isPlainObject(value) || isBuiltIn(value, "Map");
}

/** The members of what a source holds at a map's own key. */
export function membersIn(map: Setting, value: Value, notation: Notation): Listing {
  const takesJson = holdsGroup(map.type);
  const texts = takesJson ? repeatsIn(value)?.map((text) => parseJson(text)) : undefined;
  const repeated = texts?.every(isMapping) && new Map(texts.flatMap(partsOf));
  const data = takesJson ? (repeated ?? dataOf(value, {})) : contentOf(value);
  if (isMapping(data)) return membersOf(inside(map, value, data), data);
  if (takesJson) refuse("is not a map", 'write it like {"name": {"field": "value"}}');
  const entries = new Map<unknown, unknown>();
  entriesOf(repeatsIn(value) ?? data, notation, {}).forEach(([name, part], index) => {
    if (entries.set(name, part).size === index) refuseRepeat(index);
  });
  return membersOf(open(map, value, entries), entries);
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
