import { type KeySpelling, keySpelling } from "@parameter-source/core/keys";

/** AWS puts a `!` in the names of the secrets that it manages, like `rds!db-1`. */
const NAME = /^[\w/+=.@!-]{1,512}$/;
const ARN_HEAD = /^arn:[\w-]+:secretsmanager:[\w-]+:\d+:secret:/;

/** Whether Secrets Manager could hold a secret of this name or ARN. */
export function canExist(id: string): boolean {
  return NAME.test(id.replace(ARN_HEAD, ""));
}

/** AWS takes such an end of an ARN for the random one that it adds itself, and so misses a name like `client-secret`. */
export function looksComplete(id: string): boolean {
  return ARN_HEAD.test(id) && /-[a-zA-Z\d]{6}$/.test(id);
}

/** With the prefix `shop/prod`, `db.url` is `shop/prod/db/url`, and the key `""` is `shop/prod`. */
export function spellingOf(prefix: string): KeySpelling {
  const { nameOf, keyOf } = keySpelling({ prefix: prefix.replace(/[^/]$/, "$&/"), separator: "/" });
  // No secret is listed, so a name in brackets need not find its way back, and may hold a slash.
  const levelled = (key: string): string =>
    nameOf(key).replace(
      /(?<!\/)\[([^[\]]*\.[^[\]]*)\]|\[([^[\]]*\.[^[\]]*)\]/g,
      (_, inner, first) => first ?? `/${inner}`,
    );
  return { nameOf: (key) => (key ? levelled(key) : prefix.replace(/\/$/, "")), keyOf };
}
