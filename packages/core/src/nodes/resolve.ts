import { type Cursor, NOWHERE } from "../cursors/cursor.ts";
import { type Held, heldAt, isNull, isNullAbove, noteAlias } from "../cursors/held.ts";
import { defaultAt } from "../cursors/inside.ts";
import { NONE, type Setting } from "../cursors/setting.ts";
import type { Found } from "../readers/layer.ts";
import { after, all, drive, type Eventually, type Steps, settle, wait } from "../support/eventually.ts";
import type { Context, Layout } from "../types/converter.ts";
import { holdsGroup } from "../types/layout.ts";
import { acceptsNull, applyType, finish, mayBeAbsent, modified } from "../types/type.ts";
import { blank, failed, inEffect, type Result, withValue } from "./result.ts";

/** A type that is read from several keys, with its rule of precedence. Any other type is a leaf. */
export interface Node extends Layout {
  resolve(setting: Setting): Steps<Result>;
}

/** Reads a setting and all beneath it. A problem of the configuration is in the result, and is not thrown. */
export function resolve(setting: Setting): Eventually<Result> {
  const node = setting.type.converter.layout as Node | undefined;
  const read = (): Eventually<Result> => (node ? drive(node.resolve(setting)) : resolveLeaf(setting, 0));
  const fail = (problem: unknown): Result => failed(blank(setting), problem);
  return settle(read, (result) => result, fail);
}

/** Starts every lookup before it waits for any, so that adapters can batch them. */
export function resolveAll(settings: readonly Setting[]): Steps<Result[]> {
  return wait(all(settings.map(resolve)));
}

/** A leaf is the first value in the chain. Later sources are not asked. */
function resolveLeaf(setting: Setting, from: number): Eventually<Result> {
  for (let index = from; index < setting.cursors.length; index++) {
    const read = heldAt(setting, setting.cursors[index] as Cursor);
    if (!read) continue;
    return after(read, (held) => (held ? fromHeld(blank(setting), held) : resolveLeaf(setting, index + 1)));
  }
  return fromDefault(blank(setting));
}

/** Ends a draft with one source's value. */
export function fromHeld(draft: Result, held: Held): Result {
  if (isNull(held))
    return acceptsNull(draft.setting.type) ? fromNull(draft, held) : fromDefault({ ...draft, unsetBy: held });
  noteAlias(draft.setting, held);
  return converted(draft, held, held.cursor.rank);
}

/** Ends the draft of a nullable type. A null above it unsets the group around it, which it must not make present. */
function fromNull(draft: Result, held: Held): Result {
  const { type, key, context } = draft.setting;
  if (!context.isTrial) type.converter.onNull?.(key);
  const result = { ...draft, value: null, found: { ...held, value: null } };
  if (isNullAbove(held)) return { ...result, rank: NOWHERE, unsetBy: held };
  noteAlias(draft.setting, held);
  return { ...result, rank: held.cursor.rank, unsetBy: undefined };
}

export function converted(draft: Result, found: Found, rank = draft.rank): Result {
  try {
    return { ...draft, rank, found, value: draft.setting.context.isTrial ? undefined : convert(draft.setting, found) };
  } catch (problem) {
    return failed({ ...draft, rank, found }, problem);
  }
}

function convert(setting: Setting, found: Found): unknown {
  const { value, notes, refusal, isConverted, hasShellForm } = found;
  if (refusal) throw refusal;
  const { type, key } = setting;
  const { freeze, isDefault } = setting.context;
  const warn = (verdict: string, hint: string): void => setting.warn("AMBIGUOUS", found, `its value ${verdict}`, hint);
  const context = { freeze, isDefault, key, foundAs: found.key, notes, warn };
  const made = isConverted ? value : applyType(type, value, context);
  if (notes?.badEscape) warn(notes.badEscape.problem, notes.badEscape.hint);
  if (hasShellForm) {
    const hint = "the -, +, ? or = after the colon is read as part of a default: drop it, or give shell: true";
    warn("has a reference in the shell's form", hint);
  }
  return made;
}

function fromDefault(draft: Result): Result {
  const { type, context } = draft.setting;
  const { fallback, isOptional } = type.modifiers;
  if (context.isTrial) return draft;
  if (fallback !== undefined) return withValue(draft, () => applyType(type, fallback, { ...context, isDefault: true }));
  return isOptional ? draft : { ...draft, problem: "missing", hasFailed: true };
}

/** Ends a draft with the value that `make` builds from its parts. If no source has any, a default may stand in. */
export function* fromParts(draft: Result, make: () => unknown): Steps<Result> {
  const { type, context } = draft.setting;
  const rank = draft.parts.reduce((first, part) => Math.min(first, part.rank), draft.rank);
  if (draft.unsetBy && rank > draft.unsetBy.cursor.rank) return yield* leftOut(draft, draft.unsetBy);
  if (rank === NOWHERE && mayBeAbsent(type) && !context.isTrial) return yield* leftOut(draft);
  const result = { ...draft, rank, unsetBy: undefined, hasFailed: draft.parts.some(({ hasFailed }) => hasFailed) };
  return result.hasFailed || context.isTrial ? result : withValue(result, () => finish(type, make()));
}

/** Ends a draft of which no source has anything, or only a null. */
export function* leftOut(draft: Result, unsetBy?: Held): Steps<Result> {
  const { setting, unused = NONE } = draft;
  const { type, context, key } = setting;
  const { fallback } = type.modifiers;
  const parts = draft.parts.map(notNeeded);
  const asNull = { ...draft, parts: NONE, unused: [...parts, ...unused] };
  if (unsetBy && acceptsNull(type)) return fromNull(asNull, unsetBy);
  if (fallback === null && acceptsNull(type)) return fromDefault(asNull);
  if (fallback === undefined || context.isTrial || !holdsGroup(type)) return fromDefault({ ...draft, parts, unsetBy });
  // The default is read like a source, so that each of its fields has a result.
  const required = modified(type, { fallback: undefined, isOptional: false });
  const standIn = yield* wait(
    resolve(setting.as(required, [defaultAt(key, fallback)], { ...context, isDefault: true })),
  );
  return {
    ...draft,
    value: standIn.value,
    hasFailed: standIn.hasFailed,
    unsetBy: unsetBy ?? parts.flatMap(inEffect).find((part) => part.unsetBy)?.unsetBy,
    parts: [standIn],
    unused: [...parts, ...unused],
  };
}

/** A field of a group that is left out has no value, and is not missed. */
function notNeeded({ value, problem, hasFailed, parts, ...looked }: Result): Result {
  return { ...looked, parts: parts.map(notNeeded) };
}

/** What a node has made, frozen if the call asks for that. */
export function frozenFor({ freeze }: Context, made: object): object {
  return freeze ? Object.freeze(made) : made;
}
