import { originText } from "../errors/origin.ts";
import type { Warning } from "../errors/warning.ts";
import { originOf, peek, spellingOf } from "../readers/layer.ts";
import { isShared } from "../resolution/listing.ts";
import { inEffect, type Setting } from "../resolution/setting.ts";
import { logging } from "../support/log.ts";
import { remember } from "../support/maps.ts";
import type { Findings } from "./findings.ts";
import { Misspellings } from "./similar.ts";
import { isGroup, type StoreSurvey } from "./survey.ts";

const SYSTEM_VARIABLE =
  /^(path|user|home|lang|language|shell|term|pwd|hostname|username|logname|tmpdir|te?mp|mail|os)$/i;

// A program that warns without end must not fill its memory with that.
const MAX_REMEMBERED = 10_000;

/** The doubts that a setting raises by itself, with no regard to what else the sources hold. */
export function ownWarnings(root: Setting): Warning[] {
  const warnings: Warning[] = [];
  for (const setting of inEffect(root)) {
    const { found, unsetBy, type } = setting;
    if (unsetBy && type.modifiers.fallback !== undefined && setting.value !== undefined) {
      const hint = "null means unset, not none: write the value that you mean, or remove the default";
      setting.warn("NULL_DEFAULT", unsetBy, "is null, so its default is used", hint);
    }
    if (found && SYSTEM_VARIABLE.test(found.key)) noteSystemVariable(setting);
    if (setting.warnings.length > 0) warnings.push(...setting.warnings);
  }
  return warnings;
}

function noteSystemVariable(setting: Setting): void {
  const { found, spots, rank } = setting;
  // A schema that names `HOME` itself means the variable.
  if (!found || !isShared(found.store) || spellingOf(found) !== found.key.toUpperCase() || !/[a-z]/.test(found.key))
    return;
  const hidden = spots.find((spot) => spot.rank > rank && peek(spot) != null);
  if (!hidden) return;
  const hint = `it hides ${originText(originOf(hidden))}: give the environment a prefix, or rename the key`;
  setting.warn("SYSTEM_VARIABLE", found, "is read from a variable that the system sets", hint);
}

/** All doubts about a whole schema. Strict mode reports the spare keys as errors, and so needs no word on them. */
export function warningsOf(findings: Findings, root: Setting, isStrict?: boolean): Warning[] {
  const { spots } = root.resolution;
  const warnings = spots.flatMap(({ store }) => [...(store.adapter.storeWarnings?.() ?? [])]);
  warnings.push(...ownWarnings(root));
  if (!isStrict) warnings.push(...spareKeyWarnings(findings, root));
  return [...new Map(warnings.map((warning) => [warning.message, warning])).values()];
}

/** Keys that nothing asked for, but that were plainly meant for a setting. */
function spareKeyWarnings(findings: Findings, root: Setting): Warning[] {
  const lists = (setting: Setting): boolean => setting.spots.some(({ store }) => store.holder || store.adapter.keys());
  if (!lists(root) && !inEffect(root).some(({ found }) => found?.store.holder)) return [];
  const misspellings = new Map<StoreSurvey, Misspellings>();
  return findings.survey.settings.flatMap((setting) => {
    if (
      !setting.isResolved ||
      setting.mode.isDefault ||
      setting.mode.isTrial ||
      (setting.hasFailed && !isGroup(setting))
    )
      return [];
    const known = setting.warnings.length;
    for (const spot of setting.spots) {
      const survey = findings.survey.of(spot.store);
      if (survey.listed.size === 0 || !spot.key) continue;
      if (isGroup(setting)) {
        const own = spellingOf(spot);
        const single = [own, `${own}[0]`].find((each) => survey.listed.has(each) && survey.isSpare(each));
        const [field] = setting.declared.flatMap(({ spots }) => spots.find(({ layer }) => layer === spot.layer) ?? []);
        const hint = `set the keys beneath it${field ? `, like ${spellingOf(field)}` : ""}`;
        if (single)
          setting.warn("NOT_A_GROUP", survey.placeOf(single), "is a group, so this one value is not used", hint);
      } else if (spot.rank < setting.rank && survey.spare.length > 0) {
        const wanted = spellingOf(spot);
        const takesKeys = setting.type.converter.node !== undefined;
        const written = remember(misspellings, survey, () => new Misspellings(survey.spare)).of(wanted, takesKeys);
        const hint = `rename it to ${wanted} if that is what it is for`;
        if (written)
          setting.warn("MISSPELT", survey.placeOf(written), `is not set by ${written}, which nothing reads`, hint);
      }
    }
    return setting.warnings.slice(known);
  });
}

/** Gives each warning to `onWarning`, or else once to the logger or the console. */
export function deliver(warnings: readonly Warning[], onWarning?: (warning: Warning) => unknown): void {
  for (const warning of warnings) {
    if (onWarning) {
      onWarning(warning);
      continue;
    }
    if (!logging.warned || logging.warned.size > MAX_REMEMBERED) logging.warned = new Set();
    const { logger, warned } = logging;
    if (warned.has(warning.message)) continue;
    warned.add(warning.message);
    (logger?.warn ? logger : console).warn?.(`parameter-source: ${warning.message}`);
  }
}
