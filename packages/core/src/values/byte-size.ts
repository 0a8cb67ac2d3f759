import { InvalidParameterError } from "../errors/errors.ts";
import { convertLone } from "../errors/invalid.ts";
import { refuse } from "../errors/refusal.ts";
import { named } from "../support/named.ts";
import { scale, scaleArgument, splitTerms, unsigned } from "./quantity.ts";
import { textToParse } from "./text.ts";
import { Value } from "./value.ts";

const HINT = "write it like 512KB, 1.5GB or 64Mi";

function isUnit(text: string): boolean {
  return /^(b|[kmgtpe]i?b?|([kmgtpe]|kilo|mega|giga|tera|peta|exa|(ki|me|gi|te|pe|ex)bi)?bytes?)?$/.test(text);
}

function bytesIn(power: number): bigint {
  return 1n << BigInt(10 * power);
}

/** An exact number of bytes, never negative. Every unit is a power of 1024, and a fraction of a byte is dropped. */
export class ByteSize extends Value {
  // Test runners compare fields, and Jest's workers cannot send a bigint.
  declare private readonly bytes: string;

  private constructor(bytes: bigint) {
    super();
    this.bytes = String(bytes);
    Object.freeze(this);
  }

  /** @internal */
  static unchecked(bytes: bigint): ByteSize {
    return new ByteSize(bytes);
  }

  /** Reads `10`, `512m`, `1.5GB`, `64Mi` or `1 kilobyte 512B`. A `ByteSize` is returned as it is. */
  static parse(text: string | ByteSize): ByteSize {
    return convertLone(text, toByteSize);
  }

  /** So many bytes. */
  static ofBytes(amount: number | bigint): ByteSize {
    return sizeOf(amount, 0);
  }

  /** So many times 1024 bytes. */
  static ofKilobytes(amount: number | bigint): ByteSize {
    return sizeOf(amount, 1);
  }

  /** So many times 1024 kilobytes. */
  static ofMegabytes(amount: number | bigint): ByteSize {
    return sizeOf(amount, 2);
  }

  /** So many times 1024 megabytes. */
  static ofGigabytes(amount: number | bigint): ByteSize {
    return sizeOf(amount, 3);
  }

  /** So many times 1024 gigabytes. */
  static ofTerabytes(amount: number | bigint): ByteSize {
    return sizeOf(amount, 4);
  }

  /** So many times 1024 terabytes. */
  static ofPetabytes(amount: number | bigint): ByteSize {
    return sizeOf(amount, 5);
  }

  /** So many times 1024 petabytes. */
  static ofExabytes(amount: number | bigint): ByteSize {
    return sizeOf(amount, 6);
  }

  /** The number of bytes. Throws from 2^53 (8 PB) on, where a number is no longer exact: use `toBigInt()`. */
  toBytes(): number {
    if (Number.isSafeInteger(+this.bytes)) return +this.bytes;
    throw new InvalidParameterError("the size is too large for an exact number of bytes: use toBigInt()");
  }

  /** The number of bytes, at any size. */
  toBigInt(): bigint {
    return BigInt(this.bytes);
  }

  /** Whether the other is a size of as many bytes. */
  equals(other: unknown): boolean {
    return other instanceof ByteSize && other.toBigInt() === this.toBigInt();
  }

  /** Exact text, like `1KB 512B`. */
  override toString(): string {
    let rest = this.toBigInt();
    const terms = ["EB", "PB", "TB", "GB", "MB", "KB", "B"].flatMap((symbol, index) => {
      const amount = rest / bytesIn(6 - index);
      rest %= bytesIn(6 - index);
      return amount ? amount + symbol : [];
    });
    return terms.join(" ") || "0B";
  }

  /** Bytes where a number is asked for, so that `<` and `>` compare sizes, exactly; text anywhere else. */
  [Symbol.toPrimitive](hint: string): number | bigint | string {
    if (hint !== "number") return this.toString();
    return Number.isSafeInteger(+this.bytes) ? +this.bytes : this.toBigInt();
  }

  static {
    named(ByteSize, "ByteSize");
  }
}

function sizeOf(amount: number | bigint, power: number): ByteSize {
  return ByteSize.unchecked(scaleArgument(amount, bytesIn(power))[0]);
}

export function toByteSize(raw: unknown): ByteSize {
  if (raw instanceof ByteSize) return raw;
  const terms = splitTerms(unsigned(textToParse(raw, "a size", HINT), "a size"));
  if (!terms?.length) refuse("is not a size", HINT);
  const seen: number[] = [];
  let bytes = 0n;
  for (const [amount, unit] of terms) {
    // `1 024KB` is not 1 byte and 24 kilobytes, and `1e3` is not an exabyte and 3 bytes.
    const isCut = unit ? unit === "e" && terms.length > 1 : seen.length < terms.length - 1;
    if (isCut || !isUnit(unit)) refuse("is not a size", HINT);
    const power = "bkmgtpe".indexOf(unit.charAt(0));
    if (seen.includes(power)) refuse("is not a size", "use each unit once, like 1GB 512MB");
    seen.push(power);
    bytes += scale(amount, bytesIn(power))[0];
  }
  return ByteSize.unchecked(bytes);
}
