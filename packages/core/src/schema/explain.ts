import type { ParameterSourceError } from "../errors/errors.ts";
import { MASK } from "../errors/redact.ts";
import { linesOf } from "../errors/report.ts";
import type { Shape } from "../nodes/shape.ts";
import { type Found, originOf } from "../readers/layer.ts";
import { layersOf, type Reader } from "../readers/reader.ts";
import { isStructured } from "../resolution/node.ts";
import { resolveAll } from "../resolution/resolve.ts";
import { inEffect, NOWHERE, type Setting, type Spot, tiersOf, walk } from "../resolution/setting.ts";
import { dataText } from "../support/data-text.ts";
import type { Steps } from "../support/eventually.ts";
import { append } from "../support/maps.ts";
import { ANYTHING, mayBeAbsent, writeAs } from "../types/type.ts";
import { Explanation, type KeyExplanation, type Shadow } from "./explanation.ts";
import { Findings } from "./findings.ts";
import { rootOf } from "./load.ts";
import { problemsOf } from "./problems.ts";
import { rowsOf } from "./rows.ts";
import { unknownKeys } from "./unknown-keys.ts";
import { ownWarnings, warningsOf } from "./warnings.ts";

export function* explainSchema(reader: Reader, schema: Shape): Steps<Explanation> {
  const root = rootOf(reader, schema);
  yield* resolveAll([root]);
  const findings = new Findings(root);
  return new Explanation(yield* entriesOf(findings, [root]), warningsOf(findings, root));
}

/** Every key that the sources list. A stray line of a pasted secret is a warning, and has no row. */
export function* explainListed(reader: Reader): Steps<Explanation> {
  const root = rootOf(reader, {});
  const findings = new Findings(root);
  const unknown = unknownKeys(findings, root, (place, prefix) => place.key.slice(prefix ? prefix.length + 1 : 0));
  const keys = new Set(unknown.flatMap(({ key }) => key ?? []));
  const settings = Array.from(keys, (key) => root.resolution.at(key, ANYTHING));
  yield* resolveAll(settings);
  const strays = unknown.flatMap(({ key, origin, message }) =>
    key ? [] : { code: "UNUSED" as const, origin, message },
  );
  return new Explanation(yield* entriesOf(new Findings(...settings), settings), [
    ...warningsOf(findings, root),
    ...strays,
  ]);
}

function isWithin(key: string, head: string): boolean {
  return !head || (key.startsWith(head) && /^$|[.[]/.test(key.charAt(head.length)));
}

/** One key, or those beneath it. The whole schema counts, since one of its secrets may be reached by another key. */
export function* explainKey(reader: Reader, key: string, schema: Shape): Steps<Explanation> {
  const root = rootOf(reader, schema);
  const declared = walk([root], (setting) => (setting.type.converter.kind === "group" ? setting.declared : []));
  const holder = declared.find((each) => each.type.converter.kind !== "group" && isWithin(key, each.key));
  const around = holder ?? declared.find((each) => each.key === key);
  // An optional group decides whether its fields are required.
  const top = around?.lineage().findLast(({ type }) => mayBeAbsent(type)) ?? around;
  const any = root.resolution.at(key, ANYTHING);
  const isAsked = (row: { key: string }): boolean => isWithin(row.key, reader.fullKey(key));
  if (top) yield* resolveAll([top]);
  const hasRows =
    top &&
    rowsOf(top).some(
      (row) => isWithin(row.key, key) || (row.problem && isWithin(key, row.key) && isStructured(row.type)),
    );
  // A group that a source holds as one object is shown as that.
  if (!hasRows || !holder) yield* resolveAll([any]);
  const subject = top && hasRows && !any.found ? top : any;
  const entries = yield* entriesOf(new Findings(root, any), [subject]);
  const asked = entries.filter(isAsked);
  return new Explanation(asked.length > 0 ? asked : entries.filter(({ problem }) => problem), ownWarnings(subject));
}

function writtenText({ value, notes }: Found): string {
  return notes?.written ?? dataText(value);
}

function textOf(errors: readonly ParameterSourceError[]): string {
  return errors.flatMap(linesOf).join("\n");
}

function* entriesOf(findings: Findings, roots: readonly Setting[]): Steps<KeyExplanation[]> {
  const hidden = new Map<string, Setting[]>();
  const trials = roots.flatMap(wholesIn).flatMap(trialsBehind);
  yield* resolveAll(trials);
  for (const row of trials.flatMap(rowsOf)) append(hidden, row.key, row);
  return roots.flatMap(rowsOf).map((row) => entryOf(findings, row, hidden.get(row.key) ?? []));
}

/** The settings that hide all that later sources have for them. */
function wholesIn(root: Setting): Setting[] {
  const merges = ({ type, parts }: Setting): boolean =>
    isStructured(type) && type.converter.node?.kind !== "list" && parts.length > 0;
  return walk([root], (setting) => (merges(setting) ? setting.parts : [])).filter(
    (each) => each.found && !merges(each),
  );
}

/** The setting in each later source alone, past any cache and with its references as they are written. */
function trialsBehind(setting: Setting): Setting[] {
  const bare = (spot: Spot): Spot => ({
    ...spot,
    layer: spot.store.holder ? spot.layer : (layersOf(spot.store as never)[0] ?? spot.layer),
  });
  const later = setting.spots.filter(({ rank }) => rank > setting.rank).map(bare);
  return tiersOf(later).map((tier) => setting.as(setting.type, tier, { isTrial: true }));
}

function entryOf(findings: Findings, row: Setting, hidden: readonly Setting[]): KeyExplanation {
  const { type, found, mode, fullKey: key } = row;
  const { secrecy } = findings;
  const isSecret = secrecy.hides(row);
  const { fallback } = type.modifiers;
  const shadows = hidden.flatMap((other): Shadow | [] => {
    const [error] = problemsOf(findings, inEffect(other));
    if (error?.origin) return { origin: error.origin, problem: textOf([error]) };
    return other.found
      ? {
          origin: originOf(other.found),
          value: isSecret || secrecy.hides(other) ? MASK : secrecy.masked(row, writtenText(other.found)),
        }
      : [];
  });
  const entry: KeyExplanation = { key, status: "absent", isSecret, shadows };
  const isDefault = mode.isDefault ? found : row.value !== undefined && row.rank === NOWHERE;
  if (found && !mode.isDefault)
    Object.assign(entry, { status: "found", ...secrecy.shown(row, writtenText(found)), origin: originOf(found) });
  else if (found || (fallback !== undefined && (isDefault || row.problem))) {
    Object.assign(entry, {
      status: "default",
      ...secrecy.shown(row, writeAs(type, found ? found.value : fallback)),
      origin: "default",
    });
  }
  const errors = problemsOf(findings, isStructured(type) ? [row] : inEffect(row));
  const [first] = errors;
  if (!first) return entry;
  const status = first.code === "MISSING" ? "missing" : first.code === "SOURCE" ? "unreadable" : "invalid";
  return { ...entry, status, problem: textOf(errors), ...(first.origin && { origin: first.origin }) };
}
