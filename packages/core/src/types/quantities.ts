import { usageError } from "../errors/errors.ts";
import { refuse } from "../errors/refusal.ts";
import { wordsOf } from "../keys/secret-words.ts";
import { checkKnownOptions } from "../support/options.ts";
import { ByteSize, toByteSize } from "../values/byte-size.ts";
import { Duration, NO_UNIT, toDuration } from "../values/duration.ts";
import { nanosPerUnit } from "../values/duration-text.ts";
import { isNumber } from "../values/text.ts";
import type { Context } from "./converter.ts";
import { digitsOf, withEveryDigit } from "./numbers.ts";
import { boundsOf, checkBounds, type Range } from "./range.ts";
import { define, type ModifiableType } from "./type.ts";

type LongUnit = "nanoseconds" | "microseconds" | "milliseconds" | "seconds" | "minutes" | "hours" | "days" | "weeks";

const UNIT_HINT = 'write its unit, like 30s or 500ms, or declare one: t.duration({ unit: "ms" })';

/** Limits on a duration, and the unit of a bare number. */
export interface DurationOptions extends Range<Duration | string> {
  /** The unit of a bare number. Without it, the text `16` is seconds and a stored number is refused. */
  readonly unit?: "ns" | "us" | "ms" | "s" | "m" | "h" | "d" | "w" | LongUnit;
}

/** Warns of `timeoutMs=5000` or `daysToKeep=30`, where the key names a unit that a bare number does not have. */
function doubtBareNumber(raw: unknown, context: Context, otherUnit: RegExp, unit: string): boolean {
  const word = context.foundAs && Number(digitsOf(`${raw}`)) && otherUnit.exec(wordsOf(context.foundAs))?.[0];
  if (word) context.warn?.(`is read as ${unit}, though its key says ${word}`, "write a unit after the number");
  return Boolean(word);
}

/** Seconds come in whole hours once they are thousands, and milliseconds in whole seconds. */
function doubtThousands(raw: string, context: Context): void {
  const count = /^\s*\d+\s*$/.test(raw) ? Number(raw) : 0;
  if (count % 1000 !== 0 || count % 3600 === 0 || /\b(s|secs?|seconds)$/.test(wordsOf(context.foundAs ?? ""))) return;
  context.warn?.("is read as seconds, but looks like milliseconds", "write a unit after the number");
}

/** A span of time: `30s`, `1h 30m`, `3 minutes`, `PT1H30M`, `12:30:00`. */
export function duration(options?: DurationOptions): ModifiableType<Duration> {
  checkKnownOptions(options, 't.duration({ unit: "ms", min: "1s", max: "1m" })');
  const unit = options?.unit;
  if (unit !== undefined && !nanosPerUnit(unit)) throw usageError("a duration's unit is ns, us, ms, s, m, h, d or w");
  const bounds = boundsOf(options, (limit) => toLimit(limit, unit));
  return define({
    kind: "duration",
    isPlain: true,
    options,
    takesNumbers: true,
    constraint: unit ? `a bare number is ${unit}${bounds ? `, ${bounds.text}` : ""}` : bounds?.text,
    convert(raw, context) {
      if (!unit && !context.isDefault && isNumber(raw)) refuse(NO_UNIT, UNIT_HINT);
      const bareUnit = context.isDefault && typeof raw !== "string" ? undefined : unit;
      const value = toDuration(bareUnit ? withEveryDigit(raw, context) : raw, bareUnit);
      if (bounds) checkBounds(value.toNanos(), bounds);
      if (typeof raw !== "string") return value;
      if (/^[\d._+ ]+M\s*$/.test(raw))
        context.warn?.("is read as minutes", "write it like 6m, or months as days: 180d");
      const units = /\b(([nmu]|nano|micro|milli)(s|secs?|seconds)|(min|minute|hr|hour|day|week|month|year)s)(?=$| to )/;
      if (!unit && !doubtBareNumber(raw, context, units, "seconds")) doubtThousands(raw, context);
      return value;
    },
  });
}

// A limit is read as a value would be, so that `{ unit: "ms", min: "100" }` means 100 ms.
function toLimit(limit: Duration | string, unit = ""): bigint {
  return Duration.parse(typeof limit === "string" && Number(limit) ? limit + unit : limit).toNanos();
}

/** A number of bytes: `10`, `512m`, `1.5GB`, `64Mi`. Every unit is a power of 1024. */
export function byteSize(range?: Range<ByteSize | string | number>): ModifiableType<ByteSize, ByteSize | number> {
  checkKnownOptions(range, 't.byteSize({ min: "1KB", max: "1GB" })');
  const bounds = boundsOf(range, (limit) => ByteSize.parse(String(limit)).toBigInt());
  return define({
    kind: "byteSize",
    isPlain: true,
    takesNumbers: true,
    constraint: bounds?.text,
    convert(raw, context) {
      const value = toByteSize(withEveryDigit(raw, context));
      if (bounds) checkBounds(value.toBigInt(), bounds);
      doubtBareNumber(raw, context, /\b([kmgt]i?b|(kilo|mega|giga)bytes)$/, "bytes");
      return value;
    },
  });
}
