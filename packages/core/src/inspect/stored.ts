import { type AnyParameterSource, LoadError, type Schema, type Type, type ValueNotes } from "../index.ts";
import type { Converter } from "../types/converter.ts";
import { typeOf } from "./outline.ts";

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

  const onNull = (key: string): unknown => values.set(key, { stored: null, notes: undefined, converted: null });

  function recording(type: Type): Type {
    const { converter, modifiers } = type;
    const isRemade = converter.layout?.holdsGroup || converter.members;
    const copy = Object.create(Object.getPrototypeOf(type)) as Type;
    return Object.assign(copy, type, {
      converter: { ...((isRemade && converter.layout?.remake(recording).converter) || recorder(converter)), onNull },
      modifiers: { ...modifiers, transforms: undefined },
    });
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
