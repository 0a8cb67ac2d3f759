import { type ModifiableType, type Schema, type Type, t } from "@parameter-source/core";

export type ScalarName =
  | "string"
  | "boolean"
  | "integer"
  | "port"
  | "bigint"
  | "number"
  | "decimal"
  | "duration"
  | "byteSize"
  | "url"
  | "uri"
  | "json"
  | "data";

/** A guessed type, which can be both tried and printed. It holds no value of any file. */
export type Draft = (
  | { readonly name: ScalarName }
  | { readonly name: "group"; readonly fields: ReadonlyMap<string, Draft> }
  | { readonly name: "list" | "record" | "union"; readonly parts: readonly Draft[] }
) & {
  readonly key?: string | undefined;
  readonly isSecret?: boolean;
  readonly isNullable?: boolean;
  readonly isOptional?: boolean;
  readonly notes?: readonly string[];
};

/** Whether it is written as a plain object. */
export function isPlainGroup({ name, key, isOptional }: Draft): boolean {
  return name === "group" && key === undefined && !isOptional;
}

function unmodified(draft: Draft): ModifiableType<unknown> {
  if (draft.name === "group") {
    const schema: Schema = Object.fromEntries(Array.from(draft.fields, ([name, field]) => [name, typeOf(field)]));
    return t.group(schema) as ModifiableType<unknown>;
  }
  if (!("parts" in draft)) return t[draft.name]() as ModifiableType<unknown>;
  const parts = draft.parts.map(typeOf);
  if (draft.name === "union") return t.union(parts);
  return (draft.name === "list" ? t.list : t.record)(parts[0] as Type) as ModifiableType<unknown>;
}

export function typeOf(draft: Draft): Type {
  const keyed = draft.key === undefined ? unmodified(draft) : unmodified(draft).key(draft.key);
  const hidden = draft.isSecret ? keyed.secret() : keyed;
  const nullable = draft.isNullable ? hidden.nullable() : hidden;
  return draft.isOptional ? nullable.optional() : nullable;
}
