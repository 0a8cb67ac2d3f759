import { MASK } from "../errors/redact.ts";
import { named } from "../support/named.ts";
import { INSPECT } from "../support/objects.ts";
import { standInFor } from "./stand-in.ts";

/**
 * A value that does not print: `console.log`, JSON and template strings all show `[secret]`. In a test, two are
 * deep-equal if their values are.
 */
export class Secret<T = string> {
  readonly #value: T;

  constructor(value: T) {
    this.#value = value;
    // What `assert`, Jest and Vitest compare, since they cannot see a private field.
    Object.defineProperty(this, "standIn", { get: () => standInFor(value), enumerable: true });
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
    named(Secret, "Secret");
  }
}

export function isSecret(value: unknown): value is Secret<unknown> {
  return typeof value === "object" && value instanceof Secret;
}
