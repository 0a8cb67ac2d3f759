import { type Schema, type Type, t } from "../index.ts";
import { isPlainObject } from "../support/objects.ts";

export type Named = readonly [name: string, type: Type];

export function typeOf(shape: Schema | Type): Type {
  return isPlainObject(shape) ? t.group(shape as Schema) : (shape as Type);
}

/** A group's fields, or a variant's branches. */
export function namedIn({ converter: { node } }: Type): Named[] {
  return node?.names?.map((name, index) => [name, node.types?.[index] as Type]) ?? [];
}

export function tagOf({ converter: { node } }: Type): Named | undefined {
  return node?.tagGroup && namedIn(node.tagGroup)[0];
}

/** A union's members. An enum's identity may be an array too, but holds no objects. */
export function membersOf({ converter: { identity } }: Type): Type[] {
  return Array.isArray(identity) && typeof identity[0] === "object" ? identity.map(typeOf) : [];
}
