import { defineNode } from "../compat/older-engine.ts";
import { type Cursor, NOWHERE } from "../cursors/cursor.ts";
import type { Setting } from "../cursors/setting.ts";
import { isNull, repeatsIn, unwrapped, type Value, valueAt } from "../cursors/value.ts";
import { usageError } from "../errors/errors.ts";
import { spellingOf } from "../readers/layer.ts";
import { type Steps, settle, wait } from "../support/eventually.ts";
import { isContainer } from "../support/objects.ts";
import { firstOf } from "../types/alternatives.ts";
import type { Type } from "../types/converter.ts";
import { fits, holdsGroup, itemOf } from "../types/layout.ts";
import { applyType, type ModifiableType } from "../types/type.ts";
import { asType } from "./group.ts";
import { fromParts, fromValue, leftOut, type Node, resolve } from "./resolve.ts";
import { blank, type Result, skipped, withValue } from "./result.ts";
import type { Given, Shape, Written } from "./shape.ts";

/**
 * The first of these types that accepts the value. One may be a group or a collection: then the first source that has
 * the key, or anything beneath it, decides the shape.
 *
 * @example t.union([t.literal("auto"), t.integer({ min: 1 })])
 */
export function union<const Members extends readonly Shape[]>(
  members: Members,
): ModifiableType<Given<Members[number]>, Written<Members[number]>> {
  const types = Array.isArray(members) ? members.map((member) => asType(member)) : [];
  const [tree, ...otherTrees] = types.filter(({ converter }) => converter.layout);
  if (types.length === 0 || otherTrees.length > 0) {
    throw usageError("t.union takes an array of types, with at most one group or collection; for more, use t.variant");
  }
  const layout: Node | undefined = tree && {
    kind: "union",
    fields: [{ role: "choice", name: "", type: tree }],
    holdsGroup: holdsGroup(tree),
    remake: (change) => union(types.map(change)),
    resolve: (setting) => resolveUnion(setting, types, tree),
  };
  return defineNode({ ...firstOf<never>(types), identity: members, layout });
}

/** Whether a value is the group or the collection, and so merges as that does, though it may be written as text. */
function isTree(value: Value, types: readonly Type[], tree: Type): boolean {
  const raw = unwrapped(value.value);
  if (typeof raw !== "string" || value.refusal) return isContainer(raw);
  if (repeatsIn(value)) return itemOf(tree) !== undefined;
  const conversion = (type: Type) => () => [applyType(type, raw, { notes: value.notes })];
  const converts = (type: Type): unknown => settle(conversion(type), Boolean, () => false);
  return types.find((type) => (holdsGroup(type) ? fits(type, "") && /^\s*[[{]/.test(raw) : converts(type))) === tree;
}

function* resolveUnion(setting: Setting, types: readonly Type[], tree: Type): Steps<Result> {
  // A single value hides all that later sources have, so the tree is read from the sources up to it.
  const cursors: Cursor[] = [];
  let single: Value | undefined;
  for (const cursor of setting.cursors) {
    const value = yield* wait(valueAt(setting, cursor, true));
    const isData = value !== undefined && isTree(value, types, tree);
    cursors.push({ ...cursor, ownValue: isData ? "data" : "taken" });
    single = isData ? undefined : value;
    if (single || (isData && tree.converter.layout?.isWhole)) break;
  }
  const member = yield* wait(resolve(setting.as(tree, cursors)));
  const unused = setting.declared.map(skipped);
  const draft = { ...blank(setting), found: holdsGroup(tree) ? undefined : member.found, unused: [member, ...unused] };
  const value = single && isNull(single) ? undefined : single;
  if (member.rank === NOWHERE) return value ? fromValue(draft, value) : yield* leftOut(draft, single);
  if (value && member.rank === value.cursor.rank && !member.problem) {
    const hint = `keep ${spellingOf(value)} or them`;
    return withValue(draft, () => setting.refuse(value, "is one value, and has keys beneath it too", hint));
  }
  return yield* fromParts({ ...draft, parts: [member], unused }, () => member.value);
}
