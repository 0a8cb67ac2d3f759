// Slips that spoil a value of any type, and that its writer does not see as part of it.

/** One pair of quotes around it all, as `docker --env-file` leaves them or a word processor makes them. */
export function isQuoted(text: string): boolean {
  return /^(?:"[^"]*"|'[^']*'|`[^`]*`|[\xab\u2018-\u201e][^\xab\u201c-\u201e]*[\xbb\u2018-\u201e])$/.test(text);
}

/** `a # b`, but not a number that belongs to a name: `Disk #2`, `Disk # 2`, `Invoice # 12.pdf`. */
export function hasComment(text: string): boolean {
  return /\s#+(\s|$)(?!\d+(,|$)|\d.{0,99}([/\\]|\.[a-z]))|\s\s#\D/.test(text);
}

/** What comes along with copied text. The joiners are letters in Persian and in emoji, so they count only at the end. */
export function hasInvisible(text: string): boolean {
  return /[\xad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]|[\u200c\u200d]$/.test(text);
}

/** Not `?$top=5`, `/$LATEST`, `V$SQL_PLAN` or `pa$$word`. */
export function hasPlaceholder(text: string): boolean {
  return (
    // `${name}`, `$(NAME)`, `$DB_NAME`
    /\$[{(][\w.-]+[:})]|^\$[A-Z]|[^A-Z]\$[A-Z][A-Z\d]+_[A-Z]/.test(text) ||
    // A whole user or password: `$PW`, `<password>`, `[YOUR-PASSWORD]`, `{{pw}}`
    /(\/\/|:)(\$[A-Z]{2,}\d?|[<[{]+[\w-]+[>\]}]+)[:@]/.test(text)
  );
}

export const COMMENT_HINT = "the # comment is part of the value: put it on a line of its own";
export const PLACEHOLDER_HINT = "fill in the placeholder, or write it like ${NAME} and use withInterpolation()";

/** The advice for the first slip in a text, if it has one. */
export function slipIn(text: string, forgivesQuotes: boolean): string | undefined {
  if (!forgivesQuotes && isQuoted(text)) return "the quotes are part of the value: remove them";
  if (hasComment(text)) return COMMENT_HINT;
  if (hasInvisible(text)) return "it holds an invisible character: type it again";
  if (hasPlaceholder(text)) return PLACEHOLDER_HINT;
  const isLink = /^(tcp|udp):\/\/([\d.]+|\[.+\]):\d+$/.test(text);
  return isLink ? "it is a Kubernetes service link: rename the key, or set enableServiceLinks: false" : undefined;
}
