import { attempt, refuse } from "../errors/refusal.ts";
import { checkKnownOptions, checkNoOptions } from "../support/options.ts";
import { losslessText, textToParse, trimmed } from "../values/text.ts";
import { boundsOf, checkBounds, type Range } from "./range.ts";
import { define, type ModifiableType } from "./type.ts";

/** Limits on a string. `min` and `max` count code points. */
export interface StringOptions extends Range<number> {
  /** Must match somewhere in the text; anchor it to match all. */
  readonly pattern?: RegExp;
}

function toText(raw: unknown): string {
  return losslessText(raw) ?? refuse("is not text", "store it as text, in quotes");
}

/** Any text, unchanged: spaces are kept, and empty text is a value. */
export function string(options?: StringOptions): ModifiableType<string> {
  checkKnownOptions(options, "t.string({ min: 1, max: 3, pattern: /a/ })");
  if (!options) return define({ kind: "string", convert: toText });
  const { pattern } = options;
  const bounds = boundsOf(options, Number);
  return define({
    kind: "string",
    options,
    constraint: [bounds && `length ${bounds.text}`, pattern && `matching ${pattern}`].filter(Boolean).join(", "),
    convert(raw) {
      const text = toText(raw);
      if (bounds) checkBounds([...text].length, bounds, "its length");
      // `search` ignores the `lastIndex` that a global pattern keeps between calls.
      return pattern && text.search(pattern) < 0 ? refuse(`does not match ${pattern}`) : text;
    },
  });
}

/** Exactly one code point, which may be a space. */
export function char(...none: []): ModifiableType<string> {
  checkNoOptions(none);
  return define({
    kind: "char",
    convert(raw) {
      const text = toText(raw);
      return /^.$/su.test(text) ? text : refuse(text ? "is not a single character" : "is empty, not a character");
    },
  });
}

/** Base64 of UTF-8 text, decoded. The program gets a plain string, but reports treat it as a secret. */
export function obfuscatedString(...none: []): ModifiableType<string> {
  checkNoOptions(none);
  const hint = "encode it with: printf %s 'the text' | base64";
  return define({
    kind: "obfuscatedString",
    conceals: true,
    convert(raw) {
      const text = trimmed(toText(raw));
      // `atob` skips blanks, and would read a sentence. Only line ends, where long Base64 is wrapped, may stand.
      if (/[^\w+/=\r\n]/.test(text)) refuse("is not Base64", hint);
      const bytes = attempt("is not Base64", () => atob(text), hint);
      // Strict UTF-8 without `TextDecoder`, which jsdom lacks.
      return attempt("is not Base64 of UTF-8 text", () => decodeURIComponent(escape(bytes)), hint);
    },
  });
}

const YES = ["true", "t", "yes", "y", "on", "1", "enable", "enabled"];
const NO = ["false", "f", "no", "n", "off", "0", "disable", "disabled"];
const BOOLEAN_HINT = "write true or false; yes, no, on, off, 1 and 0 also do";

function toBoolean(raw: unknown): boolean {
  const word = textToParse(raw, "a boolean", BOOLEAN_HINT).toLowerCase();
  return YES.includes(word) || (NO.includes(word) ? false : refuse("is not a boolean", BOOLEAN_HINT));
}

/** `true`, `t`, `yes`, `y`, `on`, `1`, `enable` or `enabled`, or their opposites, in any case. */
export function boolean(...none: []): ModifiableType<boolean> {
  checkNoOptions(none);
  return define({ kind: "boolean", isPlain: true, isBoolean: true, takesFlags: true, convert: toBoolean });
}
