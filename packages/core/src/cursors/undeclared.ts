import type { Child } from "../keys/key-index.ts";
import { cutsOf, dotted, firstNameOf } from "../keys/path.ts";
import { bare, relax } from "../keys/spelling.ts";
import type { Field, Type } from "../types/converter.ts";
import { keyStyleOf } from "./dialect.ts";
import type { Listing } from "./listing.ts";
import type { Setting } from "./setting.ts";

/** The fields at a setting's key: those of its group, and of the variant whose branch that is. */
export function fieldsAround(setting: Setting): Field[] {
  const fieldsOf = ({ converter: { layout } }: Type): Field[] =>
    layout?.fields?.flatMap((field) => (field.role === "choice" ? fieldsOf(field.type) : field)) ?? [];
  return fieldsOf((setting.lineage().find(({ role }) => role !== "choice") ?? setting).type);
}

/** A listing less the keys that are one of these fields, or are beneath one, in any spelling that the store takes. */
export function undeclaredIn(listing: Listing, fields: readonly Field[]): Listing {
  const { at, style, children } = listing;
  const isVariable = style === "variables";
  const normal = isVariable ? bare : keyStyleOf(at.store) ? relax : String;
  const [names, withParts] = [new Set<string>(), new Set<string>()];
  for (const { name, type } of fields) {
    const { key = name, isAbsolute, aliases = [] } = type.modifiers;
    const keys = [{ key, absolute: isAbsolute }, ...aliases].flatMap((each) => (each.absolute ? [] : each.key));
    for (const each of [name, ...keys]) {
      // In a mapping, `a.b` is found beneath the member `a`.
      names.add(normal(each)).add(normal(style === "members" ? firstNameOf(each) : each));
      if (type.converter.layout) withParts.add(normal(each));
    }
  }
  function isDeclared({ tail }: Child): boolean {
    const key = dotted(tail.startsWith("[") ? tail : tail.slice(1));
    // `PORT_NAME` is not beneath a single value `port`.
    return [...cutsOf(key, isVariable), key.length].some((cut) =>
      (/[_-]/.test(key.charAt(cut)) ? withParts : names).has(normal(key.slice(0, cut))),
    );
  }
  return { ...listing, children: children.filter((child) => !isDeclared(child)) };
}
