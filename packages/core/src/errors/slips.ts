// Slips that spoil a value of any type, and that its writer does not see as part of it.

/** One pair of quotes around it all, as `docker --env-file` leaves them. */
export const QUOTED = /^(?:"[^"]*"|'[^']*'|[\u2018\u201c\u201e][^\u201c\u201d]*[\u2019\u201c\u201d])$/;

/** `a # b`, but not `Disk #2` or `Disk # 2`. */
export const COMMENT = /\s#\s(?!\d+(?:[/\\]|$))|\s\s#/;

/** What comes along with copied text. The joiners are letters in Persian and in emoji, so they count only at the end. */
export const INVISIBLE = /[\xad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]|[\u200c\u200d]$/;

/** `${name}`, `$(NAME)`, `$DB_NAME` or `:$PW@`, but not `?$top=5`, `/$LATEST` or `pa$$word`. */
export const PLACEHOLDER = /\$[{(][\w.-]+[:})]|^\$[A-Z]|[/:=]\$[A-Z]{2,}(_[A-Z]|@)|:<\w+>@/;

export const COMMENT_HINT = "the # comment is part of the value: put it on a line of its own";
export const PLACEHOLDER_HINT = "fill in the placeholder, or write it like ${NAME} and use withInterpolation()";

const SLIPS: readonly (readonly [RegExp, string])[] = [
  [QUOTED, "the quotes are part of the value: remove them"],
  [COMMENT, COMMENT_HINT],
  [INVISIBLE, "it holds an invisible character: type it again"],
  [PLACEHOLDER, PLACEHOLDER_HINT],
  [/^(tcp|udp):\/\/[\d.]+:\d+$/, "it is a Kubernetes service link: rename the key, or set enableServiceLinks: false"],
];

/** The advice for the first slip in a text, if it has one. */
export function slipIn(text: string): string | undefined {
  return SLIPS.find(([shape]) => shape.test(text))?.[1];
}
