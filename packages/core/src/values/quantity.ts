import { InvalidParameterError } from "../errors/errors.ts";
import { refuse } from "../errors/refusal.ts";

/** One `1.5 h` of `1.5 h 10 s`. The unit is in lower case, and empty for a bare number. */
export type Term = readonly [amount: string, unit: string];

// Far past any real quantity. It keeps big-integer arithmetic, which is not linear, off long input.
const MAX_QUANTITY_LENGTH = 400;

/** Splits text into numbers and their units. Gives `undefined` if it is anything else. */
export function splitTerms(text: string): Term[] | undefined {
  const term = /(\d+(?:_\d+)*(?:\.\d+)?|\.\d+)\s*([a-zA-Z\xb5\u03bc\u039c]*)\s*/y;
  const terms: Term[] = [];
  while (term.lastIndex < text.length) {
    const [, amount, unit = ""] = term.exec(text) ?? [];
    if (!amount) return undefined;
    terms.push([amount, unit.toLowerCase()]);
  }
  return terms;
}

/** Refuses what no quantity can be, and drops a plus sign. */
export function unsigned(text: string, expected: string): string {
  if (text.length > MAX_QUANTITY_LENGTH) refuse(`is too long for ${expected}`);
  if (text.includes("-") && /^-\s*[\d.:p]|^p.*-\d/i.test(text)) refuse(`is negative, which ${expected} cannot be`);
  return text.startsWith("+") ? text.slice(1) : text;
}

/** A decimal amount times a unit, with no floating point. It is exact if there is no rest. */
export function scale(amount: string, unit: bigint): readonly [whole: bigint, rest: bigint] {
  const [mantissa = "", exponent = "0"] = amount.replaceAll("_", "").split("e");
  const [digits = "", fraction = ""] = mantissa.split(".");
  // Only a tiny fraction has an exponent, so it is never positive.
  const divisor = 10n ** BigInt(fraction.length - Number(exponent));
  const product = BigInt(digits + fraction) * unit;
  return [product / divisor, product % divisor];
}

/** The argument of `ofSeconds` and its kin, times a unit. */
export function scaleArgument(amount: number | bigint, unit: bigint): ReturnType<typeof scale> {
  if ((typeof amount !== "bigint" && !Number.isFinite(amount)) || amount < 0) {
    throw new InvalidParameterError("the amount must be a finite number that is not negative");
  }
  return scale(String(Number.isInteger(amount) ? BigInt(amount) : amount), unit);
}
