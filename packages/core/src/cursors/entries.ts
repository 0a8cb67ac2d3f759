import type { Child } from "../keys/key-index.ts";
import { joinKey } from "../keys/path.ts";
import { isPlainObject } from "../support/objects.ts";
import type { Type } from "../types/converter.ts";
import { holdsGroup, isOpenData } from "../types/layout.ts";
import { acceptsNull } from "../types/type.ts";
import { declaredElsewhere } from "./claims.ts";
import { type Cursor, cursorAt } from "./cursor.ts";
import { isShared } from "./dialect.ts";
import { type Entry, entryOfDotted, entryOfKey, VariableNames } from "./entry-names.ts";
import { childrenOf, type Listing, membersOf } from "./listing.ts";
import { openEntriesIn } from "./member-names.ts";
import type { Setting } from "./setting.ts";

/** The entries that listings name: those of the last source first, and those of variables after all others. */
export function entriesIn(map: Setting, item: Type, listings: readonly Listing[]): Entry[] {
  if (isOpenData(item)) return openEntriesIn(map, item, listings);
  const lastFirst = listings.toReversed();
  const entries = lastFirst.flatMap(({ at, style, children }) => {
    if (style === "members") return entriesAmong(map, item, at, children);
    return style === "keys" ? children.map((child) => entryOfKey(map, item, at, child)) : [];
  });
  // A variable cannot tell the name of its entry, so the sources that can go first, and other programs' variables last.
  const variables = lastFirst.filter(({ style, children }) => style === "variables" && children.length > 0);
  if (variables.length === 0) return entries;
  variables.sort((left, right) => Number(isShared(left.at.store)) - Number(isShared(right.at.store)));
  const names = new VariableNames(map, item, new Set(entries.map(({ name }) => name)));
  const added = variables.flatMap(({ at, children }) => children.flatMap((child) => names.of(at, child) ?? []));
  return entries.concat(added);
}

/** Whether it is JSON's comment key, which a file does not list. A map that can hold any text has it as an entry. */
function isComment(item: Type, at: Cursor, { tail, value }: Child): boolean {
  if (tail !== ".//" || typeof value !== "string" || at.store.holder) return false;
  const { isPlain, takesNumbers, takesObjects, layout } = item.converter;
  const refusesWords = holdsGroup(item) || isPlain || (takesNumbers && !takesObjects && !layout);
  return Boolean(refusesWords) && !childrenOf(at).some((child) => child.tail === tail);
}

function entriesAmong(map: Setting, item: Type, at: Cursor, members: readonly Child[], head = ""): Entry[] {
  const { layout, takesObjects } = item.converter;
  const isElsewhere = !at.store.holder && declaredElsewhere(map, at);
  return members.flatMap((member) => {
    const { key, tail, value } = member;
    if (isComment(item, at, member)) return [];
    const isUnset = value === undefined || (value === null && !acceptsNull(item));
    if (isElsewhere ? isElsewhere({ store: at.store, key }) : isUnset && holdsGroup(item)) return [];
    const [name, cursor] = [head + tail.slice(1), cursorAt(at, key)];
    if (isPlainObject(value) && !layout && !takesObjects && !at.store.holder) {
      // In a file, `org: { hibernate: INFO }` is `org.hibernate: INFO`.
      return entriesAmong(map, item, at, membersOf(cursor, value).children, `${name}.`);
    }
    return (
      entryOfDotted(map, item, at, member) ?? { name, cursor, isNull: value === null && isUnset && !at.store.holder }
    );
  });
}

/**
 * Adds where to look for an entry in the sources that did not name it. One that cannot list may have it all the same.
 * So that the error for a missing field names a variable, a group is also looked for where none is set.
 */
export function withGuesses(known: Cursor[], name: string, item: Type, listings: readonly Listing[]): Cursor[] {
  if (known.every(({ store }) => store.isSecret)) return known;
  const cursors = [...known];
  for (const wanted of holdsGroup(item) && !isOpenData(item) ? ["unknown", "variables"] : ["unknown"]) {
    for (const { at, style } of listings.toReversed()) {
      if (style !== wanted || cursors.some(({ layer, alias }) => layer === at.layer && alias === at.alias)) continue;
      const needsBoth = name.includes(".") && holdsGroup(item) && style === "unknown";
      if (needsBoth) cursors.push(cursorAt(at, `${at.key}[${name}]`));
      cursors.push(cursorAt(at, joinKey(at.key, name)));
    }
  }
  return cursors;
}
