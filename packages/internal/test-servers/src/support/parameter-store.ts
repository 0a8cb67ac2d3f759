/** An error as SSM would send it. */
export class AwsError extends Error {
  readonly type: string;

  constructor(type: string, message: string) {
    super(message);
    this.type = type;
  }
}

export interface Version {
  readonly value: string;
  readonly type?: "String" | "StringList" | "SecureString";
  readonly labels?: readonly string[];
}

export const REGION = "eu-west-1";
const ARN_HEAD = `arn:aws:ssm:${REGION}:123456789012:parameter`;
const NAME = /^(?:(?:\/[\w.-]+){1,15}|[\w.-]+|\/aws\/reference\/secretsmanager\/[\w/+=.@-]+)$/;

/** The data behind the SSM stand-in, and the rules of GetParameters. */
export class ParameterStore {
  /** Names for which a whole call is denied, whether they exist or not. */
  readonly denied = new Set<string>();
  readonly #versions = new Map<string, Version[]>();

  /** Adds a version of a parameter, and gives the parameter's ARN. */
  put(name: string, value: string, options: Omit<Version, "value"> = {}): string {
    this.#versions.set(name, [...(this.#versions.get(name) ?? []), { value, ...options }]);
    return ARN_HEAD + name;
  }

  getParameters(names: readonly string[], decrypt: boolean, region: string | undefined): object {
    if (names.length < 1 || names.length > 10) {
      throw new AwsError("ValidationException", "Names must hold 1 to 10 names");
    }
    const replies = [...new Set(names)].sort().map((asked) => ({ asked, parameter: this.#get(asked, decrypt) }));
    const found = replies.filter(({ parameter }) => parameter && region === REGION);
    return {
      Parameters: found.map(({ parameter }) => parameter),
      InvalidParameters: replies.filter((reply) => !found.includes(reply)).map(({ asked }) => asked),
    };
  }

  #get(asked: string, decrypt: boolean): object | undefined {
    const [name = "", selector] = asked.trim().replace(ARN_HEAD, "").split(":");
    if (!NAME.test(name)) throw new AwsError("ValidationException", "a parameter name is malformed");
    const path = name.startsWith("/") ? name : `/${name}`;
    if (this.denied.has(path)) {
      throw new AwsError(
        "AccessDeniedException",
        `the user is not authorized to perform ssm:GetParameters on ${ARN_HEAD}${path}`,
      );
    }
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
