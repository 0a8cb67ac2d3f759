import { type Child, KeyIndex } from "../keys/key-index.ts";
import { after, all, type Eventually, type Steps, wait } from "../support/eventually.ts";
import { remember } from "../support/maps.ts";
import { declaredElsewhere } from "./claims.ts";
import { type Cursor, flatten } from "./cursor.ts";
import { keyReader, keyStyleOf, leadsTo, reaches } from "./dialect.ts";
import { type Held, heldAt } from "./held.ts";
import { partsOf } from "./inside.ts";
import type { Setting } from "./setting.ts";

/** What a source has beneath one key. */
export interface Listing {
  readonly at: Cursor;
  /** The `members` of a mapping tell where their names end, `keys` keep their case, and `variables` do neither. */
  readonly style: "members" | "keys" | "variables" | "unknown";
  readonly children: readonly Child[];
}

/** What a source holds at a collection's key, and its keys beneath that. */
export function* lookAt(setting: Setting, cursor: Cursor, listsRemote: boolean): Steps<[Held | undefined, Listing[]]> {
  const reading = heldAt(setting, cursor, true);
  const places = flatten([cursor]).filter(({ store }) => !store.holder);
  const list = (some: Cursor[]): Eventually<Listing[]> => all(some.map((at) => listingAt(setting, at, listsRemote)));
  // A remote source is asked for both at once.
  const isRemote = places.some(({ store }) => store.isAsync);
  if (isRemote) return yield* wait(Promise.all([reading, (async () => list(places))()]));
  const held = yield* wait(reading);
  // A branch tells its own members.
  return [held, yield* wait(list(places.filter((at) => at !== held?.cursor || !held.notes?.isBranch)))];
}

/** The members of the mapping in a value. */
export function membersOf(at: Cursor, mapping: object): Listing {
  const children = partsOf(mapping).map(([name, value]) => ({ key: `${at.key}[${name}]`, tail: `.${name}`, value }));
  return { at, style: "members", children };
}

function listingAt(setting: Setting, cursor: Cursor, listsRemote: boolean): Eventually<Listing> {
  const { store, layer, key, visit } = cursor;
  return after(store.isAsync && !cursor.index ? layer.list?.(key, visit, listsRemote) : undefined, (keys) => {
    const index = keys ? new KeyIndex(keys, store.adapter.keyStyle) : localIndex(cursor);
    const every = childrenOf(cursor, index);
    const isElsewhere = every.length > 0 && declaredElsewhere(setting, cursor);
    return {
      at: store.isAsync ? { ...cursor, index } : cursor,
      style: index ? (index.isVariable ? "variables" : "keys") : "unknown",
      children: isElsewhere ? every.filter((child) => !isElsewhere({ store, key: child.key })) : every,
    };
  });
}

/** The keys beneath a cursor. With no index given, they are those that its source tells with no call. */
export function childrenOf(cursor: Cursor, index = localIndex(cursor)): readonly Child[] {
  const children = index?.beneath(cursor.key) ?? [];
  if (index?.isVariable) return children.filter((child) => leadsTo(cursor, child.tail, child));
  return cursor.store.adapter.keyStyle === "relaxed" ? children.filter((child) => reaches(cursor, child)) : children;
}

function localIndex(cursor: Cursor): KeyIndex | undefined {
  const index = cursor.index ?? remember(cursor.visit.caches, cursor.store, () => indexOf(cursor) ?? false);
  return (index as KeyIndex | false) || undefined;
}

/** An adapter that gives the same frozen array has the same keys, so one index serves every `get`. */
const lasting = new WeakMap<object, KeyIndex>();

function indexOf({ store, layer, visit }: Cursor): KeyIndex | undefined {
  const { adapter } = store;
  if (adapter.keysBeneath && !store.isAsync) {
    return new KeyIndex((layer.list?.("", visit, true) ?? []) as readonly string[], adapter.keyStyle);
  }
  const spellings = adapter.keys();
  if (!spellings) return undefined;
  const make = (): KeyIndex => new KeyIndex(Array.from(spellings, keyReader(store)), keyStyleOf(store));
  return Array.isArray(spellings) && Object.isFrozen(spellings) ? remember(lasting, spellings, make) : make();
}
