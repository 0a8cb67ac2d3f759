import { refuse } from "../errors/refusal.ts";
import { scale, splitTerms, type Term, unsigned } from "./quantity.ts";

export const MILLISECOND = 1_000_000n;
export const SECOND = 1000n * MILLISECOND;
export const MINUTE = 60n * SECOND;
export const HOUR = 60n * MINUTE;
export const DAY = 24n * HOUR;

export const DURATION_HINT = "write it like 30s, 1h 30m or 12:30:00";

export function nanosPerUnit(unit: string): bigint | undefined {
  if (/^(s|secs?|seconds?)$/.test(unit)) return SECOND;
  if (/^(ms|msecs?|millis?|milliseconds?)$/.test(unit)) return MILLISECOND;
  if (/^(m|mins?|minutes?)$/.test(unit)) return MINUTE;
  if (/^(h|hrs?|hours?)$/.test(unit)) return HOUR;
  if (/^(d|days?)$/.test(unit)) return DAY;
  if (/^(w|wks?|weeks?)$/.test(unit)) return 7n * DAY;
  if (/^([u\xb5\u03bc]s|usecs?|micros?|microseconds?)$/.test(unit)) return 1000n;
  return /^(ns|nsecs?|nanos?|nanoseconds?)$/.test(unit) ? 1n : undefined;
}

function refuseDuration(hint = DURATION_HINT): never {
  return refuse("is not a duration", hint);
}

function refuseCalendarUnit(): never {
  return refuseDuration("months and years vary in length: write days, like 30d");
}

/** Reads a duration as nanoseconds. `bareUnit` is the unit of a lone number. */
export function parseNanos(input: string, bareUnit = "s"): bigint {
  const text = unsigned(input, "a duration");
  const terms = ("pP".includes(text.charAt(0)) ? isoTerms : text.includes(":") ? clockTerms : splitTerms)(text);
  if (!terms?.length) refuseDuration();
  const seen: bigint[] = [];
  let nanos = 0n;
  for (const [amount, unit] of terms) {
    if (!unit && terms.length > 1) refuseDuration("give every number its unit, like 1h 30m");
    const size =
      nanosPerUnit(unit || bareUnit) ??
      (/^(mos?|mons?|months?|y|yrs?|years?)$/.test(unit) ? refuseCalendarUnit() : refuseDuration());
    if (seen.includes(size)) refuseDuration("use each unit once, like 1h 30m");
    seen.push(size);
    const [whole, rest] = scale(amount, size);
    if (rest) refuseDuration("a duration is a whole number of nanoseconds");
    nanos += whole;
  }
  return nanos;
}

function isoTerms(text: string): Term[] | undefined {
  const [, date = "", time = ""] = /^p((?:[\d.,]+[ymwd])*)(?:t((?:[\d.,]+[hms])+))?$/i.exec(text) ?? [];
  return /[ym]/i.test(date) ? refuseCalendarUnit() : splitTerms((date + time).replaceAll(",", "."));
}

function clockTerms(text: string): Term[] | undefined {
  const [, hours, minutes, seconds] = /^(?:(\d+):(?=\d\d?:))?(\d*):(\d\d?(?:\.\d+)?)$/.exec(text) ?? [];
  if (!seconds) return undefined;
  if (Number(seconds) >= 60 || (hours && Number(minutes) >= 60)) {
    refuseDuration("minutes and seconds after a colon go up to 59");
  }
  return splitTerms(`${hours ?? 0}h${minutes || 0}m${seconds}s`);
}

/** ISO 8601, with hours as the largest unit: a calendar day is not always 24 hours. */
export function formatNanos(nanos: bigint): string {
  const hours = nanos / HOUR;
  const minutes = (nanos % HOUR) / MINUTE;
  const rest = nanos % MINUTE;
  const seconds = `${rest / SECOND}.${String(rest % SECOND).padStart(9, "0")}`.replace(/\.?0*$/, "");
  return `PT${hours ? `${hours}H` : ""}${minutes ? `${minutes}M` : ""}${rest || !nanos ? `${seconds}S` : ""}`;
}
