import type { ParameterSourceError } from "../errors/errors.ts";
import type { Origin } from "../errors/origin.ts";
import { MASK, mask } from "../errors/redact.ts";
import { linesOf } from "../errors/report.ts";
import { type Found, isSamePlace, originOf, type Place, placesOf, type Reader } from "../readers/reader.ts";
import { dataText } from "../support/data-text.ts";
import { after, all, type Eventually, settle } from "../support/eventually.ts";
import { writeAs } from "../types/type.ts";
import { Explanation, type KeyExplanation, type Shadow } from "./explanation.ts";
import type { Field } from "./fields.ts";
import { asProblem, Inquiry, isFailure, type Lookup, lookUp } from "./inquiry.ts";

/** Explains `fields`. The whole schema is in `declared`, since one of its secrets may be reached by another key. */
export function explain(reader: Reader, declared: readonly Field[], fields = declared): Eventually<Explanation> {
  const inquiry = new Inquiry(reader, declared);
  const entries = after(lookUp(reader, fields), (lookups) =>
    all(fields.map((field, index) => explainKey(inquiry, field, lookups[index]))),
  );
  return after(entries, (settled) => new Explanation(settled));
}

function shown(value: unknown, isSecret: boolean): string {
  return isSecret ? MASK : mask(dataText(value));
}

function problemOf(error: ParameterSourceError): Pick<KeyExplanation, "status" | "problem"> {
  const status = error.code === "MISSING" ? "missing" : error.code === "SOURCE" ? "unreadable" : "invalid";
  return { status, problem: linesOf(error).join("\n") };
}

function explainKey(inquiry: Inquiry, field: Field, lookup: Lookup): Eventually<KeyExplanation> {
  const found = isFailure(lookup) ? undefined : lookup;
  const isSecret = inquiry.isSecret(field, found);
  const { fallback } = field.type.modifiers;
  const status = found ? "found" : fallback === undefined ? "absent" : "default";
  const entry: KeyExplanation = { key: inquiry.reader.fullKey(field.key), status, isSecret, shadows: [] };
  if (isFailure(lookup)) return { ...entry, ...problemOf(lookup), origin: lookup.origin };
  if (found) Object.assign(entry, { value: shown(found.value, isSecret), origin: originOf(found) });
  else if (status === "default")
    Object.assign(entry, { value: shown(writeAs(field.type, fallback), isSecret), origin: "default" });
  try {
    inquiry.valueOf(field, found, {});
  } catch (error) {
    Object.assign(entry, problemOf(asProblem(error)));
  }
  if (!found) return entry;
  const shadows = all(
    placesBehind(inquiry.reader, field, found).map((place) =>
      shadowAt(place, isSecret || inquiry.isSecretPlace(place)),
    ),
  );
  return after(shadows, (settled) => ({ ...entry, shadows: settled.flat() }));
}

function placesBehind(reader: Reader, { key }: Field, found: Found): Place[] {
  const places = placesOf(reader, key);
  return places.slice(places.findIndex((place) => isSamePlace(place, found)) + 1);
}

function shadowAt(place: Place, isSecret: boolean): Eventually<Shadow[]> {
  const origin: Origin = originOf(place);
  return settle(
    () => place.store.find(place.key),
    (found): Shadow[] => (found ? [{ origin, value: shown(found.value, isSecret) }] : []),
    (error) => [{ origin, problem: linesOf(asProblem(error)).join("\n") }],
  );
}
