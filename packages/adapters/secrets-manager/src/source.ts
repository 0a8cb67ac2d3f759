import type { SecretsManagerClient } from "@aws-sdk/client-secrets-manager";
import { type Duration, ParameterSourceError, SourceError } from "@parameter-source/core";
import { SecretsParameterSource } from "@parameter-source/core/remote";
import { AwsService, DEFAULT_TIMEOUT } from "../../../internal/aws/src/service.ts";
import { canExist, looksComplete, spellingOf } from "./names.ts";
import { CURRENT, fetchSecret, type Service } from "./secrets.ts";

/** Which secrets to read, and through which client. Give `secretId`, `names` or `prefix`. */
export interface SecretsManagerOptions {
  /** The name or ARN of one JSON secret, whose fields are the keys. It must exist. */
  readonly secretId?: string;
  /** The secret for each of these keys, like `{ "db.password": "shop-db-password" }`. Each must exist. */
  readonly names?: Readonly<Record<string, string>>;
  /** Makes each key a secret of its own: with `shop/prod`, `db.url` is `shop/prod/db/url`. It may be `""`. */
  readonly prefix?: string;
  /** Puts the keys beneath this one: with `db`, the field `port` is `db.port`. */
  readonly at?: string;
  /** The stage to read, which a secret must have. `AWSCURRENT` by default. */
  readonly versionStage?: string;
  /** Your own client, which is never destroyed. */
  readonly client?: Pick<SecretsManagerClient, "send">;
  /** The region of the client that the source makes. By default the SDK finds it, as from `AWS_REGION`. */
  readonly region?: string;
  /** For credentials, calls and retries together. 30 seconds by default. */
  readonly timeout?: Duration | string;
  /** A key that must exist. With `prefix`, the wrong region or account makes every key absent; this makes it an error. */
  readonly probeKey?: string;
}

const AMBIGUOUS_ARN =
  "behind an ARN as prefix, AWS cannot find a name that ends in - and six characters: give the secret's complete ARN in names";

function check(holds: boolean, message: string): void {
  if (!holds) throw new ParameterSourceError("USAGE", message);
}

/**
 * AWS Secrets Manager: the fields of one JSON secret, or a secret for each key. Every value is secret.
 *
 * @example await new SecretsManagerParameterSource({ secretId: "shop/db", at: "db" }).getSecret("db.password")
 */
export class SecretsManagerParameterSource extends SecretsParameterSource {
  constructor(options: SecretsManagerOptions) {
    const { secretId, names, prefix, at, versionStage = CURRENT, client, region, probeKey } = options ?? {};
    const ways = [secretId, prefix].filter((given) => given !== undefined).length;
    check(names === undefined || ways === 0, "give names in place of secretId or prefix, not with them");
    check(names !== undefined || ways === 1, "give secretId or prefix, but not both; or give names");
    // Neither is quoted: a variable that should name a secret often holds the secret itself.
    check(secretId === undefined || canExist(secretId), "secretId must be the name or the ARN of a secret");
    check(!prefix || canExist(prefix), "prefix must be like shop/prod, of letters, digits and / _ + = . @ -");
    check(/^.{1,256}$/.test(versionStage), "versionStage must be a stage, like AWSPREVIOUS");
    const service: Service = new AwsService({
      name: secretId ? `the secret ${secretId} in AWS Secrets Manager` : "AWS Secrets Manager",
      resource: "secret",
      client,
      region,
      importSdk: () => import("@aws-sdk/client-secrets-manager"),
      createClient: (sdk, config) => new sdk.SecretsManagerClient(config),
    });
    const spelling = prefix === undefined ? undefined : spellingOf(prefix);
    super(
      {
        connection: service.connection,
        canHold: canExist,
        // One call for each secret: BatchGetSecretValue needs a wider policy, and takes no stage.
        async fetch(id, deadline) {
          const text = await fetchSecret(service, id, versionStage, deadline);
          if (text === undefined && spelling && looksComplete(id)) throw new SourceError(AMBIGUOUS_ARN);
          return text;
        },
        ifMissing: "there is no such secret in this region and account, or it has no value yet",
        ifNotJson: "give prefix, not secretId",
      },
      { secret: secretId, names, spelling, at, probeKey, timeout: options.timeout ?? DEFAULT_TIMEOUT },
    );
  }

  static {
    Object.defineProperty(SecretsManagerParameterSource, "name", { value: "SecretsManagerParameterSource" }); // outlasts a minifier
  }
}
