import { InvalidParameterError } from "../errors/errors.ts";
import { convertLone } from "../errors/invalid.ts";
import { refuse } from "../errors/refusal.ts";
import { named } from "../support/named.ts";
import { DAY, DURATION_HINT, formatNanos, HOUR, MILLISECOND, MINUTE, parseNanos, SECOND } from "./duration-text.ts";
import { scaleArgument } from "./quantity.ts";
import { isNumber, textToParse } from "./text.ts";
import { Value } from "./value.ts";

export const NO_UNIT = "is a number with no unit, not a duration";

/** A span of time, exact to the nanosecond and never negative. */
export class Duration extends Value {
  // Test runners compare fields, and Jest's workers cannot send a bigint.
  declare private readonly nanos: string;

  private constructor(nanos: bigint) {
    super();
    this.nanos = String(nanos);
    Object.freeze(this);
  }

  /** @internal */
  static unchecked(nanos: bigint): Duration {
    return new Duration(nanos);
  }

  /** Reads `30s`, `1h 30m`, `PT1H30M` or `12:30:00`. A `Duration` is returned as it is; a number is refused. */
  static parse(text: string | Duration): Duration {
    return convertLone(text, toDuration);
  }

  /** So many nanoseconds. */
  static ofNanos(amount: number | bigint): Duration {
    return durationOf(amount, 1n);
  }

  /** So many microseconds. */
  static ofMicros(amount: number | bigint): Duration {
    return durationOf(amount, 1000n);
  }

  /** So many milliseconds. */
  static ofMillis(amount: number | bigint): Duration {
    return durationOf(amount, MILLISECOND);
  }

  /** So many seconds. */
  static ofSeconds(amount: number | bigint): Duration {
    return durationOf(amount, SECOND);
  }

  /** So many minutes. */
  static ofMinutes(amount: number | bigint): Duration {
    return durationOf(amount, MINUTE);
  }

  /** So many hours. */
  static ofHours(amount: number | bigint): Duration {
    return durationOf(amount, HOUR);
  }

  /** So many days of 24 hours. */
  static ofDays(amount: number | bigint): Duration {
    return durationOf(amount, DAY);
  }

  /** The exact length in nanoseconds. */
  toNanos(): bigint {
    return BigInt(this.nanos);
  }

  /** The length in milliseconds, with a fraction if there is one. */
  toMillis(): number {
    return Number(`${this.nanos}e-6`);
  }

  /** The length in seconds, with a fraction if there is one. */
  toSeconds(): number {
    return Number(`${this.nanos}e-9`);
  }

  /** Whether the other is a duration of the same length. */
  equals(other: unknown): boolean {
    return other instanceof Duration && other.toNanos() === this.toNanos();
  }

  /** ISO 8601, like `PT1H30M`. */
  override toString(): string {
    return formatNanos(this.toNanos());
  }

  /** Milliseconds where a number is asked for, as by `setTimeout`; text anywhere else. */
  [Symbol.toPrimitive](hint: string): number | string {
    return hint === "number" ? this.toMillis() : this.toString();
  }

  static {
    named(Duration, "Duration");
  }
}

function durationOf(amount: number | bigint, unit: bigint): Duration {
  const [whole, rest] = scaleArgument(amount, unit);
  if (rest) throw new InvalidParameterError("a duration is a whole number of nanoseconds");
  return Duration.unchecked(whole);
}

/** The converter. A stored number is a duration only where `unit` says of what. */
export function toDuration(raw: unknown, unit?: string): Duration {
  if (raw instanceof Duration) return raw;
  if (isNumber(raw) && !unit) refuse(NO_UNIT, DURATION_HINT);
  return Duration.unchecked(
    parseNanos(textToParse(isNumber(raw) ? String(raw) : raw, "a duration", DURATION_HINT), unit),
  );
}
