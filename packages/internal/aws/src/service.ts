import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { ParameterSourceError, SourceError } from "@parameter-source/core";
import { isPassing, isThrottling, sourceErrorOf } from "./failures.ts";
import { type OwnClient, OwnClients } from "./own-clients.ts";

export const DEFAULT_TIMEOUT = "30s";
const TRIES = 3;

interface ServiceOptions<Sdk, Client> {
  /** What the service holds, for messages: `parameter` or `secret`. */
  readonly resource: string;
  /** The user's client, which is never destroyed, and does its own retrying of all but throttling. */
  readonly client: Client | undefined;
  readonly region: string | undefined;
  importSdk(): Promise<Sdk>;
  createClient(sdk: Sdk, config: { region: string | undefined; maxAttempts: number }): Client & OwnClient;
  log(message: string): void;
}

type Send<Sdk, Client, T> = (client: Client, sdk: Sdk) => Promise<T>;

/** The calls of one source to one AWS service. The SDK is loaded, and a client made, for the first of them. */
export class AwsService<Sdk extends object, Client> {
  readonly #options: ServiceOptions<Sdk, Client>;
  readonly #ownClients = new OwnClients<Client & OwnClient>();
  #sdk: Promise<Sdk> | undefined;
  #isClosed = false;

  constructor(options: ServiceOptions<Sdk, Client>) {
    if (options.client && options.region) throw new ParameterSourceError("USAGE", "give client or region, not both");
    if (options.client && typeof (options.client as { send?: unknown }).send !== "function") {
      throw new ParameterSourceError("USAGE", "client must be a client of version 3 of the AWS SDK; or give region");
    }
    this.#options = options;
  }

  /**
   * Makes one call, and fails only with a `SourceError` that is safe to show. Throttling is retried until the
   * deadline: a fleet that starts at once soon uses up any fixed number of tries.
   */
  async call<T>(deadline: AbortSignal, send: Send<Sdk, Client, T>): Promise<T> {
    const { client, resource, importSdk, log } = this.#options;
    this.#sdk ??= importSdk().then(exportsOf, (error) => Promise.reject(sourceErrorOf(error, resource)));
    const sdk = await this.#sdk;
    // Many calls may share a deadline, and Node warns of more than ten listeners.
    setMaxListeners(0, deadline);
    let triesLeft = client ? 1 : TRIES;
    let lastFailure = "";
    for (let attempt = 0; !deadline.aborted; attempt++) {
      if (this.#isClosed) throw new SourceError("the source is closed");
      try {
        return await this.#attempt(sdk, deadline, send);
      } catch (error) {
        if (deadline.aborted) break;
        const failure = sourceErrorOf(error, resource);
        if (!isThrottling(error) && !(isPassing(error) && --triesLeft > 0)) throw failure;
        lastFailure = `; the last try gave ${failure.message}`;
        log(`retrying a call that ${isThrottling(error) ? "was throttled" : "failed"}`);
        // The deadline cuts the pause short, and ends the loop.
        const pause = Math.random() * Math.min(100 * 2 ** attempt, 2000);
        await sleep(pause, undefined, { signal: deadline }).catch(() => {});
      }
    }
    throw new SourceError((deadline.reason as Error).message + lastFailure);
  }

  close(): void {
    this.#isClosed = true;
    this.#ownClients.destroyAll();
  }

  #attempt<T>(sdk: Sdk, deadline: AbortSignal, send: Send<Sdk, Client, T>): Promise<T> {
    const { client, region, createClient } = this.#options;
    const sendInTime = (through: Client): Promise<T> => until(deadline, send(through, sdk));
    // The SDK's own retries are off: their pauses do not heed the deadline, and would hold the process.
    const create = (): Client & OwnClient => createClient(sdk, { region, maxAttempts: 1 });
    return client ? sendInTime(client) : this.#ownClients.lend(create, deadline, sendInTime);
  }
}

/** The SDK is CommonJS, of which a bundle that is split into chunks gives only a default export. */
function exportsOf<Sdk extends object>(module: Sdk): Sdk {
  return Object.keys(module).join() === "default" ? (module as { default: Sdk }).default : module;
}

/** The SDK does not heed a signal while it waits for credentials. */
function until<T>(deadline: AbortSignal, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    deadline.addEventListener("abort", reject);
    work.then(resolve, reject).finally(() => deadline.removeEventListener("abort", reject));
  });
}
