import { defineNode } from "../compat/older-engine.ts";
import type { Cursor } from "../cursors/cursor.ts";
import { completed, type Held, rawOf } from "../cursors/held.ts";
import { inOneState } from "../cursors/one-state.ts";
import type { Setting } from "../cursors/setting.ts";
import { usageError } from "../errors/errors.ts";
import type { Found, Place } from "../readers/layer.ts";
import { dataText } from "../support/data-text.ts";
import { type Steps, wait } from "../support/eventually.ts";
import { checkOptions } from "../support/options.ts";
import { type Notation, writeItems } from "../types/collection-text.ts";
import type { Converter, Field, Type } from "../types/converter.ts";
import { holdsGroup, itemOf } from "../types/layout.ts";
import type { ModifiableType } from "../types/type.ts";
import { convertAlone } from "./alone.ts";
import { converted, fromHeld, fromParts, type Node, resolveAll } from "./resolve.ts";
import { blank, type Result } from "./result.ts";

/** How a collection is written and ordered. */
export interface CollectionOptions extends Notation {
  /** Puts items, or a map's keys, in their natural order: by size, by code unit, or by their own `compareTo`. */
  readonly sorted?: boolean;
}

/** Builds a collection's value from the results of its items. */
export type Make = (parts: readonly Result[]) => unknown;

export interface Collection extends Omit<Node, "holdsGroup" | "resolve"> {
  readonly item: Field;
  /** Reads it from these cursors, which stand for the setting's own. */
  read(setting: Setting, cursors: readonly Cursor[]): Steps<Result>;
}

/** A list or a map. `convertSimple` reads one with no group in it from one value. */
export function collection<Value, Default>(
  kind: string,
  typeArguments: Type[],
  options: CollectionOptions,
  { read, ...node }: Collection,
  convertSimple: Converter["convert"],
): ModifiableType<Value, Default> {
  checkOptions(options, `t.${kind.toLowerCase()}(…, { separator: ";" })`);
  const { separator, format, sorted } = options;
  if (separator === "") throw usageError("a separator cannot be empty");
  const resolve = (setting: Setting): Steps<Result> => inOneState(setting, (cursors) => read(setting, cursors));
  const layout: Node = { holdsGroup: holdsGroup(node.item.type), takesValue: true, resolve, ...node };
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
    write: (value) =>
      format || layout.holdsGroup ? dataText(value) : writeItems(value, typeArguments, isMap, separator),
  };
  return defineNode(converter);
}

/** Reads a collection with no group in it from one value. */
export function* fromOneValue(setting: Setting, held: Held): Steps<Result> {
  return fromHeld(blank(setting), yield* wait(completed(held)));
}

/** Reads a collection from its items. */
export function* fromItems(draft: Result, items: readonly Setting[], first: Place, make: Make): Steps<Result> {
  return yield* fromResults(draft, yield* resolveAll(items), first, make);
}

/** Ends a collection with the results of its items. It also counts as found, as if it were one value at `first`. */
export function* fromResults(draft: Result, parts: readonly Result[], first: Place, make: Make): Steps<Result> {
  const { type } = draft.setting;
  const stored = parts.map(({ setting, found }) => [setting.name, found && rawOf(found)] as const);
  const value = itemOf(type)?.role === "entry" ? new Map(stored) : stored.map(([, each]) => each);
  const { notes }: Partial<Found> = first;
  const { store, key } = notes?.isBranch ? first : (parts.find(({ rank }) => rank === draft.rank)?.found ?? first);
  if (!type.converter.convertsWhole || parts.some(({ hasFailed }) => hasFailed)) {
    return yield* fromParts({ ...draft, parts, found: { store, key, value } }, () => make(parts));
  }
  // The items were only looked up: a converter such as a `TypeParser`'s wants them together, as they are written.
  const found = { store, key, value, refusal: parts.find((part) => part.found?.refusal)?.found?.refusal };
  return converted({ ...draft, parts }, found);
}
