import type { Origin } from "../errors/origin.ts";
import type { Warning } from "../errors/warning.ts";
import { originOfUnread, type Unread } from "../ledger/ledger.ts";
import { inEffect, type Result } from "../nodes/result.ts";
import { logging } from "../support/log.ts";
import { doubtAbout } from "./doubts.ts";
import type { Findings } from "./findings.ts";
import { idleKeys } from "./idle-keys.ts";
import { missedVariables } from "./missed-variables.ts";
import { nearMisses } from "./near-misses.ts";
import { SecretNames } from "./secret-names.ts";
import { strangers } from "./strangers.ts";
import { unknownKeyWarning } from "./unknown-keys.ts";

// A program that warns without end must not fill its memory with that.
const MAX_REMEMBERED = 10_000;

/** The doubts that each result raises by itself, with no regard to what else the sources hold. */
export function ownWarnings(root: Result): Warning[] {
  const warnings = raisedBeneath(root);
  const names = warnings.length > 0 && new SecretNames(inEffect(root));
  return names ? warnings.map((warning) => names.overReport(warning)) : warnings;
}

function raisedBeneath(root: Result): Warning[] {
  const warnings: Warning[] = [];
  for (const result of inEffect(root)) {
    for (const warning of result.setting.warnings) warnings.push(warning);
    const doubt = doubtAbout(result);
    if (doubt) warnings.push(doubt);
  }
  return warnings;
}

/** What strict mode does with the unread keys. */
export interface Strictness {
  readonly refused: readonly Unread[];
  readonly warned: readonly Unread[];
}

const LENIENT: Strictness = { refused: [], warned: [] };

/** All doubts about a whole schema. No unread key is reported twice. */
export function warningsOf(findings: Findings, root: Result, { refused, warned } = LENIENT): Warning[] {
  const { ledger } = findings;
  const own = raisedBeneath(root);
  const idOf = (origin: Origin | undefined): string => `${origin?.source} ${origin?.spelling}`;
  const reported = new Set(own.flatMap(({ code, origin }) => (code === "UNUSED" ? idOf(origin) : [])));
  const isReported = (unread: Unread): boolean => reported.size > 0 && reported.has(idOf(originOfUnread(unread)));
  const unknown = warned.filter((unread) => !isReported(unread)).map((unread) => unknownKeyWarning(findings, unread));
  for (const unread of [...refused, ...warned]) reported.add(idOf(originOfUnread(unread)));
  const ofStores = ledger.tops.flatMap(({ store }) => [...(store.adapter.storeWarnings?.() ?? [])]);
  const meant = [...nearMisses(findings, isReported), ...strangers(findings, isReported), ...missedVariables(ledger)];
  const all = [...ofStores, ...own, ...idleKeys(ledger), ...unknown, ...meant];
  const distinct = new Map(all.map((warning) => [warning.message, warning]));
  return Array.from(distinct.values(), (warning) => findings.secretNames.overReport(warning));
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
