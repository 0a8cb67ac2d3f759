import { rawOf } from "../cursors/held.ts";
import type { Setting } from "../cursors/setting.ts";
import {
  InvalidParameterError,
  MissingParameterError,
  type ParameterSourceError,
  SourceError,
} from "../errors/errors.ts";
import { invalid } from "../errors/invalid.ts";
import { type Origin, originText } from "../errors/origin.ts";
import { Refusal } from "../errors/refusal.ts";
import { compose, linesOf } from "../errors/report.ts";
import { originOfUnread } from "../ledger/ledger.ts";
import { inEffect, type Result } from "../nodes/result.ts";
import { originOf, type Place, spellingOf, whereIs } from "../readers/layer.ts";
import { append, remember } from "../support/maps.ts";
import { sample } from "../support/printable.ts";
import { holdsGroup, itemOf } from "../types/layout.ts";
import { mayBeAbsent } from "../types/type.ts";
import type { Findings } from "./findings.ts";
import type { Guess } from "./meant.ts";
import { adviceOn, remedyFor } from "./near-misses.ts";
import { hasSecretNames } from "./secret-names.ts";

/** The errors of these results, in their order. */
export function problemsOf(findings: Findings, results: readonly Result[]): ParameterSourceError[] {
  const errors = results.flatMap((result) => {
    const { problem, setting } = result;
    if (problem instanceof Refusal) return refused(findings, result, problem);
    if (problem === "missing") return missing(findings, result);
    return problem?.code === "INVALID" && hasSecretNames(setting) ? withoutAdvice(problem) : (problem ?? []);
  });
  return errors.map((error) => findings.secretNames.overReport(error));
}

/** Advice on how a map is written names its entries. */
function withoutAdvice(error: ParameterSourceError): ParameterSourceError {
  return new InvalidParameterError(compose(error.key, linesOf(error)[0] ?? ""), error);
}

// Remembered, or each of a collection's missing fields would search it anew.
const setLeaves = new WeakMap<Result, Result[]>();

/** The leaves beneath a result that some source has. */
function setBeneath(result: Result): Result[] {
  const isSet = ({ found, setting }: Result): unknown =>
    found && !holdsGroup(setting.type) && !setting.context.isDefault;
  return remember(setLeaves, result, () => inEffect(result).filter(isSet));
}

function keyAndPlace({ setting, found }: Result, verb = ""): string {
  return `${setting.fullKey}${verb} (${whereIs(found as Place)})`;
}

function refused(findings: Findings, result: Result, refusal: Refusal): ParameterSourceError {
  const { setting, found, parts } = result;
  const { type, fullKey: key, context } = setting;
  const isSecret = findings.secrecy.hides(result);
  const hinting = (hint: string): Refusal => new Refusal(refusal.verdict, hint, { ...refusal, hint });
  if (holdsGroup(type) && parts.length > 0) {
    const fields = setBeneath(result).map((part) => keyAndPlace(part));
    const holdsSecret = isSecret || inEffect(result).some((part) => findings.secrecy.hides(part));
    const data = setBeneath(result).map((part) => part.found?.value);
    const circumstances = { key: key || undefined, isSecret: holdsSecret, subject: key ? "it" : "the whole" };
    return invalid(data, hinting(`it is made of ${sample(fields, 6) || "defaults"}`), circumstances);
  }
  let hint: string | undefined;
  if (found?.notes?.isBranch && !type.converter.takesObjects && !type.converter.layout) {
    hint = `the schema has one ${type.name} here: write one value, or declare a group or a list for it`;
  } else if (found?.notes?.written === "" && mayBeAbsent(type)) {
    hint = 'in a file, "" is a value: to leave the key unset, remove the quotes or the key';
  }
  const where = found && !context.isDefault ? { origin: originOf(found) } : { subject: "its default" };
  const raw = found ? rawOf(found) : type.modifiers.fallback;
  return invalid(raw, hint ? hinting(hint) : refusal, { key, isSecret, ...where });
}

