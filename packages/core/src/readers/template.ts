import { refuse } from "../errors/refusal.ts";
import { MAX_DEPTH } from "../support/limits.ts";

/** Text with references in it. */
export type Template = (string | Reference)[];

/** `${key}` or `${key:fallback}`. */
export interface Reference {
  readonly key: Template;
  fallback?: Template;
  /** It is a whole field of the text, as in `user:${X}@host`, and so is no chance part of a password. */
  standsAlone?: boolean;
}

export const LITERAL_HINT = "write $${ for a literal ${";

export function parseTemplate(text: string): Template {
  const whole: Template = [];
  const open: { reference: Reference; braces: number; start: number }[] = [];
  for (const { 0: token, index } of text.matchAll(/\$?\$\{|[{}:$]|[^{}:$]+/g)) {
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
    } else if (token === ":" && current && !current.reference.fallback) {
      current.reference.fallback = [];
    } else if (token === "}" && current?.braces === 0) {
      current.reference.standsAlone = /^[\s:/=@,;&?]*$/.test(text.charAt(current.start - 1) + text.charAt(index + 1));
      open.pop();
    } else {
      if (current) current.braces += token === "}" ? -1 : Number(token.endsWith("{"));
      template.push(token === "$${" ? "${" : token);
    }
  }
  return open.length > 0 ? refuse("has a ${ that is never closed", LITERAL_HINT) : whole;
}

export function refuseDepth(): never {
  return refuse(`has references nested more than ${MAX_DEPTH} deep`);
}
