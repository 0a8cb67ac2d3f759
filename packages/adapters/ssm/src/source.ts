import type { SSMClient } from "@aws-sdk/client-ssm";
import {
  AsyncParameterSource,
  batched,
  type Duration,
  type KeyLocation,
  ParameterSourceError,
  type Secret,
  SourceError,
} from "@parameter-source/core";
import { awsNameOf } from "../../../internal/aws/src/failures.ts";
import { AwsService, DEFAULT_TIMEOUT } from "../../../internal/aws/src/service.ts";
import { type Answer, answerFor, distinctCalls, namesIn } from "./answers.ts";
import { canExist, mistakeIn, Naming } from "./names.ts";

/** Which parameters to read, and through which client. */
export interface SsmOptions {
  /** Goes before every key: with `/shop/prod`, `db.url` is `/shop/prod/db/url`. */
  readonly prefix?: string;
  /** Your own client, which is never destroyed. */
  readonly client?: Pick<SSMClient, "send">;
  /** The region of the client that the source makes. By default the SDK finds it, as from `AWS_REGION`. */
  readonly region?: string;
  /** What a key's dots become. `/` by default. */
  readonly separator?: string;
  /** For credentials, calls and retries together. 30 seconds by default. */
  readonly timeout?: Duration | string;
  /** A key that must exist. The wrong region or account makes every key absent with no error; this makes it one. */
  readonly probeKey?: string;
}

const NAMES_PER_CALL = 10;
/** The failures of a whole call that one name may have caused. */
const FAILURE_OF_ONE_NAME = /^(AccessDenied|Validation|InvalidKeyId|KMS|Parameter)/;

/**
 * AWS Systems Manager Parameter Store. Lookups of one tick share calls of `GetParameters`, ten names each.
 *
 * @example await new SsmParameterSource({ prefix: "/shop/prod" }).getSecret("db.password")
 */
export class SsmParameterSource extends AsyncParameterSource {
  override readonly name: string = "AWS SSM";
  readonly #naming: Naming;
  readonly #ssm: AwsService<typeof import("@aws-sdk/client-ssm"), Pick<SSMClient, "send">>;
  readonly #probeName: string | undefined;
  readonly #lookUp: (name: string) => Promise<string | Secret | undefined>;
  readonly #list: (key: string) => Promise<string[] | undefined>;

  constructor(options: SsmOptions = {}) {
    super();
    const { prefix = "", separator = "/", client, region, timeout = DEFAULT_TIMEOUT, probeKey } = options;
    this.#ssm = new AwsService({
      resource: "parameter",
      client,
      region,
      importSdk: () => import("@aws-sdk/client-ssm"),
      createClient: (sdk, config) => new sdk.SSMClient(config),
      log: (message) => this.logAction(message),
    });
    this.#naming = new Naming(prefix, separator);
    this.#probeName = probeKey === undefined ? undefined : this.#naming.nameOf(probeKey);
    if (this.#probeName !== undefined && !canExist(this.#probeName)) {
      throw new ParameterSourceError("USAGE", "probeKey is no name that SSM can hold");
    }
    this.#lookUp = batched((names, signal) => this.#fetch(names, signal), {
      maxSize: NAMES_PER_CALL,
      timeout,
      probeKey: this.#probeName,
    });
    this.#list = batched(async ([key = ""], signal) => [await this.#fetchKeys(key, signal)], { maxSize: 1, timeout });
  }

  override getOptionalObject(key: string): Promise<string | Secret | undefined> {
    const name = this.#naming.nameOf(key);
    if (canExist(name)) return this.#lookUp(name);
    const mistake = mistakeIn(name);
    return mistake ? Promise.reject(new SourceError(mistake)) : Promise.resolve(undefined);
  }

  /** Lists the keys beneath a key, which takes the permission `ssm:GetParametersByPath`. */
  override async keysBeneath(key: string): Promise<string[]> {
    const [keys = []] = await Promise.all([this.#list(key), this.#probeName && this.#lookUp(this.#probeName)]);
    return keys;
  }

  override locate(key: string): KeyLocation {
    return { spelling: this.#naming.nameOf(key) };
  }

  /** Destroys the client, unless it is yours. */
  override async close(): Promise<void> {
    this.#ssm.close();
  }

  async #fetch(names: string[], abortSignal: AbortSignal): Promise<Answer[]> {
    const answers = new Map<string, Answer>();
    const ask = async (Names: string[]): Promise<unknown> => {
      try {
        const result = await this.#ssm.call(abortSignal, (client, { GetParametersCommand }) =>
          client.send(new GetParametersCommand({ Names, WithDecryption: true }), { abortSignal }),
        );
        return Names.map((name) => answers.set(name, answerFor(name, result)));
      } catch (error) {
        if (!FAILURE_OF_ONE_NAME.test(awsNameOf(error))) throw error;
        if (Names.length === 1) return answers.set(Names[0] as string, error as Error);
        this.logAction(`retrying ${Names.length} names one by one, so that a refused one fails alone`);
        return Promise.all(Names.map((name) => ask([name])));
      }
    };
    await Promise.all(distinctCalls(names).map(ask));
    return names.map((name) => answers.get(name));
  }

  /** Keeps only the names. This call is checked on its path alone, so it also gives values that a policy denies. */
  async #fetchKeys(key: string, abortSignal: AbortSignal): Promise<string[]> {
    const branch = this.#naming.branchOf(key);
    if (!branch) return [];
    const keys = new Set<string>();
    let NextToken: string | undefined;
    // A page may be short, or empty, though more follow.
    do {
      const input = { Path: branch.path, Recursive: branch.isDeep, NextToken };
      const page = await this.#ssm.call(abortSignal, (client, { GetParametersByPathCommand }) =>
        client.send(new GetParametersByPathCommand(input), { abortSignal }),
      );
      for (const name of namesIn(page)) {
        const listed = branch.keyOf(name);
        if (listed !== undefined) keys.add(listed);
      }
      NextToken = page.NextToken;
    } while (NextToken);
    return [...keys];
  }

  static {
    Object.defineProperty(SsmParameterSource, "name", { value: "SsmParameterSource" }); // outlasts a minifier
  }
}