export function missing(findings: Findings, { setting, unsetBy }: Result): MissingParameterError {
  const { places, type, fullKey: key } = setting;
  const looked = places.map(({ store, key }) => {
    const { spelling, otherSpellings = [] } = store.adapter.locate(key);
    return `${[spelling, ...otherSpellings].join(" or ")} in ${store.name}`;
  });
  const [, ...around] = setting.lineage().map((each) => findings.ledger.resultOf(each));
  // An item, like an optional group, is there only because some key of it is.
  const half = around.find(({ setting: { type, parent } }) => (parent && itemOf(parent.type)) || mayBeAbsent(type));
  const [reason] = half && !itemOf(half.setting.type) ? setBeneath(half) : [];
  const message = compose(
    key,
    `is missing${reason ? `, though ${keyAndPlace(reason, " is set")}` : ""}`,
    unsetBy ? `a null unsets it (${whereIs(unsetBy)})` : `looked for ${sample([...new Set(looked)], 12)}`,
    suggestion(findings, setting) ?? (half && similarEntry(findings, half.setting)) ?? blankKey(unsetBy ? [] : places),
    around.find(({ advice }) => advice)?.advice,
    type.modifiers.description,
    ...new Set(places.flatMap(remarksOfStore)),
  );
  return new MissingParameterError(message, { key });
}

/** What is wrong with a whole file may be why it lacks a key. */
function remarksOfStore({ store: { adapter } }: Place): string[] {
  return [...[...(adapter.storeWarnings?.() ?? [])].flatMap(linesOf), ...(adapter.absenceHints?.() ?? [])];
}

function suggestion(findings: Findings, setting: Setting): string | undefined {
  const { places, context } = setting;
  if (context.isDefault) return undefined;
  const question = (spelling: string, { source, file, line }: Origin, remedy: string): string =>
    `did you mean ${spelling} (${file ?? source}${line ? `:${line}` : ""})? If so, ${remedy}`;
  const miss = findings.nearMissOf(setting);
  if (miss) {
    const advice = adviceOn(miss.guesses[0] as Guess);
    return question(miss.spelling, originOfUnread(miss), advice ?? remedyFor(miss));
  }
  for (const cursor of places) {
    const page = findings.ledger.pageOf(cursor.store);
    const wanted = spellingOf(cursor);
    const similar = page.unasked.length > 0 && findings.suggest(wanted, page.unasked);
    if (!similar) continue;
    const unread = { spelling: similar, place: page.placeOf(similar) };
    if (!findings.secrecy.hidesName(unread)) return question(similar, originOf(unread.place), `rename it to ${wanted}`);
  }
  return undefined;
}

/** A file gives an absent key a line where it, or its group, is written with no value. */
function blankKey(places: readonly Place[]): string | undefined {
  const files = places.filter(({ store }) => !store.holder && store.adapter.keyStyle !== "variable");
  const origin = files.map(originOf).find(({ line }) => line);
  return origin && `${originText(origin)} has nothing after its colon: is the value behind a #, or not indented?`;
}

/** A misspelt name makes a new entry, which lacks all that the right one has from later sources. */
function similarEntry(findings: Findings, entry: Setting): string | undefined {
  const { parent, name, role } = entry;
  if (role !== "entry" || !parent || parent.places.length < 2 || hasSecretNames(parent)) return undefined;
  function* others(entries: readonly Result[]): Iterable<string> {
    for (const { setting, hasFailed } of entries)
      if (!hasFailed && setting.key.endsWith(setting.name)) yield setting.name;
  }
  const similar = entry.key.endsWith(name) && findings.suggest(name, others(findings.ledger.resultOf(parent).parts));
  return similar ? `is ${name} meant to be the entry ${similar}?` : undefined;
}

/** Makes one error of those that say the same of the same source. */
export function mergeOutages(errors: readonly ParameterSourceError[]): ParameterSourceError[] {
  const groups = new Map<unknown, ParameterSourceError[]>();
  for (const error of errors) append(groups, error.code === "SOURCE" ? linesOf(error).join() : error, error);
  return Array.from(groups.values(), (group) => {
    const first = group[0] as ParameterSourceError;
    const others = [...new Set(group.map(({ key }) => String(key)))].slice(1);
    if (others.length === 0) return first;
    const [problem = "", ...advice] = linesOf(first);
    return new SourceError(compose(first.key, problem, ...advice, `the same goes for ${sample(others, 3)}`), first);
  });
}
