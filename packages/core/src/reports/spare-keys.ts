import type { Cursor } from "../cursors/cursor.ts";
import type { Setting } from "../cursors/setting.ts";
import { warningAt } from "../cursors/setting.ts";
import type { Warning } from "../errors/warning.ts";
import type { Result } from "../nodes/result.ts";
import { originOf, type Place, spellingOf } from "../readers/layer.ts";
import { isGroup } from "../types/layout.ts";
import type { Findings } from "./findings.ts";
import type { StoreSurvey } from "./survey.ts";
import { unreadKeys } from "./unknown-keys.ts";

/** Warnings of the keys that nothing asked for, but that were plainly meant for a setting. */
export function spareKeyWarnings(findings: Findings, root: Setting): Warning[] {
  const { survey } = findings;
  if (!survey.hasSuspects) return [];
  const warnings: Warning[] = [];
  for (const result of survey.results) {
    const { setting } = result;
    if (result.isSkipped || setting.mode.isDefault || setting.mode.isTrial) continue;
    for (const cursor of setting.places) {
      const warning =
        cursor.key && (isGroup(setting.type) ? singleValue : misspelling)(result, cursor, survey.of(cursor.store));
      if (warning) warnings.push(warning);
    }
  }
  if (warnings.length === 0) return warnings;
  // Few loads get here, so only they pay for making sure: a suspect may be referred to, or outside a sub-source.
  const textOf = (place: Place): string => JSON.stringify(originOf(place));
  const unread = new Set(unreadKeys(findings, root).map(({ place }) => textOf(place)));
  return warnings.filter(({ origin }) => unread.has(JSON.stringify(origin)));
}

function singleValue({ setting: group }: Result, cursor: Cursor, survey: StoreSurvey): Warning | undefined {
  const own = survey.suspects.length > 0 && spellingOf(cursor);
  const single = own && survey.suspectAt(own);
  if (!single) return undefined;
  const field = group.declared[0]?.places.find(({ layer }) => layer === cursor.layer);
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
function misspelling({ setting, rank, hasFailed }: Result, cursor: Cursor, survey: StoreSurvey): Warning | undefined {
  if (cursor.rank >= rank || hasFailed || survey.suspects.length === 0) return undefined;
  const wanted = spellingOf(cursor);
  const written = survey.misspellings.of(wanted, setting.type.converter.layout !== undefined);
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
