import { type AnyParameterSource, LoadError, type Schema, type Type, t, type ValueNotes } from "../index.ts";
import type { Converter } from "../types/converter.ts";
import { membersOf, type Named, namedIn, tagOf, typeOf } from "./parts.ts";

/** The value of one key. It is bare, even if it is a secret. */
export interface Stored {
  /** As the source has it, after interpolation. A simple collection that is written as keys is an array or a `Map`. */
  readonly stored: unknown;
  readonly notes: ValueNotes | undefined;
  /** As its type reads it, before any transform. */
  readonly converted: unknown;
}

/**
 * What the sources hold for each key of a schema, through aliases, collections and JSON text as `load` finds it. A key
 * that is absent, invalid or unreadable is left out: `explain` says which it is. So is one with a default of its own.
 */
export async function readStored(source: AnyParameterSource, schema: Schema | Type): Promise<Map<string, Stored>> {
  const values = new Map<string, Stored>();

  function recording(type: Type): Type {
    const { converter, modifiers } = type;
    const isRebuilt = converter.treeNode?.isStructured || converter.treeNode?.kind === "union";
    const copy = Object.create(Object.getPrototypeOf(type)) as Type;
    return Object.assign(copy, type, {
      converter: isRebuilt ? rebuilt(type).converter : recorder(converter),
      modifiers: { ...modifiers, transforms: undefined },
    });
  }

  /** A node keeps the types that it was made with, so it is made again. */
  function rebuilt(type: Type): Type {
    const { treeNode, options } = type.converter;
    const named = Object.fromEntries(namedIn(type).map(([name, each]): Named => [name, recording(each)]));
    const [tag, choice] = tagOf(type) ?? [];
    if (tag !== undefined) return t.variant(tag, named, { default: choice?.modifiers.fallback as string | undefined });
    if (treeNode?.item)
      return (treeNode.kind === "list" ? t.list : t.record)(recording(treeNode.item), { ...options, sorted: false });
    if (treeNode?.kind === "union") return t.union(membersOf(type).map(recording));
    return t.group(named, treeNode?.fits("") ? { format: "json" } : {});
  }

  function recorder(converter: Converter): Converter {
    return {
      ...converter,
      convertsWhole: true,
      convert(stored, context) {
        const converted = converter.convert(stored, context);
        if (context.key !== undefined) values.set(context.key, { stored, notes: context.notes, converted });
        return converted;
      },
    };
  }

  try {
    await source.load(recording(typeOf(schema)), { onWarning() {} });
  } catch (error) {
    if (!(error instanceof LoadError)) throw error;
  }
  return values;
}
