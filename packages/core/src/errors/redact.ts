import { MAX_VALUE_LENGTH } from "../support/limits.ts";

export const MASK = "[secret]";

const SECRET_WORD =
  /pass(word|wd|phrase)|secret|credential|(token|pwd)s?\b|\b((db)?pass|auth|authorization|dsn)\b|keys?( v)?\W*$/;

/** Whether a key's name suggests a secret: `db.password`, `PGPASSWORD`, `apiKeys`, `KEY_V2`, but not `author` or `bypass`. */
export function looksSecret(name: string): boolean {
  const words = name.replace(/([a-z])(?=[A-Z])|([A-Z])(?=[A-Z][a-z])/g, "$& ").toLowerCase();
  return SECRET_WORD.test(words.replace(/[^a-z]+/g, " "));
}

/** Hides the user-info of anything shaped like a URL, and the values of pairs with a secret-looking name. */
export function mask(text: string): string {
  if (text.length > MAX_VALUE_LENGTH) return "(more than 1 MiB of text)";
  const urls = text.split(/(?=[\s,;][a-z][\w+.:-]{0,30}:\/\/)/i);
  return maskPairs(urls.map(maskUserInfo).join(""));
}

// Up to the last `@`, since a password that was not escaped may hold anything, `/` and `@` included.
function maskUserInfo(text: string): string {
  const end = text.lastIndexOf("@");
  if (end < 0) return text;
  // After `scheme://`, or else from the start of the word that has the colon of `user:password`.
  const colon = text.slice(0, end).search(/:[^\s"[{]/);
  if (colon < 0) return text;
  const scheme = /(?::[a-z][\w+.-]*)*:\/\//iy;
  scheme.lastIndex = colon;
  const start = scheme.test(text) ? scheme.lastIndex : text.lastIndexOf(" ", colon) + 1;
  return `${text.slice(0, start)}***${text.slice(end)}`;
}

function maskPairs(text: string): string {
  // `name=`, `a[name]=`, `"name":`, `name:"`, `Name: ` or `${name:`, but not the colon of `host:port`.
  const pair = /(?<![\w.-])([\w.-]+)(?:\]?\\*["']? *=|\\*["'] *:|: |:(?=["']))|\$\{([\w.-]+):/g;
  // A value in quotes ends with them, and one in brackets runs to the end. Any other runs to the next pair, since it
  // may hold separators itself.
  const value = / *(?:"(?:[^"\\]|\\.)*"|'[^']*')(?=[&;,}\s]|$)| *["'{[\\].*|.*?(?=[&;,\s][\w.-]+=[^=]|$)/sy;
  let masked = "";
  let copied = 0;
  for (let match = pair.exec(text); match; match = pair.exec(text)) {
    if (!looksSecret(match[1] ?? match[2] ?? "")) continue;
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
