import { isShared } from "../cursors/dialect.ts";
import type { Setting } from "../cursors/setting.ts";
import { inEffect } from "../cursors/setting.ts";
import { originText } from "../errors/origin.ts";
import type { Warning } from "../errors/warning.ts";
import { type Found, originOf, peek, spellingOf } from "../readers/layer.ts";
import { logging } from "../support/log.ts";
import type { Findings } from "./findings.ts";
import { spareKeyWarnings } from "./spare-keys.ts";

const SYSTEM_VARIABLE =
  /^(PATH|USER|HOME|LANG|LANGUAGE|SHELL|TERM|PWD|HOSTNAME|USERNAME|LOGNAME|TMPDIR|TE?MP|MAIL|OS)$/;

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
    if (found && setting.places.length > 1 && isShared(found.store)) noteSystemVariable(setting, found);
    if (setting.warnings) for (const warning of setting.warnings) warnings.push(warning);
  }
  return warnings;
}

function noteSystemVariable(setting: Setting, found: Found): void {
  const { places, rank } = setting;
  const name = found.key.toUpperCase();
  // A schema that names `HOME` itself means the variable.
  if (name === found.key || !SYSTEM_VARIABLE.test(name) || spellingOf(found) !== name) return;
  const hidden = places.find((cursor) => cursor.rank > rank && peek(cursor) != null);
  if (!hidden) return;
  const hint = `it hides ${originText(originOf(hidden))}: give the environment a prefix, or rename the key`;
  setting.warn("SYSTEM_VARIABLE", found, "is read from a variable that the system sets", hint);
}

/** All doubts about a whole schema. Strict mode reports the spare keys as errors, and so needs no word on them. */
export function warningsOf(findings: Findings, root: Setting, isStrict?: boolean): Warning[] {
  const warnings = root.chain.cursors.flatMap(({ store }) => [...(store.adapter.storeWarnings?.() ?? [])]);
  const all = warnings.concat(ownWarnings(root), isStrict ? [] : spareKeyWarnings(findings, root));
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
