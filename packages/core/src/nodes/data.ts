import { defineNode } from "../compat/older-engine.ts";
import type { Cursor } from "../cursors/cursor.ts";
import { completed, type Held, heldAt, isNull, unwrapped } from "../cursors/held.ts";
import { inOneState } from "../cursors/one-state.ts";
import { type Writing, writingsOf } from "../cursors/open-data.ts";
import type { Setting } from "../cursors/setting.ts";
import { Refusal } from "../errors/refusal.ts";
import { spellingOf, whereIs } from "../readers/layer.ts";
import { dataText } from "../support/data-text.ts";
import { type Steps, wait } from "../support/eventually.ts";
import { checkNoOptions } from "../support/options.ts";
import { itemsOf } from "../types/collection-text.ts";
import type { Context, Converter, Type } from "../types/converter.ts";
import { bigint, number } from "../types/numbers.ts";
import { boolean } from "../types/strings.ts";
import { ANYTHING, define, isText, type ModifiableType, modified } from "../types/type.ts";
import { convertAlone } from "./alone.ts";
import { list } from "./list.ts";
import { fromEntries, merged } from "./merge.ts";
import { fromHeld, fromParts, frozenFor, leftOut, type Node, resolve } from "./resolve.ts";
import { blank, failed, type Result } from "./result.ts";

/**
 * Plain data of any shape, such as the options of a driver. Mappings merge across sources at every depth, and keep
 * their names as written. A list or a scalar comes whole from the first source, and null removes a member.
 *
 * @example source.load({ mail: { options: t.data() } }) // APP_MAIL_OPTIONS_PORT=25 changes one member of a file's
 */
export function data(...none: []): ModifiableType<unknown> {
  checkNoOptions(none);
  return dataWith((type) => type);
}

/** The types as which the ends of the data are read. */
interface Ends {
  readonly scalar: Type;
  /** For text, by the `typeof` of the value that it replaces. */
  readonly replacing: Readonly<Record<string, Type>>;
  /** A list of scalars that is written as one value. Any other is read as `items`. */
  readonly scalars: Type;
  readonly items: Type;
}

/** Only at the `top` can text be JSON. `inList`, nothing merges, and so a null stays. */
type Position = "top" | "member" | "inList";

function dataWith(change: (part: Type) => Type): ModifiableType<unknown> {
  function typeAt(position: Position, member?: Type): ModifiableType<unknown> {
    const item = { role: "entry" as const, name: "", type: ANYTHING };
    const layout: Node = {
      kind: "value",
      item,
      holdsGroup: true,
      takesValue: true,
      remake: dataWith,
      resolve: (setting) => inOneState(setting, (cursors) => resolveData(setting, cursors, position, ends)),
    };
    const converter: Converter = {
      kind: "data",
      layout,
      takesObjects: true,
      takesFlags: true,
      write: dataText,
      convert: (raw, context) => convertAlone(converter, raw, context),
    };
    const type = defineNode<unknown, unknown>(converter);
    item.type = modified(member ?? type, { isOptional: true });
    return type;
  }
  const ends: Ends = {
    scalar: change(ANYTHING),
    replacing: { number: change(number()), bigint: change(bigint()), boolean: change(boolean()) },
    scalars: change(define({ ...ANYTHING.converter, convert: scalarsIn })),
    items: list(typeAt("inList").optional()),
  };
  return typeAt("top", typeAt("member"));
}

/** The first source that has any of it decides its shape. A mapping merges with those after it, up to any other value. */
function* resolveData(setting: Setting, cursors: readonly Cursor[], position: Position, ends: Ends): Steps<Result> {
  const writings = yield* writingsOf(setting, cursors, position === "top");
  const mappings = writings.filter(({ shape }) => shape === "mapping");
  const end = writings.find(({ shape }) => shape !== "mapping");
  const draft = { ...blank(setting), listedRanks: mappings.map(({ cursor }) => cursor.rank) };
  if (end?.refusal) return failed({ ...draft, found: end.held, rank: end.cursor.rank }, end.refusal);

  const item = setting.type.converter.layout?.item?.type as Type;
  const entries = merged(
    setting,
    item,
    writings.flatMap(({ listings }) => listings),
  );
  const hasKeysBeside = end && entries.some((entry) => entry.cursors.some(({ rank }) => rank === end.cursor.rank));
  if (end?.held && hasKeysBeside) {
    const hint = `keep ${spellingOf(end.held)} or them`;
    if (end.shape !== "null") setting.refuse(end.held, "is one value, and has keys beneath it too", hint);
    draft.listedRanks.push(end.cursor.rank);
  }
  const own = mappings.find(({ held }) => held)?.held;
  if (own || entries.length > 0) {
    const keepsNull = position === "inList";
    const kept = keepsNull ? entries.map((entry) => ({ ...entry, rank: entry.cursors[0]?.rank ?? 0 })) : entries;
    return yield* fromEntries(draft, kept, own, (parts) => {
      const members = parts.filter(({ value }) => keepsNull || value !== undefined);
      return frozenFor(
        setting.context,
        Object.fromEntries(members.map((part) => [part.setting.name, part.value ?? null])),
      );
    });
  }
  if (!end || end.shape === "null") return yield* leftOut(draft, end?.held);

  const later = cursors.filter(({ rank }) => rank > end.cursor.rank);
  const read = { ...draft, listedRanks: [...draft.listedRanks, end.cursor.rank] };
  if (end.shape === "list" && (end.holdsContainers || !end.held)) {
    const items = yield* wait(resolve(setting.as(ends.items, [end.cursor, ...later])));
    const make = (): object =>
      frozenFor(
        setting.context,
        (items.value as unknown[]).map((each) => each ?? null),
      );
    return yield* fromParts({ ...read, parts: [items] }, make);
  }
  const leaf = yield* readLeaf(setting, end, later, ends);
  return yield* fromParts({ ...read, parts: [leaf] }, () => leaf.value);
}

function scalarsIn(raw: unknown, context: Context): object {
  return frozenFor(
    context,
    itemsOf(raw, { format: "json" }, context).map((item) => unwrapped(item) ?? null),
  );
}

/** Text has no type of its own, so it takes that of the number or boolean that it replaces. */
function* readLeaf(setting: Setting, end: Writing, later: readonly Cursor[], ends: Ends): Steps<Result> {
  const held = end.held as Held;
  const draftAs = (type: Type): Result => blank(setting.as(type, [end.cursor, ...later]));
  if (end.shape === "list") return fromHeld(draftAs(ends.scalars), yield* wait(completed(held)));
  const isUntyped = (each: Held): boolean => !isNull(each) && isText(unwrapped(each.value), each.notes);
  let replaced: Held | undefined;
  for (const cursor of isUntyped(held) && !setting.context.isTrial ? later : []) {
    replaced = yield* wait(heldAt(setting, cursor, true));
    if (replaced && !isUntyped(replaced)) break;
  }
  const type = ends.replacing[typeof unwrapped(replaced?.value)];
  const result = fromHeld(draftAs(type ?? ends.scalar), held);
  const { problem } = result;
  if (!type || !replaced || held.refusal || !(problem instanceof Refusal)) return result;
  const hint = `it replaces a ${type.name} (${whereIs(replaced)}), and so must be one`;
  return { ...result, problem: new Refusal(problem.verdict, hint, { ...problem, hint }) };
}
