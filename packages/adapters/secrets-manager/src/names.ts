/** AWS puts a `!` in the names of the secrets that it manages, like `rds!db-1`. */
const NAME = /^[\w/+=.@!-]{1,512}$/;
const ARN_HEAD = /^arn:[\w-]+:secretsmanager:[\w-]+:\d+:secret:/;
/** A dot, or a level that has one and so stands in brackets: `hosts[example.com].port`. */
const STEP = /\[([^[\].]*\.[^[\]]*)\](?=$|[.[])|\./g;

/** Whether Secrets Manager could hold a secret of this name or ARN. */
export function canExist(id: string): boolean {
  return NAME.test(id.replace(ARN_HEAD, ""));
}

/** The secret that holds a key: with the prefix `shop/prod`, `db.url` is `shop/prod/db/url`. */
export function nameOf(prefix: string, key: string): string {
  if (!key) return prefix.replace(/\/$/, "");
  const path = key.replace(STEP, (_, level: string | undefined, at: number) =>
    level && at === 0 ? level : `/${level ?? ""}`,
  );
  return prefix.replace(/[^/]$/, "$&/") + path;
}

/** What is left of a key after `at`, if it is `at` or beneath it. */
export function keyWithin(at: string, key: string): string | undefined {
  if (!at) return key;
  if (key === at || key.startsWith(`${at}.`)) return key.slice(at.length + 1);
  return key.startsWith(`${at}[`) ? key.slice(at.length) : undefined;
}
