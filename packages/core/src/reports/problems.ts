import type { Setting } from "../cursors/setting.ts";
import { inEffect } from "../cursors/setting.ts";
import { MissingParameterError, type ParameterSourceError, SourceError } from "../errors/errors.ts";
import { invalid } from "../errors/invalid.ts";
import { originText } from "../errors/origin.ts";
import { Refusal } from "../errors/refusal.ts";
import { compose, linesOf } from "../errors/report.ts";
import { originOf, type Place, spellingOf } from "../readers/layer.ts";
import { append, remember } from "../support/maps.ts";
import { sample } from "../support/printable.ts";
import { holdsGroup } from "../types/layout.ts";
import { mayBeAbsent } from "../types/type.ts";
import type { Findings } from "./findings.ts";

/** The errors of these settings, in their order. */
export function problemsOf(findings: Findings, settings: readonly Setting[]): ParameterSourceError[] {
  return settings.flatMap((setting) => {
    const { problem } = setting;
    if (problem instanceof Refusal) return refused(findings, setting, problem);
    return problem === "missing" ? missing(findings, setting) : (problem ?? []);
  });
}

/** The leaves beneath a setting that some source has. */
function setBeneath(setting: Setting): Setting[] {
  return inEffect(setting).filter(({ found, type, mode }) => found && !holdsGroup(type) && !mode.isDefault);
}

const firstSets = new WeakMap<Setting, Setting[]>();

// Remembered, or each of a collection's missing fields would search it anew.
function firstSet(setting: Setting): Setting | undefined {
  return remember(firstSets, setting, () => setBeneath(setting))[0];
}

function whereIs({ fullKey, found }: Setting, verb = ""): string {
  return `${fullKey}${verb} (${originText(originOf(found as Place))})`;
}

function refused(findings: Findings, setting: Setting, refusal: Refusal): ParameterSourceError {
  const { type, found, parts, fullKey: key, mode } = setting;
  const isSecret = findings.secrecy.hides(setting);
  if (holdsGroup(type) && parts.length > 0) {
    const fields = setBeneath(setting).map((part) => whereIs(part));
    Object.assign(refusal, { hint: `it is made of ${sample(fields, 6) || "defaults"}` });
    const holdsSecret = isSecret || inEffect(setting).some((part) => findings.secrecy.hides(part));
    const data = parts.flatMap(setBeneath).map((part) => part.found?.value);
    return invalid(data, refusal, { key: key || undefined, isSecret: holdsSecret, subject: key ? "it" : "the whole" });
  }
  if (found?.notes?.isBranch && !type.converter.takesObjects && !type.converter.layout) {
    const hint = `the schema has one ${type.name} here: write one value, or declare a group or a list for it`;
    Object.assign(refusal, { hint });
  } else if (found?.notes?.written === "" && mayBeAbsent(type)) {
    Object.assign(refusal, { hint: 'in a file, "" is a value: to leave the key unset, remove the quotes or the key' });
  }
  const raw = found ? (found.notes?.written ?? found.value) : type.modifiers.fallback;
  const where = found && !mode.isDefault ? { origin: originOf(found) } : { subject: "its default" };
  return invalid(raw, refusal, { key, isSecret, ...where });
}

export function missing(findings: Findings, setting: Setting): MissingParameterError {
  const { places, unsetBy, type, fullKey: key } = setting;
  const looked = places.map(({ store, key }) => {
    const { spelling, otherSpellings = [] } = store.adapter.locate(key);
    return `${[spelling, ...otherSpellings].join(" or ")} in ${store.name}`;
  });
  const around = setting.lineage().slice(1);
  // An item, like an optional group, is there only because some key of it is.
  const half = around.find(({ type, parent }) => parent?.type.converter.layout?.item || mayBeAbsent(type));
  const reason = half && !half.type.converter.layout?.item ? firstSet(half) : undefined;
  const message = compose(
    key,
    `is missing${reason ? `, though ${whereIs(reason, " is set")}` : ""}`,
    unsetBy ? `a null unsets it (${originText(originOf(unsetBy))})` : `looked for ${sample([...new Set(looked)], 12)}`,
    suggestion(findings, setting) ?? (half && similarEntry(findings, half)) ?? blankKey(setting),
    around.find(({ advice }) => advice)?.advice,
    type.modifiers.description,
    // What is wrong with a whole file may be why it lacks the key.
    ...new Set(places.flatMap(({ store }) => [...(store.adapter.storeWarnings?.() ?? [])].flatMap(linesOf))),
  );
  return new MissingParameterError(message, { key });
}

function suggestion(findings: Findings, { places, mode }: Setting): string | undefined {
  for (const cursor of mode.isDefault ? [] : places) {
    const survey = findings.survey.of(cursor.store);
    const wanted = spellingOf(cursor);
    const similar = survey.spare.length > 0 && findings.suggest(wanted, survey.spare);
    if (!similar) continue;
    const { source, file, line } = originOf(survey.placeOf(similar));
    return `did you mean ${similar} (${file ?? source}${line ? `:${line}` : ""})? If so, rename it to ${wanted}`;
  }
  return undefined;
}

/** A file gives an absent key a line where it, or its group, is written with no value. */
function blankKey({ places, unsetBy }: Setting): string | undefined {
  const files = unsetBy ? [] : places.filter(({ store }) => !store.holder && store.adapter.keyStyle !== "variable");
  const origin = files.map(originOf).find(({ line }) => line);
  return origin && `${originText(origin)} has nothing after its colon: is the value behind a #, or not indented?`;
}

/** A misspelt name makes a new entry, which lacks all that the right one has from later sources. */
function similarEntry(findings: Findings, entry: Setting): string | undefined {
  const { parent, name, role } = entry;
  if (role !== "entry" || !parent || parent.places.length < 2) return undefined;
  function* others(entries: readonly Setting[]): Iterable<string> {
    for (const other of entries) if (!other.hasFailed && other.key.endsWith(other.name)) yield other.name;
  }
  const similar = entry.key.endsWith(name) && findings.suggest(name, others(parent.parts));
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
