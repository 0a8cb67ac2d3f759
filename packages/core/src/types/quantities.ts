import { usageError } from "../errors/errors.ts";
import { refuse } from "../errors/refusal.ts";
import { ByteSize, toByteSize } from "../values/byte-size.ts";
import { Duration, NO_UNIT, toDuration } from "../values/duration.ts";
import { nanosPerUnit } from "../values/duration-text.ts";
import { isNumber } from "../values/text.ts";
import { withEveryDigit } from "./numbers.ts";
import { boundsOf, checkBounds, type Range } from "./range.ts";
import { define, type ModifiableType } from "./type.ts";

type LongUnit = "nanoseconds" | "microseconds" | "milliseconds" | "seconds" | "minutes" | "hours" | "days" | "weeks";

const UNIT_HINT = 'write its unit, like 30s or 500ms, or declare one: t.duration({ unit: "ms" })';

/** Limits on a duration, and the unit of a bare number. */
export interface DurationOptions extends Range<Duration | string> {
  /** The unit of a bare number. Without it, the text `16` is seconds and a stored number is refused. */
  readonly unit?: "ns" | "us" | "ms" | "s" | "m" | "h" | "d" | "w" | LongUnit;
}

/** A span of time: `30s`, `1h 30m`, `3 minutes`, `PT1H30M`, `12:30:00`. */
export function duration(options?: DurationOptions): ModifiableType<Duration> {
  const unit = options?.unit;
  if (unit !== undefined && !nanosPerUnit(unit)) throw usageError("a duration's unit is ns, us, ms, s, m, h, d or w");
  const bounds = boundsOf(options, (limit) => toLimit(limit, unit));
  return define({
    kind: "duration",
    takesNumbers: true,
    constraint: unit ? `a bare number is ${unit}${bounds ? `, ${bounds.text}` : ""}` : bounds?.text,
    convert(raw, context) {
      if (!unit && !context.isDefault && isNumber(raw)) refuse(NO_UNIT, UNIT_HINT);
      const bareUnit = context.isDefault && typeof raw !== "string" ? undefined : unit;
      const value = toDuration(bareUnit ? withEveryDigit(raw, context) : raw, bareUnit);
      checkBounds(value.toNanos(), bounds);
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
  const bounds = boundsOf(range, (limit) => ByteSize.parse(String(limit)).toBigInt());
  return define({
    kind: "byteSize",
    takesNumbers: true,
    constraint: bounds?.text,
    convert(raw, context) {
      const value = toByteSize(withEveryDigit(raw, context));
      checkBounds(value.toBigInt(), bounds);
      return value;
    },
  });
}
