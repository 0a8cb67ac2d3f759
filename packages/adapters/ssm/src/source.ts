import { setTimeout as sleep } from "node:timers/promises";
import type { GetParametersResult, SSMClient } from "@aws-sdk/client-ssm";
import {
  AsyncParameterSource,
  batched,
  type Duration,
  type KeyLocation,
  ParameterSourceError,
  type Secret,
  SourceError,
} from "@parameter-source/core";
import { type Answer, answerFor, distinctCalls } from "./answers.ts";
import { isPassing, isThrottling, mayBeOfOneName, sourceErrorOf } from "./failures.ts";
import { canExist, namer } from "./names.ts";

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

/**
 * AWS Systems Manager Parameter Store. Lookups of one tick share calls of `GetParameters`, ten names each.
 *
 * @example await new SsmParameterSource({ prefix: "/shop/prod" }).getSecret("db.password")
 */
export class SsmParameterSource extends AsyncParameterSource {
  override readonly name: string = "AWS SSM";
  readonly #options: SsmOptions;
  readonly #nameOf: (key: string) => string;
  readonly #lookUp: (name: string) => Promise<string | Secret | undefined>;
  #sdk: Promise<typeof import("@aws-sdk/client-ssm")> | undefined;
  #ownClient: SSMClient | undefined;
  #isClosed = false;

  constructor(options: SsmOptions = {}) {
    super();
    const { prefix = "", separator = "/", timeout = "30s", probeKey } = options;
    if (options.client && options.region) throw new ParameterSourceError("USAGE", "give client or region, not both");
    this.#options = options;
    this.#nameOf = namer(prefix, separator);
    const probeName = probeKey === undefined ? undefined : this.#nameOf(probeKey);
    if (probeName !== undefined && !canExist(probeName)) {
      throw new ParameterSourceError("USAGE", "probeKey is no name that SSM can hold");
    }
    this.#lookUp = batched((names, signal) => this.#fetch(names, signal), {
      maxSize: NAMES_PER_CALL,
      timeout,
      probeKey: probeName,
    });
  }

  override getOptionalObject(key: string): Promise<string | Secret | undefined> {
    const name = this.#nameOf(key);
    if (canExist(name)) return this.#lookUp(name);
    if (!/^(arn:|\/aws\/reference\/)/.test(name)) return Promise.resolve(undefined);
    return Promise.reject(new SourceError("this is not the ARN of a parameter, or a valid reference to a secret"));
  }

  override locate(key: string): KeyLocation {
    return { spelling: this.#nameOf(key) };
  }

  /** Destroys the client, unless it is yours. */
  override async close(): Promise<void> {
    this.#isClosed = true;
    this.#ownClient?.destroy();
  }

  async #fetch(names: string[], signal: AbortSignal): Promise<Answer[]> {
    const answers = new Map<string, Answer>();
    const ask = async (call: string[]): Promise<unknown> => {
      try {
        const result = await this.#getParameters(call, signal);
        return call.map((name) => answers.set(name, answerFor(name, result)));
      } catch (error) {
        if (!mayBeOfOneName(error)) throw sourceErrorOf(error);
        if (call.length === 1) return answers.set(call[0] as string, sourceErrorOf(error));
        this.logAction(`retrying ${call.length} names one by one, so that a refused one fails alone`);
        return Promise.all(call.map((name) => ask([name])));
      }
    };
    await Promise.all(distinctCalls(names).map(ask));
    return names.map((name) => answers.get(name));
  }

  /** Retries throttling until the deadline: a fleet that starts at once soon uses up any fixed number of tries. */
  async #getParameters(Names: string[], signal: AbortSignal): Promise<GetParametersResult> {
    this.#sdk ??= import("@aws-sdk/client-ssm");
    const { SSMClient, GetParametersCommand } = await this.#sdk;
    let lastFailure = "";
    for (let attempt = 0; !signal.aborted; attempt++) {
      if (this.#isClosed) throw new SourceError("the source is closed");
      const client = this.#options.client ?? this.#clientOf(SSMClient);
      try {
        return await client.send(new GetParametersCommand({ Names, WithDecryption: true }), { abortSignal: signal });
      } catch (error) {
        if (signal.aborted) break;
        if (!isThrottling(error) && !(isPassing(error) && attempt < 2 && !this.#options.client)) throw error;
        lastFailure = `; the last try gave ${sourceErrorOf(error).message}`;
        this.logAction(`retrying a call that ${isThrottling(error) ? "was throttled" : "failed"}`);
        // The deadline cuts the pause short, and ends the loop.
        await sleep(Math.random() * Math.min(100 * 2 ** attempt, 2000), undefined, { signal }).catch(() => {});
      }
    }
    throw new SourceError((signal.reason as Error).message + lastFailure);
  }

  // The SDK's own retries are off: their pauses do not heed the deadline, and would hold the process.
  #clientOf(Client: typeof SSMClient): SSMClient {
    this.#ownClient ??= new Client({ region: this.#options.region, maxAttempts: 1 });
    return this.#ownClient;
  }
}
