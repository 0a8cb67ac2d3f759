import { ParameterSourceError } from "../errors/errors.ts";
import { Refusal } from "../errors/refusal.ts";
import type { Found } from "../readers/layer.ts";
import { all, drive, type Eventually, isPromise, type Steps, wait } from "../support/eventually.ts";
import { applyType, finish, mayBeAbsent, modified } from "../types/type.ts";
import { findFirst, type Hit, noteAlias } from "./lookup.ts";
import { isStructured } from "./node.ts";
import { defaultSpot } from "./opening.ts";
import { inEffect, NOWHERE, type Setting } from "./setting.ts";

/** Reads a setting and all beneath it. A problem of the configuration is kept on its setting, and not thrown. */
export function resolve(setting: Setting): Eventually<void> {
  const { treeNode } = setting.type.converter;
  setting.isResolved = true;
  try {
    const done = treeNode ? drive(treeNode.resolve(setting)) : resolveLeaf(setting);
    if (isPromise(done)) return done.then(undefined, (error) => fail(setting, error));
  } catch (error) {
    fail(setting, error);
  }
}

function resolveLeaf(setting: Setting): Eventually<void> {
  const hit = findFirst(setting);
  return isPromise(hit) ? hit.then((settled) => take(setting, settled)) : take(setting, hit);
}

/** Starts every lookup before it waits for any, so that adapters can batch them. */
export function resolveAll(settings: readonly Setting[]): Steps<unknown> {
  return wait(all(settings.map(resolve)));
}

function fail(setting: Setting, error: unknown): void {
  if (error instanceof ParameterSourceError && error.code !== "USAGE") {
    // Something is there, or may be, so it must not count as absent.
    setting.rank = Math.min(setting.rank, setting.spots[0]?.rank ?? 0);
  } else if (!(error instanceof Refusal)) throw error;
  setting.problem = error;
  setting.hasFailed = true;
}

/** Gives a setting one value, or its default if there is none. */
export function take(setting: Setting, hit: Hit | undefined): void {
  const { type, mode } = setting;
  if (hit && !hit.found.notes?.isUnset) {
    setting.rank = hit.spot.rank;
    noteAlias(setting, hit);
    convert(setting, hit.found);
    return;
  }
  const { fallback, isOptional } = type.modifiers;
  setting.unsetBy = hit?.found;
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
export function* leaveOut(setting: Setting, nullHit?: Hit): Steps {
  const { type, mode } = setting;
  const { fallback } = type.modifiers;
  for (const each of inEffect(setting)) Object.assign(each, { problem: undefined, hasFailed: false, value: undefined });
  if (fallback === undefined || mode.isTrial || !isStructured(type)) return take(setting, nullHit);
  setting.unsetBy = nullHit?.found ?? inEffect(setting).find(({ unsetBy }) => unsetBy)?.unsetBy;
  const required = modified(type, { fallback: undefined, isOptional: false });
  const standIn = setting.as(required, [defaultSpot(setting.key, fallback)], { ...mode, isDefault: true });
  yield* resolveAll([standIn]);
  Object.assign(setting, { parts: [standIn], value: standIn.value, hasFailed: standIn.hasFailed });
}
