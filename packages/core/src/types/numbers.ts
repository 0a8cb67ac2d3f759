import { usageError } from "../errors/errors.ts";
import { refuse } from "../errors/refusal.ts";
import { checkKnownOptions, checkNoOptions } from "../support/options.ts";
import { isNumber, textToParse } from "../values/text.ts";
import type { Context, Converter } from "./converter.ts";
import { type Bounds, boundsOf, checkBounds, type Range } from "./range.ts";
import { define, type ModifiableType } from "./type.ts";

/** Limits on an integer, and how its digits are read. */
export interface IntegerOptions extends Range<number> {
  /** The base of its digits, which may follow `0b`, `0o` or `0x`. With 8, the file mode `0640` is 416. */
  readonly radix?: 2 | 8 | 10 | 16 | undefined;
}

const PREFIXES: Readonly<Record<number, string>> = { 2: "0b", 8: "0o", 16: "0x" };
const INTEGER_HINT = "write it in digits alone, like 42, -5 or 1_000";
const DECIMAL_HINT = "write it like 42, 0.5 or 1e3";

function isDecimal(text: string): boolean {
  return /^[+-]?(?:\d+(?:_\d+)*(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text);
}

export function digitsOf(text: string): string {
  return text.includes("_") ? text.replaceAll("_", "") : text;
}

/** A file's unquoted number as its text, if that is decimal: `1.10`, but not `0x1F`. Anything else as it is. */
function asWritten(raw: unknown, { notes }: Context): unknown {
  const text = notes?.written;
  return text && isDecimal(text) && Number(digitsOf(text)) === raw ? text : raw;
}

/** The same, but a number that is surely the integer that was written, like `1e3` or `2.0`, stays a number. */
export function withEveryDigit(raw: unknown, context: Context): unknown {
  if (Number.isSafeInteger(raw) && context.notes?.written === String(raw)) return raw;
  const text = asWritten(raw, context);
  return text === raw || (Number.isSafeInteger(raw) && !/.{16}|e-/i.test(String(text))) ? raw : text;
}

function numeric<Value, Default = Value>(
  kind: string,
  convert: (raw: unknown) => Value,
  constraint?: string,
  options?: object,
): ModifiableType<Value, Default> {
  return define({
    kind,
    takesNumbers: true,
    convert: (raw, context) => convert(withEveryDigit(raw, context)),
    constraint,
    options,
  });
}

function checkExact(raw: unknown): void {
  if (!Number.isSafeInteger(raw))
    refuse("is a stored number, which may have lost digits", "store it as text, in quotes");
}

function integerText(raw: unknown): string {
  if (Number.isInteger(raw)) checkExact(raw);
  const text = textToParse(raw, "an integer", INTEGER_HINT);
  return /^[+-]?\d+(?:_\d+)*$/.test(text) ? digitsOf(text) : refuse("is not an integer", INTEGER_HINT);
}

function decimalText(raw: unknown): string {
  if (Number.isFinite(raw)) checkExact(raw);
  const text = textToParse(raw, "a number", DECIMAL_HINT);
  if (isDecimal(text)) return digitsOf(text);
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

function toInteger(raw: unknown, bounds: Bounds | undefined): number {
  // Adding zero turns -0 into 0.
  const value = checkBounds(Number(Number.isSafeInteger(raw) ? raw : integerText(raw)) + 0, bounds);
  if (Number.isSafeInteger(value)) return value;
  return refuse("is too large for an exact integer", "integers are exact below 2^53; t.long() and t.bigint() go on");
}

/** Reads digits in another base. A stored number, or one that a file wrote with a prefix, is that number already. */
function inRadix(raw: unknown, radix: number, written = ""): unknown {
  if (isNumber(raw) && /^$|^[+-]?0[box]/i.test(written)) return raw;
  const prefix = PREFIXES[radix];
  const expected = `an integer in base ${radix}`;
  const text = textToParse(isNumber(raw) ? written : raw, expected);
  const [, sign, digits = ""] = new RegExp(`^([+-]?)(?:${prefix})?([\\da-f]+(?:_[\\da-f]+)*)$`, "i").exec(text) ?? [];
  const value = Math.min(Number(prefix + digitsOf(digits)), 2 ** 53);
  return value >= 0
    ? `${sign}${value}`
    : refuse(`is not ${expected}`, `write it like ${prefix}${(416).toString(radix)}`);
}

function sized(kind: string, none: [], min: number, max: number): ModifiableType<number> {
  checkNoOptions(none);
  const bounds = boundsOf({ min, max }, Number);
  return numeric(kind, (raw) => toInteger(raw, bounds));
}

/** A whole number: `-5`, `08`, `1_000`. Its digits are decimal, unless `radix` says otherwise. */
export function integer(options?: IntegerOptions): ModifiableType<number> {
  checkKnownOptions(options, "t.integer({ min: 1, max: 3, radix: 10 })");
  const bounds = boundsOf(options, Number);
  const radix = options?.radix ?? 10;
  if (radix === 10) return numeric("integer", (raw) => toInteger(raw, bounds), bounds?.text, options);
  if (!PREFIXES[radix]) throw usageError("an integer's radix is 2, 8, 10 or 16");
  return define({
    kind: "integer",
    options,
    takesNumbers: true,
    constraint: `in base ${radix}${bounds ? `, ${bounds.text}` : ""}`,
    convert: (raw, context) => toInteger(inRadix(raw, radix, context.notes?.written), bounds),
    write: (value) => Number(value).toString(radix).replace(/\b/, `${PREFIXES[radix]}`),
  });
}

/** An integer from -128 to 127. */
export function byte(...none: []): ModifiableType<number> {
  return sized("byte", none, -128, 127);
}

/** An integer from -32768 to 32767. */
export function short(...none: []): ModifiableType<number> {
  return sized("short", none, -32768, 32767);
}

/** An integer that fits 32 signed bits. */
export function int32(...none: []): ModifiableType<number> {
  return sized("int32", none, -(2 ** 31), 2 ** 31 - 1);
}

/** An integer from 0 to 65535. */
export function port(...none: []): ModifiableType<number> {
  return define({ isPlain: true, ...sized("port", none, 0, 65535).converter } as Converter<number>);
}

/** An integer that fits 64 signed bits, as a `bigint`. */
export function long(...none: []): ModifiableType<bigint, bigint | number> {
  checkNoOptions(none);
  const bounds = boundsOf({ min: -(2n ** 63n), max: 2n ** 63n - 1n }, BigInt);
  return numeric("long", (raw) => {
    const text = integerText(raw);
    // `BigInt` is slow over a long text.
    return BigInt(checkBounds(Math.abs(Number(text)) < 1e20 ? BigInt(text) : Infinity, bounds));
  });
}

/** An integer of any size. */
export function bigint(...none: []): ModifiableType<bigint, bigint | number> {
  checkNoOptions(none);
  return numeric("bigint", (raw) => BigInt(integerText(raw)));
}

function toNumber(raw: unknown): number {
  return Number.isFinite(raw) ? (raw as number) : exactNumber(decimalText(raw));
}

/** A finite number: `42`, `.4`, `1e3`. */
export function number(range?: Range<number>): ModifiableType<number> {
  checkKnownOptions(range, "t.number({ min: 1, max: 3 })");
  const bounds = boundsOf(range, Number);
  return numeric("number", (raw) => checkBounds(toNumber(raw), bounds), bounds?.text, range);
}

/** A number within the range of a 32-bit float. It is not rounded to one. */
export function float(...none: []): ModifiableType<number> {
  checkNoOptions(none);
  return numeric("float", (raw) => {
    const value = toNumber(raw);
    const rounded = Math.fround(value);
    if (Number.isFinite(rounded) && (rounded !== 0 || value === 0)) return value;
    return refuse("is out of range", "a float's magnitude is 0, or from 1.4e-45 to 3.4e38");
  });
}

/** A decimal number as exact text, for money or a decimal library: `0.10` stays `"0.10"`. */
export function decimal(...none: []): ModifiableType<string> {
  checkNoOptions(none);
  return define({
    kind: "decimal",
    isNumberText: true,
    takesNumbers: true,
    convert: (raw, context) => decimalText(asWritten(raw, context)),
  });
}
