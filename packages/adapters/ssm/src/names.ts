import { ParameterSourceError } from "@parameter-source/core";

const MAX_LENGTH = 1011;
const PARAMETER = /^(?:(?:\/[\w.-]+){1,15}|[\w.-]+)$/;
const SECRET_REFERENCE = /^\/aws\/reference\/secretsmanager\/[\w/+=.@!-]+$/;
/** No one can create these, and asking for one may fail a whole call. */
const RESERVED = /^\/?(?:ssm|aws(?!\/(?:reference|service)\/))/i;
const ARN_HEAD = /^arn:[\w-]+:ssm:[\w-]+:\d*:parameter(?=\/)/;

/** How keys become names. */
export function namer(prefix: string, separator: string): (key: string) => string {
  if (!/^[\w./-]+$/.test(separator)) {
    throw new ParameterSourceError("USAGE", "separator may hold only letters, digits and / _ . -");
  }
  const isPath = separator.includes("/") || prefix.includes("/");
  const root = isPath ? prefix.replace(/\/$/, "") : prefix;
  const head = isPath ? `${root}/` : root && root + separator;
  if (root && !(canExist(`${head}x`) && !root.includes(":"))) {
    throw new ParameterSourceError(
      "USAGE",
      "prefix must be a path like /shop/prod, of letters, digits and _ . -, that does not start with aws or ssm",
    );
  }
  return (key) => {
    if (key.startsWith("/") || key.startsWith("arn:")) return key;
    // The dots of a label stay.
    return key ? head + key.replace(/^[^:]*/, (path) => path.replaceAll(".", separator)) : root;
  };
}

/** A name without its ARN and its selector, and always with a leading slash, since `x` and `/x` are one parameter. */
function pathOf(name: string): string {
  return name.replace(ARN_HEAD, "").replace(/:.*/s, "").replace(/^\/?/, "/");
}

/** Whether SSM could hold something of this name. */
export function canExist(name: string): boolean {
  const [path = "", selector = "1", ...rest] = name.replace(ARN_HEAD, "").split(":");
  const isPath = SECRET_REFERENCE.test(path) || (PARAMETER.test(path) && !RESERVED.test(path));
  return isPath && path.length <= MAX_LENGTH && /^[\w.-]+$/.test(selector) && rest.length === 0;
}

/** A version, a label or an ARN says that the parameter exists, so its absence is a mistake. */
export function isPinned(name: string): boolean {
  return name.includes(":");
}

/** What an answer is matched by. A Secrets Manager reference may be answered under the secret's own name. */
export function identityOf(name: string): string {
  return pathOf(name).replace(/^\/aws\/reference\/secretsmanager\/+/, "/");
}

export function isSecretReference(name: string): boolean {
  return SECRET_REFERENCE.test(pathOf(name));
}
