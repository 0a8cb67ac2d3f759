import { type Schema, type Type, t } from "../index.ts";
import { isPlainObject } from "../support/objects.ts";

export type Named = readonly [name: string, type: Type];

export function typeOf(shape: Schema | Type): Type {
  return isPlainObject(shape) ? t.group(shape as Schema) : (shape as Type);
}

/** A group's fields, or a variant's branches. */
export function namedIn({ converter: { treeNode } }: Type): Named[] {
  return treeNode?.names?.map((name, index) => [name, treeNode.types?.[index] as Type]) ?? [];
}

export function tagOf({ converter: { treeNode } }: Type): Named | undefined {
  return treeNode?.tagGroup && namedIn(treeNode.tagGroup)[0];
}

/** A union's members. An enum's identity may be an array too, but holds no objects. */
export function membersOf({ converter: { identity } }: Type): Type[] {
  return Array.isArray(identity) && typeof identity[0] === "object" ? identity.map(typeOf) : [];
}
