import { brand } from "../support/brand.ts";
import { isUsageError } from "./errors.ts";

/**
 * Why a converter will not take a value. It is thrown, but is no `Error`: only the caller knows the key, the place
 * and whether the value is secret, so only the caller can word a message.
 */
export class Refusal {
  /** Ends a sentence that starts with the value: `is not a duration`. Holds no part of the value. */
  declare readonly verdict: string;
  /** How to write it. Holds no part of the value. */
  declare readonly hint: string | undefined;
  /** More of the reason. May quote the value, so it is dropped for a secret. */
  declare detail?: string;
  /** What other people's code threw. Dropped for a secret too. */
  declare cause?: unknown;
  /** The piece of a collection that was refused. */
  declare part?: { readonly label: string; readonly raw: unknown; readonly refusal: Refusal };
  /** Set by whoever finds that the value is secret. */
  declare isSecret?: boolean;

  constructor(verdict: string, hint?: string, more?: Partial<Refusal>) {
    Object.assign(this, { verdict, hint }, more);
  }

  static {
    brand(Refusal, "Refusal");
  }
}

export function refuse(verdict: string, hint?: string, more?: Partial<Refusal>): never {
  throw new Refusal(verdict, hint, more);
}

/** Runs other people's code on a value, and turns what it throws into a refusal. */
export function attempt<T>(verdict: string, work: () => T, hint?: string): T {
  try {
    return work();
  } catch (cause) {
    if (cause instanceof Refusal || isUsageError(cause)) throw cause;
    return refuse(verdict, hint, { cause });
  }
}
