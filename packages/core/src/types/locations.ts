import { usageError } from "../errors/errors.ts";
import { refuse } from "../errors/refusal.ts";
import { COMMENT_HINT, hasComment, hasInvisible, hasPlaceholder, isQuoted, PLACEHOLDER_HINT } from "../errors/slips.ts";
import { checkKnownOptions, checkNoOptions } from "../support/options.ts";
import { type HostAndPort, toHostAndPort } from "../values/host-and-port.ts";
import { textToParse } from "../values/text.ts";
import { define, type ModifiableType, meansQuotes } from "./type.ts";

/** Limits on a URL or URI. */
export interface SchemeOptions {
  /** The schemes that it may have, like `["https"]`. */
  readonly protocols?: readonly string[] | undefined;
}

const URL_HINT = "write it with its scheme and //, like https://example.com/path";
const URI_HINT = "for a relative path, several hosts or none, read it with t.uri({ protocols })";

/** A host, with or without a port: `db`, `db:5432`, `[::1]:80`. */
export function hostAndPort(options: {
  readonly defaultPort: number;
}): ModifiableType<HostAndPort & { readonly port: number }, HostAndPort>;
export function hostAndPort(options?: { readonly defaultPort?: number | undefined }): ModifiableType<HostAndPort>;
export function hostAndPort(options?: { readonly defaultPort?: number | undefined }): ModifiableType<HostAndPort> {
  checkKnownOptions(options, "t.hostAndPort({ defaultPort: 80 })");
  const port = options?.defaultPort;
  if (port !== undefined && port !== (port & 0xffff)) throw usageError("defaultPort must be from 0 to 65535");
  return define({ kind: "hostAndPort", convert: (raw) => toHostAndPort(raw, port) });
}

function hasControl(text: string): boolean {
  return /[^ -~\xa0-\uffff]/.test(text);
}

/** What the URL parser would drop or mend without a word. */
function hasStray(text: string): boolean {
  return /[\s\\]/.test(text) || hasControl(text) || hasInvisible(text);
}

function refuseUrl(hint: string): never {
  return refuse("is not a URL", hint);
}

