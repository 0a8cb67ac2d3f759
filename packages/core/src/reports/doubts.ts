import { type Cursor, cursorAt, NOWHERE } from "../cursors/cursor.ts";
import { isShared } from "../cursors/dialect.ts";
import { unwrapped } from "../cursors/held.ts";
import { childrenOf } from "../cursors/listing.ts";
import { warningAt } from "../cursors/setting.ts";
import type { Warning } from "../errors/warning.ts";
import { splitNumber } from "../keys/path.ts";
import { inEffect, type Result } from "../nodes/result.ts";
import { type Found, originOf, peek, spellingOf, whereIs } from "../readers/layer.ts";
import { sample } from "../support/printable.ts";
import { holdsGroup } from "../types/layout.ts";

// What one result hides or means beyond what it seems to. No doubt quotes any part of a value.

type Doubt = (result: Result) => Warning | undefined;

const SYSTEM_VARIABLE =
  /^(PATH|USER|HOME|LANG|LANGUAGE|SHELL|TERM|PWD|HOSTNAME|USERNAME|LOGNAME|TMPDIR|TE?MP|MAIL|OS)$/;

function nullDefault({ setting, unsetBy, value }: Result): Warning | undefined {
  if (!unsetBy || setting.type.modifiers.fallback === undefined || value == null) return undefined;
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

/** What an adapter has noted of the value, or of one that it refers to. */
function noted({ setting, found }: Result): Warning | undefined {
  const { references = [] } = found ?? {};
  const doubted = found?.notes?.warning ? found : [...references].find((each: Partial<Found>) => each.notes?.warning);
  const { problem, hint } = (doubted as Found | undefined)?.notes?.warning ?? {};
  return doubted && problem && hint ? warningAt("AMBIGUOUS", setting.fullKey, doubted, problem, hint) : undefined;
}

/** Someone who sets `UPSTREAMS_0_URL` alone expects the other fields of a file's item to stay. */
function lostFields({ setting, parts, advice, hasFailed, rank, found }: Result): Warning | undefined {
  if (!advice || hasFailed || !found || !holdsGroup(setting.type)) return undefined;
  // Where both sources number their items, fewer of them are taken for another list.
  const isLonger = (list: Cursor): boolean =>
    childrenOf(list).some(({ tail }) => Number(splitNumber(tail)?.name) >= parts.length);
  const later = setting.places.filter((list) => list.rank > rank && (peek(list) != null || !isLonger(list)));
  const lost = parts.flatMap(inEffect).filter((field) => field.rank === NOWHERE && field.parts.length === 0);
  const written = lost.flatMap(({ setting: { key } }) => {
    const places = later.map((list) => cursorAt(list, list.key + key.slice(setting.key.length)));
    return places.find((place) => peek(place) != null) ?? [];
  });
  if (written.length === 0) return undefined;
  const problem = `is replaced by numbered keys, which lack ${sample(written.map(spellingOf), 3)}`;
  return warningAt("AMBIGUOUS", setting.fullKey, found, problem, advice);
}

/** A doubt about text that reaches the program as it was found. */
function aboutText(
  test: (text: string, found: Found, result: Result) => boolean,
  problem: string,
  hint: string,
): Doubt {
  return (result) => {
    const { setting, found, value } = result;
    const text = unwrapped(found?.value);
    if (!found || typeof text !== "string" || setting.context.isDefault || unwrapped(value) !== text) return undefined;
    return test(text, found, result) ? warningAt("AMBIGUOUS", setting.fullKey, found, problem, hint) : undefined;
  };
}

const quoted = aboutText(
  (text, { notes, store }) =>
    /^(?:"[^"]*"|[\u201c\u201d\u201e][^\u201c-\u201e]*[\u201c\u201d]|\u2018[^\u2018]*\u2019)$/.test(text) &&
    !notes?.isQuoted &&
    !store.holder,
  "its value has quotes around it, which are part of it",
  "remove them, unless the program is meant to get them",
);

const encrypted = aboutText(
  (text, _, { setting }) =>
    /^(?:encrypted:[\w+/=]{16,}|ENC\[\w+,.+\])$/.test(text) &&
    setting.lineage().every(({ type }) => !type.modifiers.transforms?.some((step) => !step.isCheck)),
  "its value is still encrypted",
  "start the program through the tool that decrypts it, or decrypt it in withRewrite",
);

const unexpanded = aboutText(
  (text, found, { setting }) => {
    if (!text.includes("$") || found.notes?.isLiteral || found.store.adapter.keyStyle !== "variable") return false;
    if (originOf(found).line === undefined) return false;
    const written = String(peek(found)).matchAll(/(?<![\\$])\$\{?([A-Z_][A-Z\d_]*)(?![a-z])/g);
    return [...written].some(
      ([reference, name = ""]) => text.includes(reference) && setting.chain.cursors.some(sets(name)),
    );
  },
  "its value names a variable after a $, and is not expanded",
  "write it like ${NAME}, with interpolation; or put the value in single quotes to keep it as it is",
);

function sets(name: string): (top: Cursor) => boolean {
  return ({ store: { adapter } }) =>
    adapter.keyStyle === "variable" &&
    ([...(adapter.keys() ?? [])].includes(name) ||
      [...(adapter.unlistedKeys?.() ?? [])].some(({ spelling }) => spelling === name));
}

const DOUBTS: readonly Doubt[] = [nullDefault, systemVariable, noted, lostFields, quoted, encrypted, unexpanded];

/** The first doubt that a result raises by itself. */
export function doubtAbout(result: Result): Warning | undefined {
  for (const doubt of DOUBTS) {
    const warning = doubt(result);
    if (warning) return warning;
  }
  return undefined;
}
