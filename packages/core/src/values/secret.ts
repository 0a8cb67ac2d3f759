import { MASK } from "../errors/redact.ts";
import { brand } from "../support/brand.ts";
import { INSPECT } from "../support/objects.ts";

/** A value that does not print: `console.log`, JSON and template strings all show `[secret]`. */
export class Secret<T = string> {
  readonly #value: T;

  constructor(value: T) {
    this.#value = value;
    Object.freeze(this);
  }

  /** The value itself. Call it where the value is used, and pass the `Secret` around until then. */
  reveal(): T {
    return this.#value;
  }

  /** Always `[secret]`. */
  toString(): string {
    return MASK;
  }

  /** Always `[secret]`. */
  toJSON(): string {
    return MASK;
  }

  /** @internal */
  [INSPECT](): string {
    return MASK;
  }

  static {
    brand(Secret, "Secret");
  }
}

export function isSecret(value: unknown): value is Secret<unknown> {
  return typeof value === "object" && value instanceof Secret;
}
