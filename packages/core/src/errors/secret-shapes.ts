/** Hides what has the shape of a key or a token, whatever it is called. */
export function maskShapes(text: string): string {
  // Each hides what follows its first group.
  const shapes = [
    // A private key.
    /(PRIVATE KEY[ A-Z]{0,6}-----).+/gs,
    // The value of an Authorization header.
    /\b(Bearer |Basic (?=\S{0,99}[=\d]))[\w.+/=-]{6,}/g,
    // A token or a password's hash, by its maker's prefix.
    /\b([sr]k_(?:live|test)_|sk-|gh[pousr]_|github_pat_|glpat-|xox\w-|whsec_|AKIA|AIza|eyJ|2[aby]\$|argon2\w*\$)[\w.+/$=,-]{12,}/g,
    // The path of a webhook.
    /(:\/\/\S{0,60}?hooks?\b[\w.]{0,40}\/)[^\s"]{16,}/g,
    // A password where the port belongs, because `@host` was forgotten.
    /(:\/\/[\w.%-]*:)(?!\d{1,5}(?![\w!$*-])|\$\{)[^\s"]+/g,
    // The same where it starts with too few digits for a database's port.
    /((?:sql|gres|db):\/\/[\w.%-]*:)(?=\d{1,3}[/?#])[^\s"]+/g,
    // A password on a command line, and a key that a query calls something else.
    /(--(?:\w+-)?(?:password|token|secret) |mysql.{0,60}? -p|curl.{0,99}? -u |[?&](?:code|appid)=(?=[^&]{12}))[^\s"]+/g,
  ];
  return shapes.reduce((rest, shape) => rest.replace(shape, "$1***"), text);
}

/** Words have a few changes between capitals, small letters and digits. Random text has one in every few characters. */
function isRandom(run: string): boolean {
  const changes = run.match(/[a-z](?=[A-Z](?![a-z]{2}))|[a-zA-Z](?=\d)|\d(?=[a-zA-Z])/g)?.length ?? 0;
  return run.length >= 20 && changes * 5 > run.length;
}

function maskRandom(word: string): string {
  // A host, a UUID and a file's path are no secrets, though a part of the path may be one.
  const rest = word.slice(0, 500).replace(/^:.*|[\da-f]{8}-[\da-f-]{27}/i, "");
  const mayBeBase64 = /^(?!\/).*[A-Z]/.test(rest);
  return (mayBeBase64 && isRandom(rest)) || rest.split(/[\W_]/).some(isRandom) ? "***" : word;
}

export function maskRandomRuns(text: string): string {
  return text.replace(/:\/\/[\w.:@*-]*\/?|[\w.+/-]{20,}/g, maskRandom);
}
