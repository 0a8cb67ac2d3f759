import { mask } from "../errors/redact.ts";
import { placesOf, type Reader } from "../readers/reader.ts";
import { layOut, type Schema } from "../schema/fields.ts";
import { Inquiry } from "../schema/inquiry.ts";
import { spellingOf } from "../schema/listing.ts";
import { writeAs } from "../types/type.ts";
import type { AnyParameterSource } from "./source.ts";

/** What a schema says of one key, for documentation and templates. */
export interface KeyDescription {
  readonly key: string;
  /** The type written as text, like `List<duration>`. */
  readonly type: string;
  /** Its limits in a few words, like `at least 1` or `one of dev, prod`. */
  readonly constraint: string | undefined;
  /** The text given to `.describe(…)`. */
  readonly description: string | undefined;
  /** Whether `load` fails without it. */
  readonly isRequired: boolean;
  /** Whether it is declared secret, or looks so by its key or its default. */
  readonly isSecret: boolean;
  /** The default as text that a source could hold. Left out if it is secret. */
  readonly default: string | undefined;
  /** Each adapter that would be asked, in order, with its own spelling of the key. */
  readonly places: readonly { readonly source: AnyParameterSource; readonly spelling: string }[];
}

export function describe(reader: Reader, schema: Schema): KeyDescription[] {
  const inquiry = new Inquiry(reader, layOut(schema).slots);
  return inquiry.fields.map((field) => {
    const { type } = field;
    const { fallback, isOptional, description } = type.modifiers;
    const written = fallback === undefined ? undefined : writeAs(type, fallback);
    const isSecret = inquiry.isSecret(field) || (written !== undefined && mask(written) !== written);
    return {
      key: reader.fullKey(field.key),
      type: type.name,
      constraint: type.converter.constraint || type.converter.typeArguments?.at(-1)?.converter.constraint || undefined,
      description,
      isRequired: !isOptional && fallback === undefined,
      isSecret,
      default: isSecret ? undefined : written,
      places: placesOf(reader, field.key).map((place) => ({
        source: place.store.adapter as unknown as AnyParameterSource,
        spelling: spellingOf(place),
      })),
    };
  });
}
