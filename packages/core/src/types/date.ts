import { refuse } from "../errors/refusal.ts";
import { isBuiltIn } from "../support/objects.ts";
import { checkNoOptions } from "../support/options.ts";
import { textToParse } from "../values/text.ts";
import type { Context } from "./converter.ts";
import { define, type ModifiableType } from "./type.ts";

const HINT = "write it like 2026-03-02 or 2026-03-02T14:30:00Z";

function toDate(raw: unknown, { notes }: Context): Date {
  if (isBuiltIn(raw, "Date") && raw.toJSON()) return raw;
  // A blank for the T and an offset of hours alone are how SQL servers write a timestamp.
  const iso = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:[.,](\d+))?)?(Z|([+-]\d\d)(?::?(\d\d))?)?)?$/i;
  const [, day, time, seconds = ":00", fraction = "", zone, hours = "+00", minutes = "00"] =
    iso.exec(textToParse(raw, "a date", HINT)) ?? refuse("is not a date", HINT);
  if (time && !zone) refuse("has a time but no offset", "add Z for UTC, or an offset like +01:00");
  // TOML requires that further digits are cut, and the other formats of files follow the same rules.
  const mayCut = notes?.written !== undefined;
  if (!mayCut && /[1-9]/.test(fraction.slice(3))) refuse("is finer than a Date can hold", "give at most milliseconds");
  const clock = `${day}T${time ?? "00:00"}${seconds}.${fraction.padEnd(3, "0").slice(0, 3)}`;
  const value = new Date(`${clock}${hours}:${minutes}`);
  // `Date` rolls 30 February over into March.
  const exists = new Date(`${clock}Z`).toJSON() === `${clock}Z` && value.toJSON();
  return exists ? value : refuse("is not a date: there is no such day or time", HINT);
}

/** An ISO 8601 date, which is midnight UTC, or a date and time with an offset. */
export function date(...none: []): ModifiableType<Date> {
  checkNoOptions(none);
  return define({ kind: "date", convert: toDate });
}
