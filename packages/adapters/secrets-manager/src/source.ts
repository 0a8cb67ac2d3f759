import type { SecretsManagerClient } from "@aws-sdk/client-secrets-manager";
import {
  AsyncParameterSource,
  batched,
  type Duration,
  type KeyLocation,
  ParameterSourceError,
  Secret,
  SourceError,
} from "@parameter-source/core";
import { AwsService, DEFAULT_TIMEOUT } from "../../../internal/aws/src/service.ts";
import { type Fields, fieldsOf } from "./fields.ts";
import { canExist, keyWithin, nameOf } from "./names.ts";
import { CURRENT, fetchSecret, type Service } from "./secrets.ts";

/** Which secrets to read, and through which client. Give `secretId` or `prefix`. */
export interface SecretsManagerOptions {
  /** The name or ARN of one JSON secret, whose fields are the keys. It must exist. */
  readonly secretId?: string;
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

function check(holds: boolean, message: string): void {
  if (!holds) throw new ParameterSourceError("USAGE", message);
}

/**
 * AWS Secrets Manager: the fields of one JSON secret, or a secret for each key. Every value is secret.
 *
 * @example await new SecretsManagerParameterSource({ secretId: "shop/db", at: "db" }).getSecret("db.password")
 */
export class SecretsManagerParameterSource extends AsyncParameterSource {
  override readonly name: string;
  readonly #secretId: string | undefined;
  readonly #prefix: string;
  readonly #at: string;
  readonly #probeKey: string | undefined;
  readonly #service: Service;
  readonly #fetch: (id: string) => Promise<string | undefined>;

  constructor(options: SecretsManagerOptions) {
    super();
    const { secretId, prefix, at = "", versionStage = CURRENT, client, region, probeKey } = options ?? {};
    check((secretId === undefined) !== (prefix === undefined), "give secretId or prefix, but not both");
    // Neither is quoted: a variable that should name a secret often holds the secret itself.
    check(secretId === undefined || canExist(secretId), "secretId must be the name or the ARN of a secret");
    check(!prefix || canExist(prefix), "prefix must be like shop/prod, of letters, digits and / _ + = . @ -");
    check(!/^\.|\.\.|\.$/.test(at), "at must be a key, like db");
    check(/^.{1,256}$/.test(versionStage), "versionStage must be a stage, like AWSPREVIOUS");
    this.name = secretId ? `the secret ${secretId} in AWS Secrets Manager` : "AWS Secrets Manager";
    this.#secretId = secretId;
    this.#prefix = prefix ?? "";
    this.#at = at;
    this.#probeKey = probeKey;
    const probeId = probeKey === undefined ? undefined : this.#idOf(probeKey);
    check(probeKey === undefined || probeId !== undefined, "probeKey is no key that this source can hold");
    this.#service = new AwsService({
      resource: "secret",
      client,
      region,
      importSdk: () => import("@aws-sdk/client-secrets-manager"),
      createClient: (sdk, config) => new sdk.SecretsManagerClient(config),
      log: (message) => this.logAction(message),
    });
    // One call for each secret: BatchGetSecretValue needs a wider policy, and takes no stage.
    this.#fetch = batched(async ([id = ""], signal) => [await fetchSecret(this.#service, id, versionStage, signal)], {
      maxSize: 1,
      timeout: options.timeout ?? DEFAULT_TIMEOUT,
      probeKey: secretId ? undefined : probeId,
    });
  }

  override async getOptionalObject(key: string): Promise<Secret<unknown> | undefined> {
    const id = this.#idOf(key);
    if (id === undefined) return undefined;
    if (this.#secretId) return (await this.#fields(id)).get(key);
    const text = await this.#fetch(id);
    return text === undefined ? undefined : new Secret(text);
  }

  /** With `secretId`, all the fields from one response, so that a load never mixes two versions. */
  override readWhole(key: string): Promise<ReadonlyMap<string, Secret<unknown>>> | undefined {
    // A key beside `at` cannot be in the secret, so it costs no call and survives an outage.
    const isNear = keyWithin(this.#at, key) !== undefined || keyWithin(key, this.#at) !== undefined;
    return this.#secretId && isNear ? this.#fields(this.#secretId) : undefined;
  }

  override locate(key: string): KeyLocation {
    const within = keyWithin(this.#at, key);
    if (within === undefined) return { spelling: key };
    return { spelling: this.#secretId ? within || key : nameOf(this.#prefix, within) };
  }

  /** Destroys the client, unless it is yours. */
  override async close(): Promise<void> {
    this.#service.close();
  }

  /** The secret that may hold a key, if any can. */
  #idOf(key: string): string | undefined {
    const within = keyWithin(this.#at, key);
    if (within === undefined) return undefined;
    const id = this.#secretId ?? nameOf(this.#prefix, within);
    return canExist(id) ? id : undefined;
  }

  async #fields(secretId: string): Promise<Fields> {
    const text = await this.#fetch(secretId);
    if (text === undefined)
      throw new SourceError("there is no such secret in this region and account, or it has no value yet");
    const fields = fieldsOf(text.replace(/^\ufeff/, ""), this.#at);
    if (this.#probeKey === undefined || fields.has(this.#probeKey)) return fields;
    throw new SourceError(`the probe key ${this.#probeKey} is absent: this is the wrong secret`);
  }

  static {
    Object.defineProperty(SecretsManagerParameterSource, "name", { value: "SecretsManagerParameterSource" }); // outlasts a minifier
  }
}
