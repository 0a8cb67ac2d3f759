import { Refusal, refuse } from "../errors/refusal.ts";
import { looksSecret } from "../keys/secret-words.ts";
import { isBuiltIn } from "../support/objects.ts";
import { HostAndPort } from "../values/host-and-port.ts";
import { isSecret } from "../values/secret.ts";
import { losslessText } from "../values/text.ts";
import type { Context, Type } from "./converter.ts";
import { acceptsNull, applyType } from "./type.ts";

/** Converts an item, key or value of a collection that is written as one value. */
export function convertPart(
  whole: string,
  label: string,
  type: Type,
  raw: unknown,
  context: Context,
  name?: unknown,
): unknown {
  const { fallback, isOptional } = type.modifiers;
  if (raw === null && acceptsNull(type)) return null;
  if (raw == null && fallback !== undefined) return applyType(type, fallback, { ...context, isDefault: true });
  if (raw == null && isOptional) return undefined;
  try {
    return applyType(type, raw, context);
  } catch (refusal) {
    if (!(refusal instanceof Refusal)) throw refusal;
    const isSecretPart = typeof name === "string" && looksSecret(name);
    return refuse(`is not ${whole}`, undefined, { part: { label, raw, refusal }, isSecret: isSecretPart });
  }
}

/** A primitive that is equal for equal values, where a `Set` would go by identity. */
export function identityOf(value: unknown): unknown {
  if (isSecret(value)) return identityOf(value.reveal());
  if (value instanceof HostAndPort) return String(value).toLowerCase();
  return typeof value === "object" ? (isBuiltIn(value, "Date") ? +value : (losslessText(value) ?? value)) : value;
}

export function compare(type: Type, left: unknown, right: unknown): number {
  if (left == null || right == null) return Number(right == null) - Number(left == null);
  if (type.converter.isNumberText && Number(left) - Number(right)) return Number(left) - Number(right);
  const own = left as { compareTo?: (other: unknown) => number };
  if (own.compareTo) return own.compareTo(right);
  // `<` orders everything else, durations, sizes and dates too.
  return left < right ? -1 : left > right ? 1 : 0;
}

export function refuseRepeat(index: number): never {
  return refuse("has a key twice", `entry ${index + 1} repeats the key of an earlier one`);
}
