import { mask, messageOf } from "../errors/redact.ts";
import { InvalidParameterError, ParameterSourceError, Secret, SourceError } from "../index.ts";
import { shorten } from "../support/printable.ts";

/** A password, a token, or a URL that may hold one. */
export type Credential = string | URL | Secret<string | URL> | undefined;

/** A cause with more parts than this has a client or a socket hanging from it, and is not kept. */
const MAX_PARTS = 500;

/** As a password, such a word is no secret, and to hide it wherever a message has it would only tell it. */
const COMMON_WORD = /^(password|secret|token|)$/;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** What is secret in a URL. It is not parsed, since a URL that cannot be is the one that a driver quotes. */
function secretsInUrl(url: string): string[] {
  const [, userInfo = "", rest = url] = /^[^/]*\/\/(.*)@(.*)$/s.exec(url) ?? [];
  const [user = "", password = user] = userInfo.split(/:(.*)/s);
  const inQuery = Array.from(
    url.matchAll(/[?&;][\w-]*(?:password|pwd|token|secret)=([^&;]*)/gi),
    ([, value = ""]) => value,
  );
  // To hide the password of `postgres:postgres@host/postgres` wherever that word stands would tell it.
  const isPublic = userInfo.includes(":") && [user, ...rest.split(/[/:?]/)].includes(password);
  return isPublic ? inQuery : [password, ...inQuery];
}

/** What a text becomes within Base64, as in a header of Basic authentication. That depends on where it starts. */
function inBase64(text: string): string[] {
  const bytes = Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join("");
  const wholeGroups = [0, 1, 2].map((start) => bytes.slice(start, bytes.length - ((bytes.length - start) % 3)));
  return wholeGroups.filter(({ length }) => length >= 6).map((groups) => btoa(groups));
}

/** Matches each way in which a driver may write one of the credentials. */
function patternOf(credentials: readonly Credential[]): RegExp {
  const secrets = credentials.flatMap((credential) => {
    const text = String((credential instanceof Secret ? credential.reveal() : credential) ?? "");
    return /^[a-z][\w+.:-]*:\/\//i.test(text) ? secretsInUrl(text) : text;
  });
  const forms = secrets.flatMap((text) => {
    const plain = decoded(text);
    return [
      text,
      plain,
      JSON.stringify(plain).slice(1, -1),
      encodeURIComponent(plain.replace(/\p{Cs}/gu, "\ufffd")),
      ...inBase64(plain),
    ];
  });
  const patterns = [...new Set(forms)]
    .filter((form) => !COMMON_WORD.test(form))
    .sort((left, right) => right.length - left.length)
    .map((form) => {
      const literal = form.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
      // A short one is part of many words.
      return form.length < 6 ? `(?<![a-zA-Z\\d])${literal}(?![a-zA-Z\\d])` : literal;
    });
  return new RegExp(patterns.join("|") || "(?!)", "g");
}

/** A text with `***` for each credential. */
export function hide(text: string, credentials: readonly Credential[]): string {
  return text.replace(patternOf(credentials), "***");
}

/** Whether nothing that a logger could print of a value is changed by `hideIn`. */
function isClean(value: unknown, hideIn: (text: string) => string): boolean {
  const parts = new Set([value]);
  for (const part of parts) {
    if (parts.size > MAX_PARTS) return false;
    if (part instanceof Uint8Array) parts.add(new TextDecoder().decode(part));
    else if (part instanceof URL) parts.add(part.href);
    else if (typeof part === "string" && hideIn(part) !== part) return false;
    else if (typeof part === "object" && part !== null) {
      // The frames of a stack are only the names of functions and files.
      if (part instanceof Error) parts.add(part.stack?.replace(/\n +at .*/g, ""));
      if (part instanceof Map || part instanceof Set || part instanceof Headers) parts.add([...part]);
      for (const name of Reflect.ownKeys(part)) {
        if (name !== "stack") parts.add(Object.getOwnPropertyDescriptor(part, name)?.value);
      }
    }
  }
  return true;
}

/** A failure as an error of ours, with no credential in its message or its cause. */
export function safeError(error: unknown, credentials: readonly Credential[]): Error {
  const pattern = patternOf(credentials);
  const hideIn = (text: string): string => text.replace(pattern, "***");
  if (error instanceof ParameterSourceError) {
    if (isClean(error, hideIn)) return error;
    const [message, cause] = [hideIn(error.message), isClean(error.cause, hideIn) ? error.cause : undefined];
    if (error.code === "USAGE") return new ParameterSourceError("USAGE", message);
    return new (error.code === "INVALID" ? InvalidParameterError : SourceError)(message, { cause });
  }
  // A parser quotes its input, as `JSON.parse` does.
  if ((error as Error | undefined)?.name === "SyntaxError") return new SourceError("the answer could not be parsed");
  // No one has chosen these words, so whatever looks like a secret goes too.
  const maskIn = (text: string): string => mask(hideIn(text));
  const message = messageOf(error);
  const cause = isClean([error, message], maskIn) ? error : undefined;
  return new SourceError(shorten(maskIn(message), 300), { cause });
}
