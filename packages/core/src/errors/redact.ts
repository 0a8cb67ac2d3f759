import { looksSecret } from "../keys/secret-words.ts";
import { MAX_VALUE_LENGTH } from "../support/limits.ts";
import { maskRandomRuns, maskShapes } from "./secret-shapes.ts";

export const MASK = "[secret]";

/** Hides whatever in a text may be a secret: passwords in URLs, pairs with a telling name, keys and tokens. */
export function mask(text: string): string {
  return maskRandomRuns(maskShapes(maskPasswords(text)));
}

/** Hides the user-info of anything shaped like a URL, and the values of the pairs whose name passes the test. */
export function maskPasswords(text: string, isSecretName = looksSecret): string {
  if (text.length > MAX_VALUE_LENGTH) return "(more than 1 MiB of text)";
  const urls = text.split(/(?=[\s,;][a-z][\w+.:-]{0,30}:\/\/)/i);
  return maskPairs(urls.map(maskUserInfo).join(""), isSecretName);
}

/** Whether this is what stands before the `@` of `https://a.example/b@2` or `http://registry:4873/@scope`. */
function isWebPath(text: string): boolean {
  return /^.?https?:\/\/(?:[\w-]+\.[\w.-]+|localhost|[\w-]+(?=[:\d]*\/$))(?::\d+)?\/[^:]*$/.test(text);
}

// Up to the last `@`, since a password that was not escaped may hold anything, `/` and `@` included.
function maskUserInfo(text: string): string {
  const end = text.lastIndexOf("@");
  // A pinned image has no password either.
  if (end < 0 || /^[\w./:-]+@sha256:[\da-f]{64}$/.test(text)) return text;
  // After `scheme://`, or else from the start of the word that has the colon of `user:password`.
  const colon = text.slice(0, end).search(/:[^\s"[{]/);
  if (colon < 0 || isWebPath(text.slice(Math.max(0, colon - 5), end))) return text;
  const scheme = /(?::[a-z][\w+.-]*)*:\/\//iy;
  scheme.lastIndex = colon;
  const start = scheme.test(text) ? scheme.lastIndex : text.lastIndexOf(" ", colon) + 1;
  return `${text.slice(0, start)}***${text.slice(end)}`;
}

function maskPairs(text: string, isSecretName: (name: string) => boolean): string {
  // `name=`, `a[name]=`, `"name":`, `name:"`, `Name: ` or `${name:`, but not the colon of `host:port`.
  const pair = /(?<![\w.-])([\w.-]+)(?:\]?\\*["']? *=|\\*["'] *:|: |:(?=["']))|\$\{([\w.-]+):/g;
  // A value in quotes ends with them, and one in brackets runs to the end. Any other runs to the next pair, since it
  // may hold separators itself.
  const value = / *(?:"(?:[^"\\]|\\.)*"|'[^']*')(?=[&;,}\s]|$)| *["'{[\\].*|.*?(?=[&;,\s][\w.-]+=[^=]|$)/sy;
  let masked = "";
  let copied = 0;
  for (let match = pair.exec(text); match; match = pair.exec(text)) {
    if (!isSecretName(match[1] ?? match[2] ?? "")) continue;
    masked += `${text.slice(copied, pair.lastIndex)}***`;
    value.lastIndex = pair.lastIndex;
    value.test(text);
    copied = pair.lastIndex = value.lastIndex;
  }
  return masked + text.slice(copied);
}

/** The message of anything thrown, on one line. */
export function messageOf(error: unknown): string {
  const { message, code } = Object(error) as { message?: unknown; code?: unknown };
  const text = typeof error === "object" ? message || code || "an error with no message" : error;
  return String(text)
    .split(/\n/)
    .map((line) => line.trim())
    .join(" ");
}
