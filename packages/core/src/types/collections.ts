import { usageError } from "../errors/errors.ts";
import { looksSecret } from "../errors/redact.ts";
import { Refusal, refuse } from "../errors/refusal.ts";
import { dataText } from "../support/data-text.ts";
import { isBuiltIn } from "../support/objects.ts";
import { HostAndPort } from "../values/host-and-port.ts";
import { isSecret } from "../values/secret.ts";
import { losslessText } from "../values/text.ts";
import { entriesOf, itemsOf, type Notation } from "./collection-text.ts";
import type { Context, Converter } from "./converter.ts";
import { string } from "./strings.ts";
import { applyType, define, type ModifiableType, type Type, writeAs } from "./type.ts";

/** How a collection is written and ordered. */
export interface CollectionOptions extends Notation {
  /** Puts items, or a map's keys, in their natural order: by size, by code unit, or by their own `compareTo`. */
  readonly sorted?: boolean;
}

/** What a default may hold in the place of an item: the item before any transform, or its text. */
type Written<Item> = (Item extends ModifiableType<infer _V, infer Default, infer _F> ? Default : Given<Item>) | string;
type Given<Item> = Item extends Type<infer T> ? T : never;

function convertPart(
  whole: string,
  label: string,
  type: Type,
  raw: unknown,
  context: Context,
  name?: unknown,
): unknown {
  const { fallback, isOptional } = type.modifiers;
  if (raw == null && fallback !== undefined) return applyType(type, fallback, { ...context, isDefault: true });
  if (raw == null && isOptional) return undefined;
  try {
    return applyType(type, raw, context);
  } catch (refusal) {
    if (!(refusal instanceof Refusal)) throw refusal;
    const isSecretPart = typeof name === "string" && looksSecret(name);
    return refuse(`is not ${whole}`, undefined, { part: { label, raw, refusal }, isSecret: isSecretPart });
  }
}

/** A primitive that is equal for equal values, where a `Set` would go by identity. */
function identityOf(value: unknown): unknown {
  if (isSecret(value)) return identityOf(value.reveal());
  if (value instanceof HostAndPort) return String(value).toLowerCase();
  return typeof value === "object" ? (isBuiltIn(value, "Date") ? +value : (losslessText(value) ?? value)) : value;
}

function compare(type: Type, left: unknown, right: unknown): number {
  if (left == null || right == null) return Number(right == null) - Number(left == null);
  if (type.converter.kind === "decimal" && Number(left) - Number(right)) return Number(left) - Number(right);
  const own = left as { compareTo?: (other: unknown) => number };
  if (own.compareTo) return own.compareTo(right);
  // `<` orders everything else, durations, sizes and dates too.
  return left < right ? -1 : left > right ? 1 : 0;
}

function convertItems(item: Type, options: CollectionOptions, raw: unknown, context: Context): unknown[] {
  const items = itemsOf(raw, options, context).map((each, index) =>
    convertPart("a valid list", `item ${index + 1}`, item, each, context),
  );
  return options.sorted ? items.sort((left, right) => compare(item, left, right)) : items;
}

function convertEntries(
  key: Type,
  value: Type,
  options: CollectionOptions,
  raw: unknown,
  context: Context,
): [unknown, unknown][] {
  const seen = new Set<unknown>();
  const entries = entriesOf(raw, options, context).map(([rawKey, rawValue], index): [unknown, unknown] => {
    const name = convertPart("a valid map", `key ${index + 1}`, key, rawKey, context);
    const identity = identityOf(name);
    if (seen.has(identity)) refuse("has a key twice", `entry ${index + 1} repeats the key of an earlier one`);
    seen.add(identity);
    return [name, convertPart("a valid map", `value ${index + 1}`, value, rawValue, context, rawKey)];
  });
  return options.sorted ? entries.sort(([left], [right]) => compare(key, left, right)) : entries;
}

function collection<Value, Default>(
  kind: string,
  typeArguments: Type[],
  { separator, format, sorted }: CollectionOptions,
  convert: Converter["convert"],
): ModifiableType<Value, Default> {
  if (separator === "") throw usageError("a separator cannot be empty");
  const isMap = kind === "Map" || kind === "Record";
  return define({
    kind: sorted ? `Sorted${kind}` : kind,
    typeArguments,
    constraint: format ? "as JSON" : separator && `separated by "${separator}"`,
    takesObjects: isMap,
    takesPairs: isMap,
    convert: convert as Converter<Value>["convert"],
    write(value) {
      if (format) return dataText(value);
      const pieces = isMap ? entriesOf(value, {}, {}) : itemsOf(value, {}, {}).map((item) => [item]);
      const written = pieces.map((piece) =>
        piece.map((part, index) => writeAs(typeArguments.at(index - piece.length), part)),
      );
      return written.map((piece) => piece.join("=")).join(separator ?? ", ");
    },
  });
}

/** An array: `a, b`, with items trimmed and a trailing comma allowed, or a stored array. */
export function list<Item extends Type>(
  item: Item,
  options: CollectionOptions = {},
): ModifiableType<Given<Item>[], readonly Written<Item>[]> {
  return collection("List", [item], options, (raw, context) => {
    const items = convertItems(item, options, raw, context);
    return context.freeze ? Object.freeze(items) : items;
  });
}

/** A `Set`, written like a list. Equal items count once. */
export function set<Item extends Type>(
  item: Item,
  options: CollectionOptions = {},
): ModifiableType<Set<Given<Item>>, readonly Written<Item>[] | ReadonlySet<Written<Item>>> {
  return collection("Set", [item], options, (raw, context) => {
    const items = convertItems(item, options, raw, context);
    return new Set(new Map(items.map((each) => [identityOf(each), each])).values());
  });
}

/** A `Map`: `a=1, b=2`, each pair cut at its first `=`, or a stored map or object. */
export function map<Key extends Type, Value extends Type>(
  key: Key,
  value: Value,
  options: CollectionOptions = {},
): ModifiableType<
  Map<Given<Key>, Given<Value>>,
  ReadonlyMap<Written<Key>, Written<Value>> | Readonly<Record<string, Written<Value>>>
> {
  return collection(
    "Map",
    [key, value],
    options,
    (raw, context) => new Map(convertEntries(key, value, options, raw, context)),
  );
}

/** A plain object with any keys, written like a map. */
export function record<Value extends Type>(
  value: Value,
  options: CollectionOptions = {},
): ModifiableType<Record<string, Given<Value>>, Readonly<Record<string, Written<Value>>>> {
  const key = string();
  return collection("Record", [value], options, (raw, context) => {
    const made: unknown = Object.fromEntries(convertEntries(key, value, options, raw, context));
    return context.freeze ? Object.freeze(made) : made;
  });
}
