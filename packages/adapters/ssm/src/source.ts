import type { SSMClient } from "@aws-sdk/client-ssm";
import { type Duration, ParameterSourceError, type Secret, SourceError } from "@parameter-source/core";
import { RemoteParameterSource } from "@parameter-source/core/remote";
import { awsNameOf } from "../../../internal/aws/src/failures.ts";
import { AwsService, DEFAULT_TIMEOUT } from "../../../internal/aws/src/service.ts";
import { type Answer, answerFor, distinctCalls, namesIn } from "./answers.ts";
import { type Branch, canExist, mistakeIn, Naming } from "./names.ts";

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

type Service = AwsService<typeof import("@aws-sdk/client-ssm"), Pick<SSMClient, "send">>;

const NAMES_PER_CALL = 10;
/** The failures of a whole call that one name may have caused. */
const FAILURE_OF_ONE_NAME = /^(AccessDenied|Validation|InvalidKeyId|KMS|Parameter)/;

function canHold(name: string): boolean {
  if (canExist(name)) return true;
  const mistake = mistakeIn(name);
  if (mistake) throw new SourceError(mistake);
  return false;
}

/** Keeps only the names. This call is checked on its path alone, so it also gives values that a policy denies. */
async function fetchNames(ssm: Service, branch: Branch | undefined, deadline: AbortSignal): Promise<string[]> {
  if (!branch) return [];
  const names: string[] = [];
  let NextToken: string | undefined;
  // A page may be short, or empty, though more follow.
  do {
    const input = { Path: branch.path, Recursive: branch.isDeep, NextToken };
    const page = await ssm.call(deadline, (client, { GetParametersByPathCommand }, options) =>
      client.send(new GetParametersByPathCommand(input), options),
    );
    names.push(...namesIn(page));
    NextToken = page.NextToken;
  } while (NextToken);
  return names;
}

/**
 * AWS Systems Manager Parameter Store. Lookups of one tick share calls of `GetParameters`, ten names each.
 *
 * @example await new SsmParameterSource({ prefix: "/shop/prod" }).getSecret("db.password")
 */
export class SsmParameterSource extends RemoteParameterSource {
  constructor({ prefix = "", separator = "/", client, region, timeout = DEFAULT_TIMEOUT, probeKey }: SsmOptions = {}) {
    const ssm: Service = new AwsService({
      name: "AWS SSM",
      resource: "parameter",
      client,
      region,
      importSdk: () => import("@aws-sdk/client-ssm"),
      createClient: (sdk, config) => new sdk.SSMClient(config),
    });
    const naming = new Naming(prefix, separator);
    if (probeKey !== undefined && !canExist(naming.nameOf(probeKey))) {
      throw new ParameterSourceError("USAGE", "probeKey is no name that SSM can hold");
    }
    super(
      {
        connection: ssm.connection,
        spelling: naming,
        canHold,
        maxBatch: NAMES_PER_CALL,
        read: (names, deadline) => this.#fetch(ssm, names, deadline),
        list: (name, deadline) => fetchNames(ssm, naming.branchAt(name), deadline),
      },
      { timeout, probeKey },
    );
  }

  override getOptionalObject(key: string): Promise<string | Secret | undefined> {
    return super.getOptionalObject(key) as Promise<string | Secret | undefined>;
  }

  /** Lists the keys beneath a key, which takes the permission `ssm:GetParametersByPath`. */
  override keysBeneath(key: string): Promise<string[]> {
    return super.keysBeneath?.(key) as Promise<string[]>;
  }

  async #fetch(ssm: Service, names: string[], deadline: AbortSignal): Promise<Answer[]> {
    const answers = new Map<string, Answer>();
    const ask = async (Names: string[]): Promise<unknown> => {
      try {
        const result = await ssm.call(deadline, (client, { GetParametersCommand }, options) =>
          client.send(new GetParametersCommand({ Names, WithDecryption: true }), options),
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

  static {
    Object.defineProperty(SsmParameterSource, "name", { value: "SsmParameterSource" }); // outlasts a minifier
  }
}
