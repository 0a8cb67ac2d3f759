import { NOWHERE } from "../cursors/cursor.ts";
import { rootAt, type Setting } from "../cursors/setting.ts";
import type { ParameterSourceError } from "../errors/errors.ts";
import type { Origin } from "../errors/origin.ts";
import { MASK } from "../errors/redact.ts";
import { linesOf } from "../errors/report.ts";
import { isWithin } from "../keys/path.ts";
import { resolve, resolveAll } from "../nodes/resolve.ts";
import { inEffect, type Result, rowsOf, skipped } from "../nodes/result.ts";
import type { Shape } from "../nodes/shape.ts";
import { originOf, type Place } from "../readers/layer.ts";
import type { Reader } from "../readers/reader.ts";
import { Explanation, type KeyExplanation, type Shadow } from "../reports/explanation.ts";
import { Findings } from "../reports/findings.ts";
import { problemsOf } from "../reports/problems.ts";
import { hiddenBy, hiddenPart } from "../reports/shadows.ts";
import { unknownKeyWarning } from "../reports/unknown-keys.ts";
import { ownWarnings, warningsOf } from "../reports/warnings.ts";
import { dataText } from "../support/data-text.ts";
import { type Steps, wait } from "../support/eventually.ts";
import { walk } from "../support/walk.ts";
import { holdsGroup, isGroup } from "../types/layout.ts";
import { ANYTHING, mayBeAbsent, writeAs } from "../types/type.ts";
import { rootOf } from "./load.ts";

export function* explainSchema(reader: Reader, schema: Shape): Steps<Explanation> {
  const root = yield* wait(resolve(rootOf(reader, schema)));
  const findings = new Findings([root], true);
  return new Explanation(yield* rowsFor(findings, [root]), warningsOf(findings, root));
}

/** Every key that the sources list. A stray line of a pasted secret is a warning, and has no row. */
export function* explainListed(reader: Reader): Steps<Explanation> {
  const root = skipped(rootOf(reader, {}));
  const findings = new Findings([root]);
  const keys = new Set<string>();
  const warnings = warningsOf(findings, root);
  for (const unread of findings.ledger.unread()) {
    const warning = unknownKeyWarning(findings, unread);
    const { place, top } = unread;
    if (warning.key === undefined) warnings.push(warning);
    else keys.add(place.key.slice(top.key ? top.key.length + 1 : 0));
  }
  const results = yield* resolveAll(Array.from(keys, (key) => anythingAt(root.setting, key)));
  return new Explanation(yield* rowsFor(new Findings(results), results), warnings);
}

/** One key, or those beneath it. The whole schema counts, since one of its secrets may be reached by another key. */
export function* explainKey(reader: Reader, key: string, schema: Shape): Steps<Explanation> {
  const root = rootOf(reader, schema);
  const declared = walk([root], (setting) => (hasOnlyFields(setting) ? setting.declared : []));
  const own = declared.find((each) => (hasOnlyFields(each) ? each.key === key : isWithin(key, each.key)));
  // An optional group decides whether its fields are required.
  const outermost = own?.lineage().findLast(({ type }) => mayBeAbsent(type)) ?? own;
  const typed = outermost && (yield* wait(resolve(outermost)));
  const rows = (typed ? rowsOf(typed) : []).filter(
    ({ setting, problem }) =>
      isWithin(setting.key, key) || (problem && holdsGroup(setting.type) && isWithin(key, setting.key)),
  );
  // A group that a source holds as one object is shown as that.
  const mayBeOneValue = rows.length === 0 || (own && hasOnlyFields(own));
  const any = yield* wait((mayBeOneValue ? resolve : skipped)(anythingAt(root, key)));
  const subject = !typed || rows.length === 0 || (any.found && !any.found.notes?.isBranch) ? any : typed;
  const around = (setting: Setting): Result =>
    setting === typed?.setting ? typed : { ...skipped(setting), unused: setting.declared.map(around) };
  const findings = new Findings([around(root), any]);
  return new Explanation(yield* rowsFor(findings, [subject], subject === any ? [any] : rows), ownWarnings(subject));
}

function anythingAt({ chain }: Setting, key: string): Setting {
  return rootAt(chain, key, ANYTHING, { freeze: true });
}

/** Whether each key beneath it can be read without the others. */
function hasOnlyFields({ type, declared }: Setting): boolean {
  return isGroup(type) && !type.converter.layout?.fromOneSource && declared.every(({ role }) => role === "field");
}

function problemText(errors: readonly ParameterSourceError[]): string {
  return errors.flatMap(linesOf).join("\n");
}

function* rowsFor(findings: Findings, roots: readonly Result[], rows = roots.flatMap(rowsOf)): Steps<KeyExplanation[]> {
  const hidden = yield* hiddenBy(roots);
  findings.secretNames.learn([...hidden.values()].flat());
  return rows.map((row) => explained(findings, row, hidden.get(row.setting.key) ?? []));
}

function explained(findings: Findings, row: Result, hidden: readonly Result[]): KeyExplanation {
  const { setting, found } = row;
  const { type, context } = setting;
  const { secrecy, secretNames } = findings;
  const key = secretNames.over(setting.fullKey);
  const shownOrigin = (place: Place): Origin => secretNames.overOrigin(originOf(place));
  const isSecret = secrecy.hides(row);
  const { fallback } = type.modifiers;
  const shadows = hidden.flatMap((other): Shadow | [] => {
    const [error] = problemsOf(findings, inEffect(other));
    if (error?.origin) return { origin: error.origin, problem: problemText([error]) };
    const value = hiddenPart(row, other);
    if (!other.found || value === undefined) return [];
    const text = isSecret || secrecy.hides(other) ? MASK : secrecy.masked(setting, dataText(value));
    return { origin: shownOrigin(other.found), value: text };
  });
  const entry: KeyExplanation = { key, status: "absent", isSecret, shadows };
  const usesDefault = fallback !== undefined && row.rank === NOWHERE && (row.value !== undefined || row.hasFailed);
  if (found && !context.isDefault) {
    const shown = secrecy.shown(row, found.notes?.written ?? dataText(found.value));
    Object.assign(entry, { status: "found", ...shown, origin: shownOrigin(found) });
  } else if (found || usesDefault) {
    const shown = secrecy.shown(row, writeAs(type, found ? found.value : fallback));
    Object.assign(entry, { status: "default", ...shown, origin: "default" });
  }
  const errors = problemsOf(findings, holdsGroup(type) ? [row] : inEffect(row));
  const [first] = errors;
  if (!first) return entry;
  const status = first.code === "MISSING" ? "missing" : first.code === "SOURCE" ? "unreadable" : "invalid";
  return { ...entry, status, problem: problemText(errors), ...(first.origin && { origin: first.origin }) };
}
