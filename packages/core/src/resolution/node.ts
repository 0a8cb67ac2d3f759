import type { Steps } from "../support/eventually.ts";
import type { Type } from "../types/type.ts";
import type { Setting } from "./setting.ts";

/** What a key must lead to, if not just what can be one value: a `leaf`, or `any` node, a group too. */
type Goal = "leaf" | "any";

/** How a type is read from several keys. A type with no node is a leaf, and has one. */
export interface Node {
  readonly kind: "group" | "variant" | "union" | "list" | "map";
  /** Whether it is or holds a group. Then each of its leaves is reported under a key of its own. */
  readonly isStructured: boolean;
  /** The type of a collection's items or entries. */
  readonly item?: Type;
  /** The names of a group's fields or of a variant's branches, and their types. */
  readonly names?: readonly string[];
  readonly types?: readonly Type[];
  /** A group whose one field is a variant's tag. */
  readonly tagGroup?: Type;
  /** The settings beneath it that the schema alone tells. */
  declare?(setting: Setting): Setting[];
  /** Reads the setting, and fills in its result. */
  resolve(setting: Setting): Steps;
  /** Whether the end of a key, like `.url` or `_0_URL`, leads from here to a value. */
  fits(tail: string, goal?: Goal): boolean;
}

export function isStructured(type: Type): boolean {
  return type.converter.treeNode?.isStructured === true;
}

export function fits(type: Type, tail: string, goal?: Goal): boolean {
  return type.converter.treeNode?.fits(tail, goal) ?? !tail;
}