/** The host and port, as they were written. The URL parser would take a placeholder or a second URL for them. */
function hostIn(text: string): string {
  const authority = /^[^:]*:\/*([^/?#]*)/.exec(text)?.[1] ?? "";
  const host = authority.slice(authority.lastIndexOf("@") + 1);
  if (hasPlaceholder(text) || /(^[^:]*|:)\$.|[{}]/.test(host))
    refuse("has a placeholder like ${NAME}", PLACEHOLDER_HINT);
  return host;
}

function parseUrl(text: string): URL {
  if (hasStray(text)) refuseUrl("write a blank as %20 and a backslash as %5C");
  const host = hostIn(text);
  // It takes quadratic time over a long host.
  if (host.length > 2000) refuseUrl("its host is too long");
  if (/[,;][\w+.-]+:$/.test(host)) refuse("is more than one URL", "write one, or read them with t.list");
  // In `db://app:12#34@host` it takes `app:12` for the host, and it makes `file:./a` absolute.
  const isMisread = /^(?!https?:)[^/]*\/\/[^/?#@:]*:\d*[/?#].*@|^file:(?!\/|[a-z]:)/i.test(text);
  try {
    if (!isMisread) return new URL(text);
  } catch {
    // The native error holds the whole input, password included.
  }
  if (!text.includes("://")) refuseUrl(/^file:/i.test(text) ? URI_HINT : URL_HINT);
  if (/^[^/]*\/\/[^/?#]*[/?#].*@/.test(text)) refuseUrl("in a password, write / as %2F, # as %23 and ? as %3F");
  const isDriversOwn = /[,;(]/.test(host) || /@[/?:]/.test(text);
  return refuseUrl(isDriversOwn ? URI_HINT : "it takes one host, and a port up to 65535");
}

function schemesOf(options: SchemeOptions | undefined, kind: string): string[] | undefined {
  const example = `t.${kind}({ protocols: ["https"] })`;
  checkKnownOptions(options, example);
  const protocols = options?.protocols;
  if (protocols && !Array.isArray(protocols)) throw usageError(`protocols must be a list, like ${example}`);
  return protocols?.map((protocol) => protocol.toLowerCase().replace(/:$/, ""));
}

/** Whether the scheme is one that was asked for, if any were. */
function hasScheme(text: string, protocols: readonly string[] | undefined): boolean | undefined {
  return protocols?.some((protocol) => text.toLowerCase().startsWith(`${protocol}:`));
}

function refuseScheme(schemes: string | undefined): never {
  return refuse("has the wrong scheme", `the scheme must be ${schemes}`);
}

/** An absolute URL. `protocols`, like `["https"]`, limits its scheme. */
export function url(options?: SchemeOptions): ModifiableType<URL> {
  const protocols = schemesOf(options, "url");
  const constraint = protocols?.join(" or ");
  return define({
    kind: "url",
    constraint,
    convert(raw, context) {
      const text = textToParse(raw, "a URL", URL_HINT);
      const value = parseUrl(text);
      const isListed = hasScheme(text, protocols);
      // To the parser `localhost:5432` has the scheme `localhost`, and `http:/x` has the host `x`.
      const isWellFormed = value.host
        ? /^[^:]+:\/\/[^/]/.test(text)
        : isListed || /^(mailto:|([\w+.-]+:)+\/\/|file:\/)/i.test(text);
      if (!isWellFormed) refuseUrl(/^(sqlite|jdbc|urn)/.test(text) ? URI_HINT : URL_HINT);
      if (text.includes("{") && value.pathname.includes("%7B"))
        context.warn?.("has its braces percent-encoded", "read a template with t.string()");
      return isListed === false ? refuseScheme(constraint) : value;
    },
  });
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** The text without what drivers and browsers take unescaped in a query: JSON as a value, `|` and `^`. */
function withPlainQuery(text: string): string {
  return text.replace(/\?[^#]*/, (query) =>
    query
      .replace(/(?<==)[^&]+/g, (value) => (isJson(value) && value === value.trim() ? "" : value))
      .replace(/[|^]/g, ""),
  );
}

/** A URI, absolute or relative, as text: `urn:isbn:1`, `../a?b`. With `protocols`, it must have one of those schemes. */
export function uri(options?: SchemeOptions): ModifiableType<string> {
  const protocols = schemesOf(options, "uri");
  const constraint = protocols?.join(" or ");
  const hint = "write it like urn:isbn:1, and escape blanks and the like: %20";
  return define({
    kind: "uri",
    constraint,
    convert(raw, context) {
      const text = textToParse(raw, "a URI", hint);
      const plain = withPlainQuery(text);
      const isSpoilt = hasStray(plain) || hasControl(text) || hasInvisible(text) || isQuoted(text);
      if (isSpoilt || /[<>"{}|^`]|%(?![\da-f]{2})|^:/i.test(plain)) refuse("is not a URI", hint);
      if (text.includes("://")) hostIn(text);
      const isListed = hasScheme(text, protocols);
      if (!protocols && /^(?!tel:|sms:)[\w.-]+:\d{2,5}(\/|$)/i.test(text))
        context.warn?.("has a host and a port where its scheme should be", URL_HINT);
      return isListed === false ? refuseScheme(constraint) : text;
    },
  });
}

/** A file path, as text. It is neither resolved nor checked for existence. */
export function path(...none: []): ModifiableType<string> {
  checkNoOptions(none);
  return define({
    kind: "path",
    convert(raw, context) {
      const { notes } = context;
      if (notes?.badEscape) refuse(notes.badEscape.problem, notes.badEscape.hint);
      const text = textToParse(raw, "a path");
      const isSpoilt =
        (isQuoted(text) && !meansQuotes(context)) ||
        (notes?.mayHoldComment && hasComment(text)) ||
        hasInvisible(`${text[0]}${text.at(-1)}`);
      if (isSpoilt) refuse("is not a path");
      if (notes?.mayHoldComment && /\s#[^\d\s]/.test(text)) context.warn?.("keeps its comment", COMMENT_HINT);
      // `\temp` in a .properties file is a tab and `emp`, which must not pass for a blank and a path.
      if (!hasControl(text) && !/^[\t\n\r\f][a-z]/.test(String(raw))) return text;
      const hint = "where a backslash is an escape, C:\\temp holds a tab: write C:/temp";
      return refuse("is not a path: it holds a control character", hint);
    },
  });
}
