import type { Cursor } from "../cursors/cursor.ts";
import { NOWHERE } from "../cursors/cursor.ts";
import { defaultAt } from "../cursors/inside.ts";
import type { Setting } from "../cursors/setting.ts";
import { inEffect } from "../cursors/setting.ts";
import type { Value } from "../cursors/value.ts";
import { isNull, noteAlias, valueAt } from "../cursors/value.ts";
import { ParameterSourceError } from "../errors/errors.ts";
import { Refusal } from "../errors/refusal.ts";
import type { Found } from "../readers/layer.ts";
import { after, all, drive, type Eventually, isPromise, type Steps, wait } from "../support/eventually.ts";
import { holdsGroup } from "../types/layout.ts";
import { applyType, finish, mayBeAbsent, modified } from "../types/type.ts";
import type { Node } from "./node.ts";

/** Reads a setting and all beneath it. A problem of the configuration is kept on its setting, and not thrown. */
export function resolve(setting: Setting): Eventually<void> {
  const node = setting.type.converter.layout as Node | undefined;
  setting.isResolved = true;
  try {
    const done = node ? drive(node.resolve(setting)) : resolveLeaf(setting);
    if (isPromise(done)) return done.then(undefined, (error) => fail(setting, error));
  } catch (error) {
    fail(setting, error);
  }
}

function resolveLeaf(setting: Setting, from = 0): Eventually<void> {
  for (let index = from; index < setting.cursors.length; index++) {
    const value = valueAt(setting, setting.cursors[index] as Cursor);
    if (value) return after(value, (settled) => (settled ? take(setting, settled) : resolveLeaf(setting, index + 1)));
  }
  return take(setting, undefined);
}

/** Starts every lookup before it waits for any, so that adapters can batch them. */
export function resolveAll(settings: readonly Setting[]): Steps<unknown> {
  return wait(all(settings.map(resolve)));
}

function fail(setting: Setting, error: unknown): void {
  if (error instanceof ParameterSourceError && error.code !== "USAGE") {
    // Something is there, or may be, so it must not count as absent.
    setting.rank = Math.min(setting.rank, setting.cursors[0]?.rank ?? 0);
  } else if (!(error instanceof Refusal)) throw error;
  setting.problem = error;
  setting.hasFailed = true;
}

/** Gives a setting one value, or its default if there is none. */
export function take(setting: Setting, hit: Value | undefined): void {
  const { type, mode } = setting;
  if (hit && !isNull(hit)) {
    setting.rank = hit.cursor.rank;
    noteAlias(setting, hit);
    convert(setting, hit);
    return;
  }
  const { fallback, isOptional } = type.modifiers;
  setting.unsetBy = hit;
  if (mode.isTrial) return;
  if (fallback !== undefined) setting.value = applyType(type, fallback, { ...mode, isDefault: true });
  else if (!isOptional) {
    setting.problem = "missing";
    setting.hasFailed = true;
  }
}

export function convert(setting: Setting, found: Found): void {
  const { type, mode, key } = setting;
  const { value, notes, refusal, isConverted, hasShellForm } = found;
  setting.found = found;
  if (mode.isTrial) return;
  if (refusal) throw refusal;
  const warn = (verdict: string, hint: string): void => setting.warn("AMBIGUOUS", found, `its value ${verdict}`, hint);
  const { freeze, isDefault } = mode;
  setting.value = isConverted
    ? value
    : applyType(type, value, { freeze, isDefault, key, foundAs: found.key, notes, warn });
  if (notes?.badEscape) warn(notes.badEscape.problem, notes.badEscape.hint);
  if (hasShellForm) {
    const hint = "the -, +, ? or = after the colon is read as part of a default: drop it, or give shell: true";
    warn("has a reference in the shell's form", hint);
  }
}

/** Makes a setting's value from its resolved parts. If no source has any, a default or `undefined` may stand in. */
export function* assemble(setting: Setting, parts: readonly Setting[], make: () => unknown): Steps {
  const { type, mode } = setting;
  setting.parts = parts;
  for (const { rank, hasFailed } of parts) {
    setting.rank = Math.min(setting.rank, rank);
    setting.hasFailed ||= hasFailed;
  }
  if (mode.isTrial) return;
  if (setting.rank === NOWHERE && mayBeAbsent(type)) yield* leaveOut(setting);
  else if (!setting.hasFailed) setting.value = finish(type, make());
}

/** For a setting of which no source has anything. */
export function* leaveOut(setting: Setting, nullHit?: Value): Steps {
  const { type, mode } = setting;
  const { fallback } = type.modifiers;
  for (const each of inEffect(setting)) Object.assign(each, { problem: undefined, hasFailed: false, value: undefined });
  if (fallback === undefined || mode.isTrial || !holdsGroup(type)) return take(setting, nullHit);
  setting.unsetBy = nullHit ?? inEffect(setting).find(({ unsetBy }) => unsetBy)?.unsetBy;
  const required = modified(type, { fallback: undefined, isOptional: false });
  const standIn = setting.as(required, [defaultAt(setting.key, fallback)], { ...mode, isDefault: true });
  yield* resolveAll([standIn]);
  Object.assign(setting, { parts: [standIn], value: standIn.value, hasFailed: standIn.hasFailed });
}
