import { defineNode } from "../compat/older-engine.ts";
import type { Setting } from "../cursors/setting.ts";
import { rawOf, type Value, wholeOf } from "../cursors/value.ts";
import { usageError } from "../errors/errors.ts";
import { Refusal, refuse } from "../errors/refusal.ts";
import { looksSecret } from "../keys/secret-words.ts";
import type { Found, Place } from "../readers/layer.ts";
import { dataText } from "../support/data-text.ts";
import { type Steps, wait } from "../support/eventually.ts";
import { isBuiltIn } from "../support/objects.ts";
import { checkOptions } from "../support/options.ts";
import { entriesOf, itemsOf, type Notation } from "../types/collection-text.ts";
import type { Context, Converter, Field, Type } from "../types/converter.ts";
import { holdsGroup, itemOf } from "../types/layout.ts";
import { applyType, type ModifiableType, writeAs } from "../types/type.ts";
import { HostAndPort } from "../values/host-and-port.ts";
import { isSecret } from "../values/secret.ts";
import { losslessText } from "../values/text.ts";
import { convertAlone } from "./alone.ts";
import { converted, fromParts, fromValue, type Node, resolveAll } from "./resolve.ts";
import { blank, type Result } from "./result.ts";

/** How a collection is written and ordered. */
export interface CollectionOptions extends Notation {
  /** Puts items, or a map's keys, in their natural order: by size, by code unit, or by their own `compareTo`. */
  readonly sorted?: boolean;
}

export type Collection = Omit<Node, "holdsGroup"> & { readonly item: Field };

/** A list or a map. `convertSimple` reads one with no group in it from one value. */
export function collection<Value, Default>(
  kind: string,
  typeArguments: Type[],
  options: CollectionOptions,
  node: Collection,
  convertSimple: Converter["convert"],
): ModifiableType<Value, Default> {
  checkOptions(options, `t.${kind.toLowerCase()}(…, { separator: ";" })`);
  const { separator, format, sorted } = options;
  if (separator === "") throw usageError("a separator cannot be empty");
  const layout: Node = { ...node, holdsGroup: holdsGroup(node.item.type), takesValue: true };
  const isMap = node.item.role === "entry";
  const converter: Converter<Value> = {
    kind: sorted ? `Sorted${kind}` : kind,
    typeArguments,
    layout,
    options,
    constraint: format ? "as JSON" : separator && `separated by "${separator}"`,
    takesObjects: isMap,
    takesNumbers: true,
    convert: (raw, context) =>
      (layout.holdsGroup ? convertAlone(converter, raw, context) : convertSimple(raw, context)) as Value,
    write(value) {
      if (format || layout.holdsGroup) return dataText(value);
      const pieces = isMap ? entriesOf(value, {}, {}) : itemsOf(value, {}, {}).map((item) => [item]);
      const written = pieces.map((piece) =>
        piece.map((part, index) => writeAs(typeArguments.at(index - piece.length), part)),
      );
      return written.map((piece) => piece.join("=")).join(separator ?? ", ");
    },
  };
  return defineNode(converter);
}

/** Reads a collection with no group in it from one value. */
export function* fromWhole(setting: Setting, value: Value): Steps<Result> {
  return fromValue(blank(setting), yield* wait(wholeOf(value)));
}

/** Reads a collection from its items. It also counts as found, as if it were written as one value at `first`. */
export function* fromItems(
  draft: Result,
  items: readonly Setting[],
  first: Place & Partial<Found>,
  make: (parts: readonly Result[]) => unknown,
): Steps<Result> {
  const { type } = draft.setting;
  const parts = yield* resolveAll(items);
  const stored = parts.map(({ setting, found }) => [setting.name, found && rawOf(found)] as const);
  const value = itemOf(type)?.role === "entry" ? new Map(stored) : stored.map(([, each]) => each);
  const { store, key } = first.notes?.isBranch
    ? first
    : (parts.find(({ rank }) => rank === draft.rank)?.found ?? first);
  if (!type.converter.convertsWhole || parts.some(({ hasFailed }) => hasFailed)) {
    return yield* fromParts({ ...draft, parts, found: { store, key, value } }, () => make(parts));
  }
  const found = { store, key, value, refusal: parts.find((part) => part.found?.refusal)?.found?.refusal };
  return converted({ ...draft, parts, found }, found);
}

/** Converts an item, key or value of a collection that is written as one value. */
export function convertPart(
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
export function identityOf(value: unknown): unknown {
  if (isSecret(value)) return identityOf(value.reveal());
  if (value instanceof HostAndPort) return String(value).toLowerCase();
  return typeof value === "object" ? (isBuiltIn(value, "Date") ? +value : (losslessText(value) ?? value)) : value;
}

export function compare(type: Type, left: unknown, right: unknown): number {
  if (left == null || right == null) return Number(right == null) - Number(left == null);
  if (type.converter.isNumberText && Number(left) - Number(right)) return Number(left) - Number(right);
  const own = left as { compareTo?: (other: unknown) => number };
  if (own.compareTo) return own.compareTo(right);
  // `<` orders everything else, durations, sizes and dates too.
  return left < right ? -1 : left > right ? 1 : 0;
}
