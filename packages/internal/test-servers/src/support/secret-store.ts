import { AwsError, REGION } from "./aws-stand-in.ts";

const ARN_HEAD = `arn:aws:secretsmanager:${REGION}:123456789012:secret:`;
const ARN_TAIL = "-a1B2c3";

/** A function gives the value anew for each call, as if the secret were rotated between any two. */
type Value = string | Buffer | (() => string);

/** Like AWS, it takes a hyphen and six characters for the end of a complete ARN, even where they are the name's own. */
function nameInArn(arn: string): string {
  const name = arn.slice(ARN_HEAD.length);
  if (name.endsWith(ARN_TAIL)) return name.slice(0, -ARN_TAIL.length);
  return /-[a-zA-Z\d]{6}$/.test(name) ? "no-such-arn" : name;
}

/** The data behind the Secrets Manager stand-in, and the rules of GetSecretValue. */
export class SecretStore {
  /** Names that are denied, whether they exist or not. */
  readonly denied = new Set<string>();
  readonly #secrets = new Map<string, Record<string, Value | undefined>>();

  /** Makes a value the current one, and the current one the previous. Gives the secret's ARN. */
  put(name: string, value: Value): string {
    this.#secrets.set(name, { AWSCURRENT: value, AWSPREVIOUS: this.#secrets.get(name)?.AWSCURRENT });
    return ARN_HEAD + name + ARN_TAIL;
  }

  getSecretValue(id: string, stage: string | undefined, isInRegion: boolean): object {
    const Name = id.startsWith(ARN_HEAD) ? nameInArn(id) : id;
    if (!/^[\w/+=.@!-]{1,512}$/.test(Name)) throw new AwsError("ValidationException", "the name is malformed");
    if (this.denied.has(Name)) {
      const message = `the user is not authorized to perform: secretsmanager:GetSecretValue on resource: ${id}`;
      throw new AwsError("AccessDeniedException", message);
    }
    const stored = isInRegion ? this.#secrets.get(Name)?.[stage ?? "AWSCURRENT"] : undefined;
    if (stored === undefined) throw new AwsError("ResourceNotFoundException", "no such secret, or no such stage");
    const value = typeof stored === "function" ? stored() : stored;
    const content = typeof value === "string" ? { SecretString: value } : { SecretBinary: value.toString("base64") };
    return { Name, ARN: ARN_HEAD + Name + ARN_TAIL, ...content };
  }
}
