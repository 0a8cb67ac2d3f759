import { AwsError, REGION } from "./aws-stand-in.ts";

export interface Version {
  readonly value: string;
  readonly type?: "String" | "StringList" | "SecureString";
  readonly labels?: readonly string[];
}

/** A call of GetParametersByPath. */
export interface Listing {
  readonly Path: string;
  readonly Recursive?: boolean;
  readonly WithDecryption?: boolean;
  readonly NextToken?: string;
}

const PAGE_SIZE = 10;
const ARN_HEAD = `arn:aws:ssm:${REGION}:123456789012:parameter`;
const NAME = /^(?:(?:\/[\w.-]+){1,15}|[\w.-]+|\/aws\/reference\/secretsmanager\/[\w/+=.@-]+)$/;

/** The data behind the SSM stand-in, and the rules of reading it. */
export class ParameterStore {
  /** Names for which a whole call is denied, whether they exist or not, and paths that may not be listed. */
  readonly denied = new Set<string>();
  readonly #versions = new Map<string, Version[]>();

  /** Adds a version of a parameter, and gives the parameter's ARN. */
  put(name: string, value: string, options: Omit<Version, "value"> = {}): string {
    this.#versions.set(name, [...(this.#versions.get(name) ?? []), { value, ...options }]);
    return ARN_HEAD + name;
  }

  delete(name: string): void {
    this.#versions.delete(name);
  }

  getParameters(names: readonly string[], decrypt: boolean, isInRegion: boolean): object {
    if (names.length < 1 || names.length > 10) {
      throw new AwsError("ValidationException", "Names must hold 1 to 10 names");
    }
    const replies = [...new Set(names)].sort().map((asked) => ({ asked, parameter: this.#get(asked, decrypt) }));
    const found = replies.filter(({ parameter }) => parameter && isInRegion);
    return {
      Parameters: found.map(({ parameter }) => parameter),
      InvalidParameters: replies.filter((reply) => !found.includes(reply)).map(({ asked }) => asked),
    };
  }

  /** Like AWS, it checks the path alone, and its pages may be short or empty: they are cut before they are filtered. */
  getParametersByPath({ Path, Recursive, NextToken }: Listing, isInRegion: boolean): object {
    if (!/^(?:(?:\/[\w.-]+){1,15}|\/)$/.test(Path)) throw new AwsError("ValidationException", "the path is malformed");
    this.#authorize("GetParametersByPath", Path);
    const head = Path.replace(/\/?$/, "/");
    const all = isInRegion ? [...this.#versions.keys()] : [];
    const start = Number(NextToken ?? 0);
    const names = all
      .slice(start, start + PAGE_SIZE)
      .filter((name) => name.startsWith(head) && (Recursive || !name.includes("/", head.length)));
    return {
      Parameters: names.map((Name) => ({ Name, Value: this.#versions.get(Name)?.at(-1)?.value })),
      NextToken: start + PAGE_SIZE < all.length ? String(start + PAGE_SIZE) : undefined,
    };
  }

  #authorize(action: string, path: string): void {
    if (!this.denied.has(path)) return;
    const message = `the user is not authorized to perform ssm:${action} on ${ARN_HEAD}${path}`;
    throw new AwsError("AccessDeniedException", message);
  }

  #get(asked: string, decrypt: boolean): object | undefined {
    const [name = "", selector] = asked.trim().replace(ARN_HEAD, "").split(":");
    if (!NAME.test(name)) throw new AwsError("ValidationException", "a parameter name is malformed");
    const path = name.startsWith("/") ? name : `/${name}`;
    this.#authorize("GetParameters", path);
    const versions = this.#versions.get(path) ?? [];
    const index = versions.findLastIndex(
      ({ labels }, at) => !selector || selector === `${at + 1}` || labels?.includes(selector),
    );
    const { value, type = "String" } = versions[index] ?? {};
    if (value === undefined) return undefined;
    const Value = type === "SecureString" && !decrypt ? "AQICAHciphertext" : value;
    return {
      Name: name,
      ARN: ARN_HEAD + path,
      Type: type,
      Value,
      Version: index + 1,
      Selector: selector && `:${selector}`,
    };
  }
}
