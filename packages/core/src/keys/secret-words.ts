// Each list of rules is made when it is used, so that importing the library compiles none of them.

/** Words that say that a value is a secret. */
const secretWord = (): RegExp =>
  /pass(word|wd|phrase)|secret|credential|(token|pwd)s?\b|\b((db)?pass|auth|authorization|dsn)\b|keys?( v)?$/;

/** Words that often do. */
const likely = (): RegExp[] => [
  // Anywhere in a name.
  /\b(pw|pswd?|pass?w(or[dt])?|creds?|psk|salts?|pepper|hmac|bearer|mnemonic|keytab|webhook ur[il])\b/,
  /(api|priv|private|access|signing|encryption|master|license) ?key/,
  /\b(?<!public )key (?!store|vault|space|serial|deserial|convert|value|id\b)/,
  // At its end.
  /\b(pin|sig|signature|cookie|jwt|pat|private|webhook|masterauth|otlp (\w+ )?headers)$/,
  /(pw|(?<!by|com)pass|(pass|pin |access |recovery )codes?|(otp|mfa) seed|seed phrase|cookie value)$/,
];

/** Names of a fact about a secret, or of something else by the same word. */
const harmless = (): RegExp[] => [
  // How it is used.
  /\b(enabled?|disabled?|required|type|mode|method|policy|algorithm|format|version|level|scopes?|prefix|separator)$/,
  // How long, and how many.
  /\b(ttl|timeout|interval|lifetime|validity|rotation|expir\w+|age)( (in|ms|secs|seconds|minutes|hours|days))*$/,
  /\b(length|size|limit|count|cost|rounds|retries|attempts|rate|budget)$/,
  // Where it is, and whose.
  /\b(file|dir|(user)?name|alias|field|port|endpoint|region|arn|issuer|audience|(client|tenant) id|(key|token) header|auth source)$/,
  // An address may be the secret itself.
  /\b(ur[il]|path)$(?<!(secret|webhook|otp).*)/,
  // `auth.host` is a host, but `PASSWORD_HOST` may be the host's password.
  /\b(host|domain|provider|backend|strategy|realm|user|email)$(?<!(secret|pass|pw|key|token|cred|salt).*)/,
  // Other tokens, and other keys.
  /\b((max|min|num)\b.{0,20} tokens|(input|output) tokens|tokens per \w+|(public|sort|partition) key)$/,
];

/** `apiKey`, `API_KEY` and `api-key` are all `api key`. */
export function wordsOf(name: string): string {
  const spaced = name.replace(/[a-z](?=[A-Z])|[A-Z](?=[A-Z][a-z])/g, "$& ");
  return spaced
    .toLowerCase()
    .replace(/[^a-z]+/g, " ")
    .trim();
}

/** Whether a name has a word like password or token in it, whatever else it has. */
export function hasSecretWord(name: string): boolean {
  return secretWord().test(wordsOf(name));
}

/** Whether a name explains a random value: `GIT_SHA`, `clientId`. */
export function namesIdentifier(name: string): boolean {
  return (
    /\b((?<!session )ids?|sha|commit|revision|release|version|digest|checksum|fingerprint|image|public key)$/.test(
      wordsOf(name),
    ) && !/secret|token|pass/i.test(name)
  );
}

/** Whether a name suggests a secret: `db.password`, `DB_PW`, `API_KEY_PROD`, but not `author` or `token.ttl`. */
export function looksSecret(name: string): boolean {
  const words = wordsOf(name);
  const fits = (rule: RegExp): boolean => rule.test(words);
  return (fits(secretWord()) || likely().some(fits)) && !harmless().some(fits);
}

/** Whether an option on a command line may take a secret. Options are terse, so a part of a word counts. */
export function namesSecretOption(name: string): boolean {
  return /pass|pwd|secret|token|key$/i.test(name);
}

/** Whether these words name a collection of secrets, like `api keys`. */
export function namesSecrets(words: string): boolean {
  return /\b(?:secrets?|passwords|credentials|tokens|keys)$/.test(words);
}
