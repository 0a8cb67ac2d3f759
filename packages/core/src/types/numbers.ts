import { refuse } from "../errors/refusal.ts";
import { textToParse } from "../values/text.ts";
import { type Bounds, boundsOf, checkBounds, type Range } from "./range.ts";
import { define, type ModifiableType } from "./type.ts";

const INTEGER = /^[+-]?\d+(?:_\d+)*$/;
const INTEGER_HINT = "write it in digits alone, like 42, -5 or 1_000";
const DECIMAL = /^[+-]?(?:\d+(?:_\d+)*(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const DECIMAL_HINT = "write it like 42, 0.5 or 1e3";

function digitsOf(text: string): string {
  return text.includes("_") ? text.replaceAll("_", "") : text;
}

function refuseInexact(): never {
  return refuse("is a stored number, which may have lost digits", "store it as text, in quotes");
}

function integerText(raw: unknown): string {
  if (Number.isInteger(raw) && !Number.isSafeInteger(raw)) refuseInexact();
  const text = textToParse(raw, "an integer", INTEGER_HINT);
  return INTEGER.test(text) ? digitsOf(text) : refuse("is not an integer", INTEGER_HINT);
}

function decimalText(raw: unknown): string {
  if (Number.isFinite(raw) && !Number.isSafeInteger(raw)) refuseInexact();
  const text = textToParse(raw, "a number", DECIMAL_HINT);
  if (DECIMAL.test(text)) return digitsOf(text);
  const hasComma = /\d,\d/.test(text);
  return refuse(
    "is not a number",
    hasComma ? "a comma is ambiguous: write 1.5 with a point, and 1000 with none" : DECIMAL_HINT,
  );
}

/** Reads decimal text, and refuses what a double would turn into another number. */
export function exactNumber(text: string): number {
  const value = Number(text);
  if (!Number.isFinite(value)) refuse("is too large for a number");
  if (value === 0 && /^[^e]*[1-9]/i.test(text)) refuse("is too close to zero for a number");
  const digits = Number.isSafeInteger(value) ? undefined : /^([+-]?\d+)(?:\.0*)?(?:e[+-]?0+)?$/i.exec(text)?.[1];
  if (digits && BigInt(value) !== BigInt(digits)) {
    refuse("holds an integer that a number would round", "integers are exact up to 2^53");
  }
  return value;
}

function integerType(kind: string, bounds: Bounds | undefined): ModifiableType<number> {
  return define({
    kind,
    constraint: kind === "integer" ? bounds?.text : undefined,
    convert(raw) {
      // Adding zero turns -0 into 0.
      const value = Number(integerText(raw)) + 0;
      checkBounds(value, bounds);
      if (Number.isSafeInteger(value)) return value;
      return refuse(
        "is too large for an exact integer",
        "integers are exact below 2^53; t.long() and t.bigint() go on",
      );
    },
  });
}

function signed(bits: number): Bounds | undefined {
  return boundsOf({ min: -(2 ** (bits - 1)), max: 2 ** (bits - 1) - 1 }, Number);
}

const PORTS = boundsOf({ min: 0, max: 65535 }, Number);

/** A whole number in decimal digits: `-5`, `08`, `1_000`. */
export function integer(range?: Range<number>): ModifiableType<number> {
  return integerType("integer", boundsOf(range, Number));
}

/** An integer from -128 to 127. */
export function byte(): ModifiableType<number> {
  return integerType("byte", signed(8));
}

/** An integer from -32768 to 32767. */
export function short(): ModifiableType<number> {
  return integerType("short", signed(16));
}

/** An integer that fits 32 signed bits. */
export function int32(): ModifiableType<number> {
  return integerType("int32", signed(32));
}

/** An integer from 0 to 65535. */
export function port(): ModifiableType<number> {
  return integerType("port", PORTS);
}

/** An integer that fits 64 signed bits, as a `bigint`. */
export function long(): ModifiableType<bigint, bigint | number> {
  const bounds = boundsOf({ min: -(2n ** 63n), max: 2n ** 63n - 1n }, BigInt);
  return define({
    kind: "long",
    convert(raw) {
      const text = integerText(raw);
      const value = Math.abs(Number(text)) < 1e20 ? BigInt(text) : Infinity;
      checkBounds(value, bounds);
      return BigInt(value);
    },
  });
}

/** An integer of any size. */
export function bigint(): ModifiableType<bigint, bigint | number> {
  return define({ kind: "bigint", convert: (raw) => BigInt(integerText(raw)) });
}

function toNumber(raw: unknown): number {
  return Number.isFinite(raw) ? (raw as number) : exactNumber(decimalText(raw));
}

/** A finite number: `42`, `.4`, `1e3`. */
export function number(range?: Range<number>): ModifiableType<number> {
  const bounds = boundsOf(range, Number);
  return define({
    kind: "number",
    constraint: bounds?.text,
    convert(raw) {
      const value = toNumber(raw);
      checkBounds(value, bounds);
      return value;
    },
  });
}

/** A number within the range of a 32-bit float. It is not rounded to one. */
export function float(): ModifiableType<number> {
  return define({
    kind: "float",
    convert(raw) {
      const value = toNumber(raw);
      const rounded = Math.fround(value);
      if (Number.isFinite(rounded) && (rounded !== 0 || value === 0)) return value;
      return refuse("is out of range", "a float's magnitude is 0, or from 1.4e-45 to 3.4e38");
    },
  });
}

/** A decimal number as exact text, for money or a decimal library: `0.10` stays `"0.10"`. */
export function decimal(): ModifiableType<string> {
  return define({ kind: "decimal", convert: decimalText });
}
