import { brand } from "../support/brand.ts";
import { INSPECT } from "../support/objects.ts";

/** What the value classes share: each is immutable and is its own text. */
export abstract class Value {
  /** Text that `parse` reads back. */
  abstract toString(): string;

  /** The same text as `toString()`. */
  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  [INSPECT](): string {
    return `${this.constructor.name}(${this.toString()})`;
  }

  static {
    brand(Value, "Value");
  }
}
