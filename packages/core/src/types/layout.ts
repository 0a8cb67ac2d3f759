import { cutsOf, memberKey, splitNumber } from "../keys/path.ts";
import { bare } from "../keys/spelling.ts";
import { append, remember } from "../support/maps.ts";
import type { Field, Layout, Type } from "./converter.ts";

export function isGroup(type: Type): boolean {
  return type.converter.layout?.isGroup === true;
}

export function holdsGroup(type: Type): boolean {
  return type.converter.layout?.holdsGroup === true;
}

/** Whether the sources alone tell its shape, so that any key may be beneath it. */
export function isOpenData(type: Type): boolean {
  return type.converter.layout?.kind === "value";
}

export function itemOf(type: Type): Field | undefined {
  return type.converter.layout?.item;
}

/** The key that stands for all of a collection's items in documentation. */
export function exampleKey(key: string, { role }: Field): string {
  return memberKey(key, role === "item" ? 0 : "<name>");
}

const fieldsByKey = new WeakMap<Layout, Map<string, Type[]>>();

function byKey({ fields = [] }: Layout): Map<string, Type[]> {
  const types = new Map<string, Type[]>();
  for (const { role, name, type } of fields) {
    const { key = name, aliases = [] } = type.modifiers;
    if (role === "field") for (const each of [{ key }, ...aliases]) append(types, bare(each.key), type);
  }
  return types;
}

/**
 * Whether a tail like `.url` or `_0_URL` leads from a type to what can be one value. With a `goal`, it must lead to
 * a leaf, or may lead to any type, a group too.
 */
export function fits(type: Type, tail: string, goal?: "leaf" | "any"): boolean {
  const { layout, members } = type.converter;
  if (!layout || (members && !tail)) return !tail;
  if (isOpenData(type)) return true;
  const { fields, item, takesValue } = layout;
  if (fields?.some((field) => field.role === "choice" && fits(field.type, tail, goal))) return true;
  if (!tail) return goal === "any" || (!goal && takesValue === true);
  if (item?.role === "item") {
    const split = splitNumber(tail);
    return split !== undefined && fits(item.type, split.rest, goal);
  }
  return [...cutsOf(tail, true), tail.length].some((cut) => {
    const parts = item ? [item.type] : remember(fieldsByKey, layout, byKey).get(bare(tail.slice(0, cut)));
    return parts?.some((part) => fits(part, tail.slice(cut), goal));
  });
}
