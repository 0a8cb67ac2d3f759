import type { Warning } from "../errors/warning.ts";
import { originOf, type Place, spellingOf } from "../readers/layer.ts";
import { isGroup, type Setting, type Spot, warningAt } from "../resolution/setting.ts";
import type { Findings } from "./findings.ts";
import type { StoreSurvey } from "./survey.ts";
import { unreadKeys } from "./unknown-keys.ts";

/** Warnings of the keys that nothing asked for, but that were plainly meant for a setting. */
export function spareKeyWarnings(findings: Findings, root: Setting): Warning[] {
  if (!root.resolution.hasOpened && !root.spots.some(({ store }) => store.adapter.keys())) return [];
  const { survey } = findings;
  if (!survey.hasSuspects) return [];
  const warnings: Warning[] = [];
  for (const setting of survey.settings) {
    if (!setting.isResolved || setting.mode.isDefault || setting.mode.isTrial) continue;
    for (const spot of setting.spots) {
      const warning = spot.key && (isGroup(setting) ? singleValue : misspelling)(setting, spot, survey.of(spot.store));
      if (warning) warnings.push(warning);
    }
  }
  if (warnings.length === 0) return warnings;
  // Few loads get here, so only they pay for making sure: a suspect may be referred to, or outside a sub-source.
  const textOf = (place: Place): string => JSON.stringify(originOf(place));
  const unread = new Set(unreadKeys(findings, root).map(({ place }) => textOf(place)));
  return warnings.filter(({ origin }) => unread.has(JSON.stringify(origin)));
}

function singleValue(group: Setting, spot: Spot, survey: StoreSurvey): Warning | undefined {
  const own = survey.suspects.length > 0 && spellingOf(spot);
  const single = own && survey.suspectAt(own);
  if (!single) return undefined;
  const field = group.declared[0]?.spots.find(({ layer }) => layer === spot.layer);
  const hint = `set the keys beneath it${field ? `, like ${spellingOf(field)}` : ""}`;
  return warningAt(
    "NOT_A_GROUP",
    group.fullKey,
    survey.placeOf(single),
    `is a group, so this ${single === own ? "one value" : "list"} is not used`,
    hint,
  );
}

/** A key that is missing has its near miss in the error. */
function misspelling(setting: Setting, spot: Spot, survey: StoreSurvey): Warning | undefined {
  if (spot.rank >= setting.rank || setting.hasFailed || survey.suspects.length === 0) return undefined;
  const wanted = spellingOf(spot);
  const written = survey.misspellings.of(wanted, setting.type.converter.treeNode !== undefined);
  if (!written) return undefined;
  const problem = `is not set by ${written}, which nothing reads`;
  return warningAt(
    "MISSPELT",
    setting.fullKey,
    survey.placeOf(written),
    problem,
    `if it is meant to, rename it to ${wanted}`,
  );
}
