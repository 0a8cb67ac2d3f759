import { dataText } from "../support/data-text.ts";
import { MAX_VALUE_LENGTH } from "../support/limits.ts";
import { shorten } from "../support/printable.ts";
import { isSecret } from "../values/secret.ts";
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

function holdsSecret(refusal: Refusal): boolean | undefined {
  return refusal.isSecret || (refusal.part && holdsSecret(refusal.part.refusal));
}

/** A bare "is not a port" leaves the cause open, and a slip may be it. An enum forgives quotes. */
function hintFor(raw: unknown, { verdict, hint }: Refusal): string | undefined {
  const text = isSecret(raw) ? raw.reveal() : raw;
  const mayBeSlip = typeof text === "string" && /^is not [^:]+$/.test(verdict);
  return (mayBeSlip && slipIn(text.trim(), verdict.includes("one of"))) || hint;
}

/** Words a refusal. This is the one place where a rejected value gets into a message. */
export function invalid(raw: unknown, refusal: Refusal, circumstances: Circumstances = {}): InvalidParameterError {
  const { key, origin } = circumstances;
  const isHidden = circumstances.isSecret || holdsSecret(refusal);
  const subject = circumstances.subject ?? (isHidden ? "its value" : quote(raw));
  const advice: string[] = [];
  let isOpen = !isHidden;
  let innermost = { raw, refusal };
  for (let part = refusal.part; part; part = part.refusal.part) {
    isOpen &&= typeof innermost.raw === "object" || isHarmless(innermost.raw);
    advice.push(`${part.label}${isOpen ? `, ${quote(part.raw)},` : ""} ${part.refusal.verdict}`);
    innermost = part;
  }
  isOpen &&= isHarmless(innermost.raw);
  const { cause, detail = messageOf(cause ?? "") } = innermost.refusal;
  if (isOpen) advice.push(shorten(mask(detail), 200));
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
