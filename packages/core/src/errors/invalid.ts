import { dataText } from "../support/data-text.ts";
import { MAX_VALUE_LENGTH } from "../support/limits.ts";
import { shorten } from "../support/printable.ts";
import { type ErrorDetails, InvalidParameterError } from "./errors.ts";
import { originText } from "./origin.ts";
import { MASK, mask, messageOf } from "./redact.ts";
import { Refusal } from "./refusal.ts";
import { compose } from "./report.ts";
import { slipIn } from "./slips.ts";

interface Circumstances extends ErrorDetails {
  readonly isSecret?: boolean;
  /** What to call the value, if not by its own text. */
  readonly subject?: string;
}

function quote(raw: unknown): string {
  if (typeof raw === "string") return raw.length > MAX_VALUE_LENGTH ? "its value" : `"${shorten(mask(raw), 60)}"`;
  if (typeof raw === "number" || typeof raw === "boolean" || raw == null) return String(raw);
  if (ArrayBuffer.isView(raw)) return "binary data";
  return `a stored ${Array.isArray(raw) ? "list" : typeof raw}`;
}

/** Whether pieces of a value, or other people's words about it, may be shown. A piece escapes the masking. */
function isHarmless(raw: unknown): boolean {
  const text = dataText(raw);
  return mask(text) === text && !text.includes(MASK);
}

function holdsSecret({ isSecret, part }: Refusal): boolean {
  return isSecret === true || (part !== undefined && holdsSecret(part.refusal));
}

/** A bare "is not a port" leaves the cause open, and a slip may be it. Not so for an enum, which forgives quotes. */
function hintFor(raw: unknown, { verdict, hint }: Refusal): string | undefined {
  const { reveal } = Object(raw) as { reveal?: unknown };
  const text: unknown = typeof reveal === "function" ? reveal.call(raw) : raw;
  return (typeof text === "string" && /^is not (?!one of)[^:]+$/.test(verdict) && slipIn(text.trim())) || hint;
}

/** Words a refusal. This is the one place where a rejected value gets into a message. */
export function invalid(raw: unknown, refusal: Refusal, circumstances: Circumstances = {}): InvalidParameterError {
  const { key, origin } = circumstances;
  const isSecret = circumstances.isSecret || holdsSecret(refusal);
  const subject = circumstances.subject ?? (isSecret ? "its value" : quote(raw));
  const advice: string[] = [];
  let isOpen = !isSecret;
  let innermost = { raw, refusal };
  for (let part = refusal.part; part; part = part.refusal.part) {
    isOpen &&= typeof innermost.raw === "object" || isHarmless(innermost.raw);
    advice.push(`${part.label}${isOpen ? `, ${quote(part.raw)},` : ""} ${part.refusal.verdict}`);
    innermost = part;
  }
  isOpen &&= isHarmless(innermost.raw);
  const { detail, cause } = innermost.refusal;
  const reason = detail ?? (cause === undefined ? "" : messageOf(cause));
  if (isOpen) advice.push(shorten(mask(reason), 200));
  const problem = `${subject} ${refusal.verdict}${origin ? ` (${originText(origin)})` : ""}`;
  return new InvalidParameterError(compose(key, problem, ...advice, hintFor(innermost.raw, innermost.refusal)), {
    key,
    origin,
    cause: isOpen ? cause : undefined,
  });
}

/** Converts a value that has no key, such as an option or the argument of `Duration.parse`. */
export function convertLone<T>(raw: unknown, convert: (raw: unknown) => T, circumstances?: Circumstances): T {
  try {
    return convert(raw);
  } catch (error) {
    throw error instanceof Refusal ? invalid(raw, error, circumstances) : error;
  }
}
