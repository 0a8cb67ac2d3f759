import { type Cursor, cursorAt, NOWHERE } from "../cursors/cursor.ts";
import { isShared } from "../cursors/dialect.ts";
import { textOf, unwrapped } from "../cursors/held.ts";
import { childrenOf } from "../cursors/listing.ts";
import { alternativesOf, NONE, warningAt } from "../cursors/setting.ts";
import type { Warning } from "../errors/warning.ts";
import { splitNumber } from "../keys/path.ts";
import { bare } from "../keys/spelling.ts";
import { inEffect, type Result } from "../nodes/result.ts";
import { type Found, peek, spellingOf, whereIs } from "../readers/layer.ts";
import { dataText } from "../support/data-text.ts";
import { remember } from "../support/maps.ts";
import { sample } from "../support/printable.ts";
import { holdsGroup, itemOf } from "../types/layout.ts";
import { conceals } from "../types/type.ts";
import { ByteSize } from "../values/byte-size.ts";
import { isSecret } from "../values/secret.ts";
import { hasSecretNames } from "./secret-names.ts";
import { isSlip, withOneLess } from "./similar.ts";
import { doubtAboutText } from "./text-doubts.ts";

// What one result hides or means beyond what it seems to. No doubt quotes any part of a value.

const SYSTEM_VARIABLE =
  /^(PATH|USER|HOME|LANG|LANGUAGE|SHELL|TERM|PWD|HOSTNAME|USERNAME|LOGNAME|TMPDIR|TE?MP|MAIL|OS)$/;

/** The first place in a later local source that has a value for it too. */
function hiddenPlace({ setting, rank }: Result): Cursor | undefined {
  return setting.places.find((place) => place.rank > rank && peek(place) != null);
}

function nullDefault({ setting, unsetBy, value }: Result): Warning | undefined {
  if (!unsetBy || setting.type.modifiers.fallback === undefined || value == null) return undefined;
  const hint = "null means unset, not none: write the value that you mean, or remove the default";
  return warningAt("NULL_DEFAULT", setting.fullKey, unsetBy, "is null, so its default is used", hint);
}

function systemVariable(result: Result): Warning | undefined {
  const { setting, found } = result;
  if (!found || setting.cursors.length < 2 || !isShared(found.store)) return undefined;
  const name = found.key.toUpperCase();
  // A schema that names `HOME` itself means the variable.
  if (name === found.key || !SYSTEM_VARIABLE.test(name) || spellingOf(found) !== name) return undefined;
  const hidden = hiddenPlace(result);
  if (!hidden) return undefined;
  const hint = `it hides ${whereIs(hidden)}: give the environment a prefix, or rename the key`;
  return warningAt("SYSTEM_VARIABLE", setting.fullKey, found, "is read from a variable that the system sets", hint);
}

/** Someone who writes `100` in place of `10MB` means megabytes. */
function lostUnit({ setting, found, value }: Result): Warning | undefined {
  if (!found || !(value instanceof ByteSize) || !/^[1-9]\d{0,2}$/.test(textOf(found))) return undefined;
  if (!alternativesOf(setting).some((other) => /^[\d. ]+[mgt]/i.test(dataText(other)))) return undefined;
  const problem = "is read as bytes, in place of megabytes or more";
  return warningAt("AMBIGUOUS", setting.fullKey, found, problem, "write a unit after the number");
}

/** A secret that is changed in its file has no effect while an old variable is left. */
function hiddenSecret(result: Result): Warning | undefined {
  const { setting, found } = result;
  if (found?.store.adapter.keyStyle !== "variable" || isSecret(found.value) || !conceals(setting.type))
    return undefined;
  const hidden = hiddenPlace(result);
  const stored = hidden && peek(hidden);
  if (!hidden || !isSecret(stored)) return undefined;
  if (unwrapped(hidden.layer.rewritten?.(stored, hidden.key) ?? stored) === found.value) return undefined;
  const problem = `is read from a variable, which hides another secret at ${whereIs(hidden)}`;
  return warningAt("AMBIGUOUS", setting.fullKey, found, problem, "remove the one that is out of date");
}

// Remembered, since all the parts of one JSON text share its references.
const notedReferences = new WeakMap<object, Found[]>();

/** What an adapter has noted of the value, or of one that it refers to. */
function noted({ setting, found }: Result): Warning | undefined {
  if (!found) return undefined;
  const isNoted = (place: Partial<Found>): place is Found => place.notes?.warning !== undefined;
  const { references } = found;
  const [referred] = references ? remember(notedReferences, references, () => [...references].filter(isNoted)) : NONE;
  const place = found.notes?.warning ? found : referred;
  const warning = place?.notes?.warning;
  return warning && warningAt("AMBIGUOUS", setting.fullKey, place, warning.problem, warning.hint);
}

/** Someone who sets `UPSTREAMS_0_URL` alone expects the other fields of a file's item to stay. Not so one who writes out several items. */
function lostFields({ setting, parts, advice, hasFailed, rank, found }: Result): Warning | undefined {
  if (!advice || hasFailed || parts.length === 0 || !found || !holdsGroup(setting.type)) return undefined;
  const isWrittenOut = (item: Result): boolean => inEffect(item).filter((field) => field.found).length > 1;
  if (parts.length > 1 && parts.every(isWrittenOut)) return undefined;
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
  return warningAt("AMBIGUOUS", setting.fullKey, found, problem, `set those too, since ${advice}`);
}

/** A slip in the name of an entry adds another, and leaves the later source's entry as it was. */
function misspeltEntry({ setting, parts, hasFailed }: Result): Warning | undefined {
  if (hasFailed || itemOf(setting.type)?.role !== "entry" || hasSecretNames(setting)) return undefined;
  const entries = parts.filter(({ setting: { places } }) => places.every(({ store }) => !store.isSecret));
  if (entries.every(({ rank }) => rank === entries[0]?.rank)) return undefined;
  const byMark = new Map<string, Result>();
  // From the last source on, so that each entry meets those that it could have overridden.
  for (const entry of entries.toSorted((left, right) => right.rank - left.rank)) {
    const { name } = entry.setting;
    const marks = withOneLess(bare(name));
    const isMeant = (other: Result | undefined): boolean =>
      other !== undefined && other.rank > entry.rank && name.length > 4 && isSlip(other.setting.name, name);
    const meant = marks.map((mark) => byMark.get(mark)).find(isMeant);
    const place = meant && inEffect(entry).find(({ found, rank }) => found && rank === entry.rank)?.found;
    if (meant && place && !hiddenPlace(entry)) {
      const problem = `has a new entry ${name}, beside ${meant.setting.name} from a later source`;
      return warningAt("MISSPELT", setting.fullKey, place, problem, `if it is meant to override that, rename it`);
    }
    for (const mark of marks) if (!byMark.has(mark)) byMark.set(mark, entry);
  }
  return undefined;
}

const DOUBTS = [nullDefault, systemVariable, noted, lostFields, misspeltEntry, lostUnit, hiddenSecret, doubtAboutText];

/** The first doubt that a result raises by itself. */
export function doubtAbout(result: Result): Warning | undefined {
  for (const doubt of DOUBTS) {
    const warning = doubt(result);
    if (warning) return warning;
  }
  return undefined;
}
