import { NOWHERE } from "../cursors/cursor.ts";
import type { Setting } from "../cursors/setting.ts";
import { inEffect, rootAt } from "../cursors/setting.ts";
import type { ParameterSourceError } from "../errors/errors.ts";
import { MASK } from "../errors/redact.ts";
import { linesOf } from "../errors/report.ts";
import { isWithin } from "../keys/path.ts";
import { resolveAll } from "../nodes/resolve.ts";
import type { Shape } from "../nodes/shape.ts";
import { originOf } from "../readers/layer.ts";
import type { Reader } from "../readers/reader.ts";
import { dataText } from "../support/data-text.ts";
import type { Steps } from "../support/eventually.ts";
import { walk } from "../support/walk.ts";
import { holdsGroup, isGroup } from "../types/layout.ts";
import { ANYTHING, mayBeAbsent, writeAs } from "../types/type.ts";
import { Explanation, type KeyExplanation, type Shadow } from "./explanation.ts";
import { Findings } from "./findings.ts";
import { rootOf } from "./load.ts";
import { problemsOf } from "./problems.ts";
import { rowsOf } from "./rows.ts";
import { hiddenBy, hiddenPart } from "./shadows.ts";
import { unknownKey, unreadKeys } from "./unknown-keys.ts";
import { ownWarnings, warningsOf } from "./warnings.ts";

export function* explainSchema(reader: Reader, schema: Shape): Steps<Explanation> {
  const root = rootOf(reader, schema);
  yield* resolveAll([root]);
  const findings = new Findings([root]);
  return new Explanation(yield* entriesOf(findings, [root]), warningsOf(findings, root));
}

/** Every key that the sources list. A stray line of a pasted secret is a warning, and has no row. */
export function* explainListed(reader: Reader): Steps<Explanation> {
  const root = rootOf(reader, {});
  const findings = new Findings([root]);
  const keys = new Set<string>();
  const warnings = warningsOf(findings, root);
  for (const unread of unreadKeys(findings, root)) {
    const { key, origin, message } = unknownKey(findings, unread);
    if (key === undefined) warnings.push({ code: "UNUSED", origin, message });
    else keys.add(unread.place.key.slice(unread.prefix ? unread.prefix.length + 1 : 0));
  }
  const settings = Array.from(keys, (key) => rootAt(root.chain, key, ANYTHING, { freeze: true }));
  yield* resolveAll(settings);
  return new Explanation(yield* entriesOf(new Findings(settings), settings), warnings);
}

/** One key, or those beneath it. The whole schema counts, since one of its secrets may be reached by another key. */
export function* explainKey(reader: Reader, key: string, schema: Shape): Steps<Explanation> {
  const root = rootOf(reader, schema);
  const hasOnlyFields = ({ type, declared }: Setting): boolean =>
    isGroup(type) && declared.every(({ role }) => role === "field");
  const declared = walk([root], (setting) => (hasOnlyFields(setting) ? setting.declared : []));
  const own = declared.find((each) => (hasOnlyFields(each) ? each.key === key : isWithin(key, each.key)));
  // An optional group decides whether its fields are required.
  let subject = own?.lineage().findLast(({ type }) => mayBeAbsent(type)) ?? own;
  if (subject) yield* resolveAll([subject]);
  let rows = (subject ? rowsOf(subject) : []).filter(
    (row) => isWithin(row.key, key) || (row.problem && holdsGroup(row.type) && isWithin(key, row.key)),
  );
  const any = rootAt(root.chain, key, ANYTHING, { freeze: true });
  // A group that a source holds as one object is shown as that.
  if (rows.length === 0 || (own && hasOnlyFields(own))) yield* resolveAll([any]);
  if (!subject || rows.length === 0 || (any.found && !any.found.notes?.isBranch)) [subject, rows] = [any, [any]];
  return new Explanation(yield* entriesOf(new Findings([root, any]), [subject], rows), ownWarnings(subject));
}

function textOf(errors: readonly ParameterSourceError[]): string {
  return errors.flatMap(linesOf).join("\n");
}

function* entriesOf(
  findings: Findings,
  roots: readonly Setting[],
  rows = roots.flatMap(rowsOf),
): Steps<KeyExplanation[]> {
  const hidden = yield* hiddenBy(roots);
  return rows.map((row) => entryOf(findings, row, hidden.get(row.key) ?? []));
}

function entryOf(findings: Findings, row: Setting, hidden: readonly Setting[]): KeyExplanation {
  const { type, found, mode, fullKey: key } = row;
  const { secrecy } = findings;
  const isSecret = secrecy.hides(row);
  const { fallback } = type.modifiers;
  const shadows = hidden.flatMap((other): Shadow | [] => {
    const [error] = problemsOf(findings, inEffect(other));
    if (error?.origin) return { origin: error.origin, problem: textOf([error]) };
    const value = hiddenPart(row, other);
    if (!other.found || value === undefined) return [];
    const text = isSecret || secrecy.hides(other) ? MASK : secrecy.masked(row, dataText(value));
    return { origin: originOf(other.found), value: text };
  });
  const entry: KeyExplanation = { key, status: "absent", isSecret, shadows };
  const usesDefault = fallback !== undefined && row.rank === NOWHERE && (row.value !== undefined || row.hasFailed);
  if (found && !mode.isDefault) {
    const shown = secrecy.shown(row, found.notes?.written ?? dataText(found.value));
    Object.assign(entry, { status: "found", ...shown, origin: originOf(found) });
  } else if (found || usesDefault) {
    const shown = secrecy.shown(row, writeAs(type, found ? found.value : fallback));
    Object.assign(entry, { status: "default", ...shown, origin: "default" });
  }
  const errors = problemsOf(findings, holdsGroup(type) ? [row] : inEffect(row));
  const [first] = errors;
  if (!first) return entry;
  const status = first.code === "MISSING" ? "missing" : first.code === "SOURCE" ? "unreadable" : "invalid";
  return { ...entry, status, problem: textOf(errors), ...(first.origin && { origin: first.origin }) };
}
