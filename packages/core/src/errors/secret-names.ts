/** Words that say that a value is a secret. */
const SECRET_WORD =
  /pass(word|wd|phrase)|secret|credential|(token|pwd)s?\b|\b((db)?pass|auth|authorization|dsn)\b|keys?( v)?$/;

/** Words that often do. */
const LIKELY: readonly RegExp[] = [
  /\b(creds|salts?|psk)\b/,
  /\b(cred|pepper|pin|sig|signature|hmac|mnemonic|bearer|cookie|jwt|pat|webhook( ur[il])?)$/,
  /(api|priv|private|access|signing|encryption|master|license) ?key/,
  /\b(key|pw) (prod|dev|test|stag|live|old|new|base|b\b|hex|pem|data)/,
  /(pw|(?<!by|com)pass|(pass|access |recovery )codes?|otp seed|seed phrase)$/,
];

/** Names of a fact about a secret, or of something else by the same word. */
const HARMLESS: readonly RegExp[] = [
  /\b(enabled?|disabled?|required|type|mode|method|provider|policy|algorithm|issuer|audience|scopes?|prefix)$/,
  /\b(ttl|timeout|interval|lifetime|expir\w+|age|length|size|limit|count|cost|rounds)( (in|ms|seconds|minutes|hours|days))*$/,
  /\b(file|dir|(user)?name|host|port|domain|endpoint|client id)$/,
  // A place may be the secret itself.
  /\b(ur[il]|path)$(?<!(secret|webhook).*)/,
  /\b((max|min|num)\b.{0,20} tokens|tokens per \w+|(public|sort|partition) key)$/,
];

/** Names of what is random by nature, and public. */
const IDENTIFIER =
  /\b((?<!session )ids?|sha|commit|revision|release|version|digest|checksum|fingerprint|image|public key)$/;

/** `apiKey`, `API_KEY` and `api-key` are all `api key`. */
export function wordsOf(name: string): string {
  const spaced = name.replace(/([a-z])(?=[A-Z])|([A-Z])(?=[A-Z][a-z])/g, "$& ");
  return spaced
    .toLowerCase()
    .replace(/[^a-z]+/g, " ")
    .trim();
}

/** Whether a name has a word like password or token in it, whatever else it has. */
export function hasSecretWord(name: string): boolean {
  return SECRET_WORD.test(wordsOf(name));
}

/** Whether a name explains a random value: `GIT_SHA`, `clientId`. */
export function namesIdentifier(name: string): boolean {
  return IDENTIFIER.test(wordsOf(name)) && !/secret|token|pass/i.test(name);
}

/** Whether a name suggests a secret: `db.password`, `DB_PW`, `API_KEY_PROD`, but not `author` or `token.ttl`. */
export function looksSecret(name: string): boolean {
  const words = wordsOf(name);
  const fits = (rule: RegExp): boolean => rule.test(words);
  return (fits(SECRET_WORD) || LIKELY.some(fits)) && !HARMLESS.some(fits);
}
