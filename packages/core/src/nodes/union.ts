import { defineNode } from "../compat/older-engine.ts";
import { type Cursor, NOWHERE } from "../cursors/cursor.ts";
import { type Held, heldAt, isNull, repeatsIn, unwrapped } from "../cursors/held.ts";
import type { Setting } from "../cursors/setting.ts";
import { usageError } from "../errors/errors.ts";
import { spellingOf } from "../readers/layer.ts";
import { type Steps, settle, wait } from "../support/eventually.ts";
import { isContainer } from "../support/objects.ts";
import { firstOf } from "../types/alternatives.ts";
import type { Type } from "../types/converter.ts";
import { fits, holdsGroup, itemOf } from "../types/layout.ts";
import { applyType, type ModifiableType } from "../types/type.ts";
import { asType } from "./group.ts";
import { fromHeld, fromParts, leftOut, type Node, resolve } from "./resolve.ts";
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
function isTree(held: Held, types: readonly Type[], tree: Type): boolean {
  const raw = unwrapped(held.value);
  if (typeof raw !== "string" || held.refusal) return isContainer(raw);
  if (repeatsIn(held)) return itemOf(tree) !== undefined;
  const conversion = (type: Type) => () => [applyType(type, raw, { notes: held.notes })];
  const converts = (type: Type): unknown => settle(conversion(type), Boolean, () => false);
  return types.find((type) => (holdsGroup(type) ? fits(type, "") && /^\s*[[{]/.test(raw) : converts(type))) === tree;
}

function* resolveUnion(setting: Setting, types: readonly Type[], tree: Type): Steps<Result> {
  // A single value hides all that later sources have, so the tree is read from the sources up to it.
  const cursors: Cursor[] = [];
  let single: Held | undefined;
  for (const cursor of setting.cursors) {
    const held = yield* wait(heldAt(setting, cursor, true));
    const isData = held !== undefined && isTree(held, types, tree);
    cursors.push({ ...cursor, ownValue: isData ? "data" : "taken" });
    single = isData ? undefined : held;
    if (single || (isData && tree.converter.layout?.fromOneSource)) break;
  }
  const member = yield* wait(resolve(setting.as(tree, cursors)));
  const unused = setting.declared.map(skipped);
  const draft = { ...blank(setting), found: holdsGroup(tree) ? undefined : member.found, unused: [member, ...unused] };
  const held = single && isNull(single) ? undefined : single;
  if (member.rank === NOWHERE) return held ? fromHeld(draft, held) : yield* leftOut(draft, single);
  if (held && member.rank === held.cursor.rank && !member.problem) {
    const hint = `keep ${spellingOf(held)} or them`;
    return withValue(draft, () => setting.refuse(held, "is one value, and has keys beneath it too", hint));
  }
  return yield* fromParts({ ...draft, parts: [member], unused }, () => member.value);
}
