import { isShared } from "../cursors/dialect.ts";
import { warningAt } from "../cursors/setting.ts";
import type { Warning } from "../errors/warning.ts";
import { inEffect, type Result } from "../nodes/result.ts";
import { peek, spellingOf, whereIs } from "../readers/layer.ts";
import { logging } from "../support/log.ts";
import type { Findings } from "./findings.ts";
import { nearMisses } from "./near-misses.ts";

const SYSTEM_VARIABLE =
  /^(PATH|USER|HOME|LANG|LANGUAGE|SHELL|TERM|PWD|HOSTNAME|USERNAME|LOGNAME|TMPDIR|TE?MP|MAIL|OS)$/;

// A program that warns without end must not fill its memory with that.
const MAX_REMEMBERED = 10_000;

/** The doubts that each result raises by itself, with no regard to what else the sources hold. */
export function ownWarnings(root: Result): Warning[] {
  const warnings: Warning[] = [];
  for (const result of inEffect(root)) {
    for (const warning of result.setting.warnings) warnings.push(warning);
    const doubt = nullDefault(result) ?? systemVariable(result);
    if (doubt) warnings.push(doubt);
  }
  return warnings;
}

function nullDefault({ setting, unsetBy, value }: Result): Warning | undefined {
  if (!unsetBy || setting.type.modifiers.fallback === undefined || value === undefined) return undefined;
  const hint = "null means unset, not none: write the value that you mean, or remove the default";
  return warningAt("NULL_DEFAULT", setting.fullKey, unsetBy, "is null, so its default is used", hint);
}

function systemVariable({ setting, found, rank }: Result): Warning | undefined {
  if (!found || setting.cursors.length < 2 || !isShared(found.store)) return undefined;
  const name = found.key.toUpperCase();
  // A schema that names `HOME` itself means the variable.
  if (name === found.key || !SYSTEM_VARIABLE.test(name) || spellingOf(found) !== name) return undefined;
  const hidden = setting.places.find((place) => place.rank > rank && peek(place) != null);
  if (!hidden) return undefined;
  const hint = `it hides ${whereIs(hidden)}: give the environment a prefix, or rename the key`;
  return warningAt("SYSTEM_VARIABLE", setting.fullKey, found, "is read from a variable that the system sets", hint);
}

/** All doubts about a whole schema. Strict mode reports the unread keys as errors, and so needs no word on them. */
export function warningsOf(findings: Findings, root: Result, isStrict?: boolean): Warning[] {
  const { cursors } = root.setting.chain;
  const warnings = cursors.flatMap(({ store }) => [...(store.adapter.storeWarnings?.() ?? [])]);
  const all = warnings.concat(ownWarnings(root), isStrict ? [] : nearMisses(findings.ledger, cursors));
  return [...new Map(all.map((warning) => [warning.message, warning])).values()];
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
