import { refuse } from "../errors/refusal.ts";
import { scale, splitTerms, type Term, unsigned } from "./quantity.ts";

export const MILLISECOND = 1_000_000n;
export const SECOND = 1000n * MILLISECOND;
export const MINUTE = 60n * SECOND;
export const HOUR = 60n * MINUTE;
export const DAY = 24n * HOUR;

export const DURATION_HINT = "write it like 30s, 1h 30m or 12:30:00";

const UNITS: readonly (readonly [RegExp, bigint])[] = [
  [/^(s|secs?|seconds?)$/, SECOND],
  [/^(ms|msecs?|millis?|milliseconds?)$/, MILLISECOND],
  [/^(m|mins?|minutes?)$/, MINUTE],
  [/^(h|hrs?|hours?)$/, HOUR],
  [/^(d|days?)$/, DAY],
  [/^(w|wks?|weeks?)$/, 7n * DAY],
  [/^([u\xb5\u03bc]s|usecs?|micros?|microseconds?)$/, 1000n],
  [/^(ns|nsecs?|nanos?|nanoseconds?)$/, 1n],
];

export function nanosPerUnit(unit: string): bigint | undefined {
  return UNITS.find(([names]) => names.test(unit))?.[1];
}

function refuseDuration(hint: string = DURATION_HINT): never {
  return refuse("is not a duration", hint);
}

function refuseCalendarUnit(): never {
  return refuseDuration("months and years vary in length: write days, like 30d");
}

/** Reads a duration as nanoseconds. `bareUnit` is the unit of a lone number. */
export function parseNanos(input: string, bareUnit = "s"): bigint {
  const text = unsigned(input, "a duration");
  const terms = (/^p/i.test(text) ? isoTerms : text.includes(":") ? clockTerms : splitTerms)(text);
  if (!terms?.length) refuseDuration();
  const seen: bigint[] = [];
  let nanos = 0n;
  for (const { amount, unit } of terms) {
    if (!unit && terms.length > 1) refuseDuration("give every number its unit, like 1h 30m");
    const size =
      nanosPerUnit(unit || bareUnit) ??
      (/^(mos?|mons?|months?|y|yrs?|years?)$/.test(unit) ? refuseCalendarUnit() : refuseDuration());
    if (seen.includes(size)) refuseDuration("use each unit once, like 1h 30m");
    seen.push(size);
    const { whole, isExact } = scale(amount, size);
    if (!isExact) refuseDuration("a duration is a whole number of nanoseconds");
    nanos += whole;
  }
  return nanos;
}

function isoTerms(text: string): Term[] | undefined {
  const [, date, time = ""] = /^p((?:[\d.,]+[ymwd])*)(?:t((?:[\d.,]+[hms])+))?$/i.exec(text) ?? [];
  if (date === undefined) return undefined;
  return /[ym]/i.test(date) ? refuseCalendarUnit() : splitTerms((date + time).replaceAll(",", "."));
}

function clockTerms(text: string): Term[] | undefined {
  const [, hours, minutes, seconds] = /^(?:(\d+):(?=\d\d?:))?(\d*):(\d\d?(?:\.\d+)?)$/.exec(text) ?? [];
  if (seconds === undefined) return undefined;
  if (Number.parseInt(seconds, 10) > 59 || (hours && Number(minutes) > 59)) {
    refuseDuration("minutes and seconds after a colon go up to 59");
  }
  return splitTerms(`${hours ?? 0}h${minutes || 0}m${seconds}s`);
}

/** ISO 8601, with hours as the largest unit: a calendar day is not always 24 hours. */
export function formatNanos(nanos: bigint): string {
  const [hours, minutes, rest] = [nanos / HOUR, (nanos % HOUR) / MINUTE, nanos % MINUTE];
  const seconds = `${rest / SECOND}.${String(rest % SECOND).padStart(9, "0")}`.replace(/\.?0*$/, "");
  return `PT${hours ? `${hours}H` : ""}${minutes ? `${minutes}M` : ""}${rest || !nanos ? `${seconds}S` : ""}`;
}
