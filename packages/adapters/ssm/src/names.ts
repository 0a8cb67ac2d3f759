import { ParameterSourceError } from "@parameter-source/core";
import type { KeySpelling } from "@parameter-source/core/keys";

const MAX_LENGTH = 1011;
const PARAMETER = /^(?:(?:\/[\w.-]+){1,15}|[\w.-]+)$/;
const SECRET_REFERENCE = /^\/aws\/reference\/secretsmanager\/[\w/+=.@!-]+$/;
/** No one can create these, and asking for one may fail a whole call. */
const RESERVED = /^\/?(?:ssm|aws(?!\/(?:reference|service)\/))/i;
const ARN_HEAD = /^arn:[\w-]+:ssm:[\w-]+:\d*:parameter(?=\/)/;

/** A level with a dot in it stands in brackets: `hosts[example.com].port`. So does the first after a full name. */
const DOTTED_LEVEL = /\[([\w-]*\.[\w.-]*)\](?=$|[.[])/;
const FULL_NAME_AND_LEVEL = /^(\/[^[]*\[[\w.-]+)\]($|[.[].*)/s;

/** The parameters that may be beneath a key. */
export interface Branch {
  /** The path to list. */
  readonly path: string;
  /** Whether to list more than the path's own children. */
  readonly isDeep: boolean;
}

/** How keys become names, and names keys. */
export class Naming implements KeySpelling {
  readonly #separator: string;
  readonly #root: string;
  /** What goes before every key. */
  readonly #head: string;

  constructor(prefix: string, separator: string) {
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
    this.#separator = separator;
    this.#root = root;
    this.#head = head;
  }

  nameOf(key: string): string {
    if (key.startsWith("arn:")) return key;
    if (key.startsWith("/")) {
      return key.replace(
        FULL_NAME_AND_LEVEL,
        (_, start, rest) => start.replace("[", this.#separator) + this.#separated(rest),
      );
    }
    if (!key) return this.#root;
    // The head ends in a separator already.
    return this.#head + this.#separated(key).slice(key.search(DOTTED_LEVEL) === 0 ? this.#separator.length : 0);
  }

  keyOf(name: string, parent = ""): string | undefined {
    const start = pathOf(this.#startOf(this.nameOf(parent)));
    if (!pathOf(name).startsWith(start)) return undefined;
    return pathOf(name).slice(start.length).split(this.#separator).reduce(withLevel, parent);
  }

  /** `undefined` where SSM can hold nothing beneath the name. */
  branchAt(name: string): Branch | undefined {
    const start = this.#startOf(name);
    if (!canExist(`${start}x`) || isPinned(start) || isSecretReference(`${start}x`)) return undefined;
    const path = start.slice(0, Math.max(start.lastIndexOf("/"), 0)) || "/";
    return { path, isDeep: path !== "/" || this.#separator.includes("/") };
  }

  /** What the names beneath a name start with. */
  #startOf(name: string): string {
    return name === this.#root ? this.#head : name + this.#separator;
  }

  #separated(key: string): string {
    // The dots of a label stay.
    return key.replace(/^[^:]*/, (path) =>
      path
        .split(DOTTED_LEVEL)
        .map((part, index) => (index % 2 ? this.#separator + part : part.replaceAll(".", this.#separator)))
        .join(""),
    );
  }
}

function withLevel(key: string, level: string): string {
  // In a full name, a dot is no separator until a bracket has ended the name.
  if (level.includes(".") || /^\/[^[]*$/.test(key)) return `${key}[${level}]`;
  return key ? `${key}.${level}` : level;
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

/** Why a name that SSM cannot hold is a mistake, where it was plainly meant for SSM. Any other is just absent. */
export function mistakeIn(name: string): string | undefined {
  const [, base = "", selector] = /^([^:]*)(:.*)$/s.exec(name.replace(ARN_HEAD, "")) ?? [];
  if (selector && base !== "arn" && canExist(base)) {
    return `the selector ${JSON.stringify(selector)} is not one version or label, like :3 or :stable`;
  }
  const isReference = /^(arn:|\/aws\/reference\/)/.test(name);
  return isReference ? "this is not the ARN of a parameter, or a valid reference to a secret" : undefined;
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
