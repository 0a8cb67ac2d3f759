import { usageError } from "../errors/errors.ts";
import { refuse } from "../errors/refusal.ts";

/** Limits on a value. Both ends are allowed. */
export interface Range<T> {
  readonly min?: T | undefined;
  readonly max?: T | undefined;
}

type Measure = number | bigint;

/** A range that has been checked, and put into words. */
export interface Bounds {
  readonly min: Measure;
  readonly max: Measure;
  readonly text: string;
}

/** `measure` gives a limit in the unit in which values will be compared with it. */
export function boundsOf<T>(range: Range<T> | undefined, measure: (limit: T) => Measure): Bounds | undefined {
  const { min, max } = range ?? {};
  if (min === undefined && max === undefined) return undefined;
  const bounds = {
    min: min === undefined ? -Infinity : measure(min),
    max: max === undefined ? Infinity : measure(max),
    text: min === undefined ? `at most ${max}` : max === undefined ? `at least ${min}` : `from ${min} to ${max}`,
  };
  if (!(bounds.min <= bounds.max)) throw usageError(`no value is ${bounds.text}`);
  return bounds;
}

/** Gives the value, if it is within the bounds. */
export function checkBounds<T extends Measure>(value: T, bounds: Bounds | undefined, what = "it"): T {
  if (bounds && (value < bounds.min || value > bounds.max)) refuse("is out of range", `${what} must be ${bounds.text}`);
  return value;
}
