import { refuse } from "../errors/refusal.ts";
import { MAX_DEPTH } from "../support/limits.ts";

/** The options of `withInterpolation` that say what a text means. */
export interface Syntax {
  readonly isShell: boolean;
  readonly isUnbraced: boolean;
  readonly omitsUnresolved: boolean;
}

/** Text with references in it. */
export type Template = (string | Reference)[];

/** `${key}`, `${key:fallback}` or `$NAME`. */
export interface Reference {
  readonly key: Template;
  fallback?: Template;
  /** It is a whole field of the text, as in `user:${X}@host`, and so is no chance part of a password. */
  standsAlone?: boolean;
  readonly isUnbraced?: boolean;
}

export const LITERAL_HINT = "write $${ for a literal ${";

const TOKEN = /\$?\$\{|[{}:$]|[^{}:$]+/g;
const UNBRACED_TOKEN = /\\\$\{?|\$_*[A-Z][A-Z\d_]*(?!\w)|\$?\$\{|[{}:$\\]|[^{}:$\\]+/g;
const UNBRACED_NAME = /^\$\w/;
const SHELL_FORM = /^([A-Z_][A-Z\d_]*)([-+?=])(.*)$/s;

export function mayRefer(text: string, { isUnbraced }: Syntax): boolean {
  return text.includes(isUnbraced ? "$" : "${");
}

export function isWrittenOut(template: Template): boolean {
  return template.every((piece) => typeof piece === "string");
}

function tokensOf(text: string, { isUnbraced }: Syntax): Iterable<RegExpExecArray> {
  return text.matchAll(isUnbraced ? UNBRACED_TOKEN : TOKEN);
}

function isField(text: string, start: number, end: number): boolean {
  return /^[\s:/=@,;&?]*$/.test(text.charAt(start - 1) + text.charAt(end));
}

export function parseTemplate(text: string, syntax: Syntax): Template {
  const whole: Template = [];
  const open: { reference: Reference; braces: number; start: number }[] = [];
  for (const { 0: token, index } of tokensOf(text, syntax)) {
    const current = open.at(-1);
    const template = current ? (current.reference.fallback ?? current.reference.key) : whole;
    if (token === "${") {
      // An ARN's own colons would start a default, and it would read as the key `arn`.
      if (text.startsWith("arn:", index + 2)) {
        refuse("refers to an ARN", "a colon starts a default, so a reference cannot hold one");
      }
      const reference: Reference = { key: [] };
      template.push(reference);
      if (open.push({ reference, braces: 0, start: index }) > MAX_DEPTH) refuseDepth();
    } else if (UNBRACED_NAME.test(token)) {
      // A password may well be `$` and one word.
      const standsAlone = token.includes("_") && isField(text, index, index + token.length);
      template.push({ key: [token.slice(1)], standsAlone, isUnbraced: true });
    } else if (token === ":" && current && !current.reference.fallback) {
      current.reference.fallback = [];
    } else if (token === "}" && current?.braces === 0) {
      current.reference.standsAlone = isField(text, current.start, index + 1);
      open.pop();
    } else {
      if (current) current.braces += token === "}" ? -1 : Number(token.endsWith("{"));
      template.push(token === "$${" || token.startsWith("\\$") ? token.slice(1) : token);
    }
  }
  return open.length > 0 ? refuse("has a ${ that is never closed", LITERAL_HINT) : whole;
}

/** A reference like `${A-x}` as the shell reads it, with any colon as a part of the word. */
export function shellFormOf({ key, fallback }: Reference): { name: string; sign: string; word: Template } | undefined {
  const [first, ...rest] = key;
  const [, name, sign = "", start = ""] = (typeof first === "string" && SHELL_FORM.exec(first)) || [];
  return name ? { name, sign, word: [start, ...rest, ...(fallback ? [":", ...fallback] : [])] } : undefined;
}

/** The sign and the word of a reference like `${A:-x}`, if its default starts with one of the shell's signs. */
export function colonFormOf({ fallback = [] }: Reference): { sign: string; word: Template } | undefined {
  const [first, ...rest] = fallback;
  const [, sign, start = ""] = (typeof first === "string" && /^([-+?=])(.*)$/s.exec(first)) || [];
  return sign ? { sign, word: [start, ...rest] } : undefined;
}

/** The keys that a text names, even if it is malformed. One that is put together from others cannot be told. */
export function namesIn(text: string, syntax: Syntax): string[] {
  const tokens = Array.from(tokensOf(text, syntax), ([token]) => token);
  return tokens.flatMap((token, index) => {
    if (UNBRACED_NAME.test(token)) return token.slice(1);
    if (token !== "${") return [];
    const [name = "", end] = tokens.slice(index + 1, index + 3);
    const short = syntax.isShell && SHELL_FORM.exec(name)?.[1];
    return [(end === ":" || end === "}") && /^[^{}:$]/.test(name) && name.trim(), short].flatMap((key) => key || []);
  });
}

export function refuseDepth(): never {
  return refuse(`has references nested more than ${MAX_DEPTH} deep`);
}
