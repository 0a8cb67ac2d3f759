import {
  type AnyParameterSource,
  type KeyDescription,
  type ModifiableType,
  type Schema,
  type Type,
  t,
} from "../index.ts";
import { joinKey } from "../keys/path.ts";
import { dataText } from "../support/data-text.ts";
import { isBuiltIn, isPlainObject } from "../support/objects.ts";
import type { Field } from "../types/converter.ts";
import { exampleKey, holdsGroup, isGroup, isOpenData, itemOf } from "../types/layout.ts";
import { acceptsNull, meansNull } from "../types/type.ts";

/** A default as a file could hold it. A value like a duration is its text. Only a type that takes null has one. */
export type PlainDefault = string | number | boolean | null | PlainDefault[] | { [name: string]: PlainDefault };

/** The options that a number, string, duration or collection was made with. */
export interface TypeOptions {
  readonly min?: unknown;
  readonly max?: unknown;
  readonly radix?: number;
  readonly pattern?: RegExp;
  readonly unit?: string;
  readonly separator?: string;
  readonly format?: "json";
  readonly merge?: boolean | "position" | "append";
}

/** One node of a schema, with all that is beneath it. */
export interface Outline {
  /** A set is a `list`, and a record a `map`. */
  readonly kind: "value" | "group" | "variant" | "union" | "list" | "map";
  /** As the source is asked for it. An item of a list stands as `[0]`, and an entry of a map as `<name>`. */
  readonly key: string;
  /** Its name as a field, a tag or a branch. Anything else has `""`. */
  readonly name: string;
  readonly type: ModifiableType<unknown>;
  /**
   * A group's fields, then its `rest` at the key `<name>`; a variant's tag, then its branches; a union's members; or the
   * one item of a collection.
   */
  readonly parts: readonly Outline[];
  readonly aliases: readonly { readonly key: string; readonly isDeprecated: boolean }[];
  /** Whether it is optional or has a default. */
  readonly mayBeAbsent: boolean;
  /** Whether null is a value for it. */
  readonly isNullable: boolean;
  /** Whether it is or holds a group, so that each of its values has a key of its own. */
  readonly holdsGroup: boolean;
  readonly description: string | undefined;
  /** Whether the program's own function or class reads it, so that the type's name says nothing of its form. */
  readonly isCustom: boolean;
  /** What may be written for an enum or a literal. */
  readonly choices: readonly (string | number | boolean)[] | undefined;
  readonly options: TypeOptions;
  /** What `describe` says of it. A group, a variant and what stands inside one value have none. */
  readonly details: KeyDescription | undefined;
  /** The default of `details`, as data. It is left out if it is secret. */
  readonly default: PlainDefault | undefined;
}

/**
 * A schema as a tree, for tools that write documentation, templates or other kinds of schema. It reads no value.
 *
 * @example inspect(source, { db: { port: t.port() } }).parts[0].parts[0].key // "db.port"
 */
export function inspect(source: AnyParameterSource, schema: Schema | Type): Outline {
  // `describe` walks the schema in the same order.
  const described = source.describe(schema).values();

  function outline(type: Type, name: string, key: string, isListed: boolean, head = ""): Outline {
    const { layout, members, options = {} } = type.converter;
    const { aliases = [], description, fallback, isOptional } = type.modifiers;
    const details = isListed && !isGroup(type) ? described.next().value : undefined;

    function part(field: Field): Outline {
      const { key: own = field.name, isAbsolute } = field.type.modifiers;
      const rest = isGroup(field.type) && itemOf(field.type);
      if (rest) return outline(rest.type, "", exampleKey(key, rest), true);
      if (field.role === "choice") return outline(field.type, field.name, key, true);
      if (field.role !== "field") return outline(field.type, "", exampleKey(key, field), holdsGroup(type));
      return outline(field.type, field.name, isAbsolute ? own : joinKey(key, own), true, key);
    }

    const isOneValue = isOpenData(type);
    const fields = layout?.item && !isOneValue ? [layout.item] : (layout?.fields ?? []);
    return {
      kind: layout?.kind ?? (members ? "union" : "value"),
      key,
      name,
      type: type as ModifiableType<unknown>,
      parts: members?.map((each) => outline(each, "", key, holdsGroup(each))) ?? fields.map(part),
      aliases: aliases.map((alias) => ({
        key: alias.absolute ? alias.key : joinKey(head, alias.key),
        isDeprecated: alias.deprecated === true,
      })),
      mayBeAbsent: isOptional === true || fallback !== undefined,
      isNullable: acceptsNull(type),
      holdsGroup: holdsGroup(type) && !isOneValue,
      description,
      isCustom: typeof type.converter.identity === "function",
      choices: type.converter.choices?.(),
      options,
      details,
      default: details?.default === undefined ? undefined : plainDefault(type, fallback),
    };
  }

  return outline(typeOf(schema), "", "", true);
}

function plainDefault(type: Type | undefined, value: unknown): PlainDefault {
  if (type && isOpenData(type)) return JSON.parse(dataText([type.converter.convert(value, { isDefault: true })]))[0];
  if (type && acceptsNull(type) && meansNull(value, undefined)) return null;
  if (typeof value === "string") return value;
  // The text of a `t.json()` keeps a null, which TOML lacks.
  if (type?.converter.write && !type.converter.layout && typeof value === "object") return type.converter.write(value);
  const tree = type?.converter.members?.find(({ converter }) => converter.layout);
  const { layout, write } = (typeof value === "object" && tree ? tree : type)?.converter ?? {};
  if (Array.isArray(value) || isBuiltIn(value, "Set"))
    return [...value].map((item) => plainDefault(layout?.item?.type, item));
  if (isPlainObject(value) || isBuiltIn(value, "Map")) {
    const fields = type ? fieldsOf(tree ?? type) : [];
    const members = isPlainObject(value) ? Object.entries(value) : [...value];
    const others = layout?.item ?? layout?.fields?.flatMap(({ type }) => (isGroup(type) && itemOf(type)) || [])[0];
    return Object.fromEntries(
      members.flatMap(([name, each]) => {
        // A default has the schema's names, where a file has keys.
        const field = fields.find((each) => each.name === name)?.type;
        const part = field ?? others?.type;
        if (each === undefined || (each === null && !(part && acceptsNull(part)))) return [];
        return [[field?.modifiers.key ?? dataText(name), plainDefault(part, each)]];
      }),
    );
  }
  const text = (write ?? dataText)(value);
  return (typeof value === "number" || typeof value === "boolean") && text === `${value}` ? value : text;
}

/** The fields of a type, and those of its choices. */
function fieldsOf({ converter: { layout } }: Type): Field[] {
  return layout?.fields?.flatMap((field) => (field.role === "choice" ? fieldsOf(field.type) : field)) ?? [];
}

/** As the field of a group, a type from an earlier release gets its layout. */
export function typeOf(shape: Schema | Type): Type {
  return isPlainObject(shape) ? t.group(shape as Schema) : (fieldsOf(t.group({ shape }))[0] as Field).type;
}
