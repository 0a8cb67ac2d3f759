import { defineNode } from "../compat/older-engine.ts";
import { apart, type Cursor } from "../cursors/cursor.ts";
import { type Held, isNull, unwrapped } from "../cursors/held.ts";
import { type Listing, lookAt } from "../cursors/listing.ts";
import { besideMembers, besideNull, isMapping, membersIn } from "../cursors/mapping.ts";
import { inOneState } from "../cursors/one-state.ts";
import type { Setting } from "../cursors/setting.ts";
import { fieldsAround, undeclaredIn } from "../cursors/undeclared.ts";
import type { Steps } from "../support/eventually.ts";
import type { Converter, Type } from "../types/converter.ts";
import { conceals } from "../types/type.ts";
import { convertAlone } from "./alone.ts";
import { fromEntries, merged } from "./merge.ts";
import type { Node } from "./resolve.ts";
import { blank, type Result } from "./result.ts";

/** The keys of a group that it does not declare: a map at the group's own key, with no value of its own. */
export function restOf(item: Type): Type {
  const layout: Node = {
    kind: "map",
    item: { role: "entry", name: "", type: item },
    isGroup: true,
    holdsGroup: true,
    remake: (change) => restOf(change(item)),
    resolve: (setting) => inOneState(setting, (cursors) => resolveRest(setting, cursors, item)),
  };
  const converter: Converter = {
    kind: "rest",
    layout,
    conceals: conceals(item),
    convert: (raw, context) => convertAlone(converter, raw, context),
  };
  return defineNode(converter).optional();
}

/** Like a field, each entry has the whole chain, up to a null for the group. */
function* resolveRest(setting: Setting, cursors: readonly Cursor[], item: Type): Steps<Result> {
  const [listings, listedRanks]: [Listing[], number[]] = [[], []];
  let unsetBy: Held | undefined;
  for (const cursor of cursors) {
    listedRanks.push(cursor.rank);
    for (const place of apart(cursor)) {
      const [held, beneath] = yield* lookAt(setting, place, true);
      if (held && isNull(held)) unsetBy = held;
      listings.push(...withMembers(setting, held, beneath));
    }
    if (unsetBy) break;
  }
  const fields = fieldsAround(setting);
  const entries = merged(
    setting,
    item,
    listings.map((listing) => undeclaredIn(listing, fields)),
  );
  const make = (parts: readonly Result[]): unknown =>
    Object.fromEntries(parts.map((part) => [part.setting.name, part.value]));
  return { ...(yield* fromEntries({ ...blank(setting), listedRanks }, entries, unsetBy, make)), found: undefined };
}

/** A value counts only where the group's fields are found in it. JSON text is opened by the group, if it takes that. */
function withMembers(setting: Setting, held: Held | undefined, beneath: readonly Listing[]): readonly Listing[] {
  if (held && isNull(held)) return beneath.flatMap(besideNull);
  if (!held || held.store.isAsync || !isMapping(unwrapped(held.value))) return beneath;
  const members = membersIn(setting, held, {});
  return [...beneath.map((listing) => besideMembers(listing, members)), members];
}
