import { defineNode } from "../compat/older-engine.ts";
import { type Cursor, NOWHERE } from "../cursors/cursor.ts";
import type { Setting } from "../cursors/setting.ts";
import { isNull, repeatsIn, unwrapped, type Value, valueAt } from "../cursors/value.ts";
import { usageError } from "../errors/errors.ts";
import { Refusal, refuse } from "../errors/refusal.ts";
import { type Found, spellingOf } from "../readers/layer.ts";
import { type Eventually, type Steps, settle, wait } from "../support/eventually.ts";
import { isContainer } from "../support/objects.ts";
import type { Context, Type } from "../types/converter.ts";
import { enumOf } from "../types/enum.ts";
import { fits, holdsGroup, itemOf } from "../types/layout.ts";
import { number } from "../types/numbers.ts";
import { boolean } from "../types/strings.ts";
import { applyType, conceals, define, type ModifiableType } from "../types/type.ts";
import { asType } from "./group.ts";
import { fromParts, fromValue, leftOut, type Node, resolve } from "./resolve.ts";
import { blank, type Result, skipped, withValue } from "./result.ts";
import type { Given, Shape, Written } from "./shape.ts";

/** That one string, number or boolean, read as `t.enum`, `t.number` or `t.boolean` reads it. For use in a union. */
export function literal<const Value extends string | number | boolean>(value: Value): ModifiableType<Value> {
  if (Object(value) === value || value == null) throw usageError("t.literal takes a string, a number or a boolean");
  const { converter } = typeof value === "string" ? enumOf([value]) : typeof value === "number" ? number() : boolean();
  const kind = JSON.stringify(value);
  return define({
    ...converter,
    kind,
    constraint: undefined,
    isPlain: false,
    takesQuotes: false,
    choices: () => [value],
    convert(raw, context) {
      try {
        if (converter.convert(raw, context) === value) return value;
      } catch {
        // One refusal serves for a wrong type and a wrong value.
      }
      return refuse(`is not ${kind}`);
    },
  });
}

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
  const hasNumber = types.some(({ converter }) => converter.takesNumbers && !converter.layout);
  const names = types.map(({ name }) => name);

  function convert(raw: unknown, context: Context): never {
    const isNumber = hasNumber && typeof raw !== "object" && /^\s*\d+\s*$/.test(String(raw));
    const hints = new Set<string | undefined>();
    for (const type of types) {
      // A group is no text, unless its format says so.
      if ((isNumber && type.converter.isBoolean) || (typeof raw !== "object" && !fits(type, ""))) continue;
      try {
        return applyType(type, raw, context) as never;
      } catch (refusal) {
        if (!(refusal instanceof Refusal)) throw refusal;
        const { verdict, hint } = refusal;
        hints.add(/^is not/.test(verdict) ? hint : `as ${type.name} it ${verdict}${hint ? `: ${hint}` : ""}`);
      }
    }
    return refuse(`is not ${names.join(" or ")}`, [...hints].filter(Boolean).join("; "));
  }

  /** Whether a value is the group or the collection, and so merges as that does, though it may be written as text. */
  function isTree(found: Found, member: Type): boolean {
    const raw = unwrapped(found.value);
    if (typeof raw !== "string" || found.refusal) return isContainer(raw);
    if (repeatsIn(found)) return itemOf(member) !== undefined;
    const accepts = (type: Type): Eventually<boolean> =>
      holdsGroup(type)
        ? fits(type, "") && /^\s*[[{]/.test(raw)
        : settle(
            () => [applyType(type, raw, { notes: found.notes })],
            Boolean,
            () => false,
          );
    return types.find(accepts) === member;
  }

  const layout: Node | undefined = tree && {
    kind: "union",
    fields: [{ role: "choice", name: "", type: tree }],
    holdsGroup: holdsGroup(tree),
    remake: (change) => union(types.map(change)),
    resolve: (setting) => resolveUnion(setting, tree, (found) => isTree(found, tree)),
  };
  // A union of one type has that type's name, and is read, sorted and hidden as it is.
  const [only, second] = types;
  const { isPlain, isBoolean, isNumberText, takesQuotes } =
    (!second && !only?.modifiers.isOptional && only?.converter) || {};
  return defineNode({
    ...{ isPlain, isBoolean, isNumberText, takesQuotes },
    kind: names.join(" | "),
    identity: members,
    constraint: types.flatMap(({ converter }) => converter.constraint || []).join("; "),
    takesNumbers: true,
    takesFlags: true,
    takesObjects: types.some(({ converter }) => converter.takesObjects),
    conceals: types.some(conceals),
    members: types,
    layout,
    convert,
  });
}

function* resolveUnion(setting: Setting, tree: Type, isTree: (found: Found) => boolean): Steps<Result> {
  // A single value hides all that later sources have, so the tree is read from the sources up to it.
  const cursors: Cursor[] = [];
  let single: Value | undefined;
  for (const cursor of setting.cursors) {
    const value = yield* wait(valueAt(setting, cursor, true));
    const isData = value !== undefined && isTree(value);
    cursors.push({ ...cursor, ownValue: isData ? "data" : "taken" });
    single = isData ? undefined : value;
    if (single || (isData && tree.converter.layout?.isWhole)) break;
  }
  const member = yield* wait(resolve(setting.as(tree, cursors)));
  const others = setting.declared.map(skipped);
  const draft = { ...blank(setting), found: holdsGroup(tree) ? undefined : member.found, others: [member, ...others] };
  const value = single && isNull(single) ? undefined : single;
  if (member.rank === NOWHERE) return value ? fromValue(draft, value) : yield* leftOut(draft, single);
  if (value && member.rank === value.cursor.rank && !member.problem) {
    const hint = `keep ${spellingOf(value)} or them`;
    return withValue(draft, () => setting.refuse(value, "is one value, and has keys beneath it too", hint));
  }
  return yield* fromParts({ ...draft, parts: [member], others }, () => member.value);
}
