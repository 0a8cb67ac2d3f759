import { ParameterSourceError } from "@parameter-source/core";
import { Connection } from "@parameter-source/core/remote";
import { isPassing, isThrottling, sourceErrorOf } from "./failures.ts";

export const DEFAULT_TIMEOUT = "30s";

/** As many as the SDK has sockets. */
const MAX_CALLS = 50;

/** What is needed of a client that a source has made itself. */
interface OwnClient {
  readonly config: { readonly requestHandler: object };
  destroy(): void;
}

interface ServiceOptions<Sdk, Client> {
  readonly name: string;
  /** What the service holds, for messages: `parameter` or `secret`. */
  readonly resource: string;
  /** The user's client, which is never destroyed, and does its own retrying of all but throttling. */
  readonly client: Client | undefined;
  readonly region: string | undefined;
  importSdk(): Promise<Sdk>;
  createClient(sdk: Sdk, config: { region: string | undefined; maxAttempts: number }): Client & OwnClient;
}

/** The calls of one source to one AWS service. The SDK is loaded, and a client made, for the first of them. */
export class AwsService<Sdk extends object, Client> {
  readonly connection: Connection<Client>;
  readonly #importSdk: () => Promise<Sdk>;
  #sdk: Promise<Sdk> | undefined;

  constructor({ name, resource, client, region, importSdk, createClient }: ServiceOptions<Sdk, Client>) {
    if (client && region) throw new ParameterSourceError("USAGE", "give client or region, not both");
    if (client && typeof (client as { send?: unknown }).send !== "function") {
      throw new ParameterSourceError("USAGE", "client must be a client of version 3 of the AWS SDK; or give region");
    }
    this.#importSdk = importSdk;
    this.connection = new Connection<Client>({
      name,
      client,
      // The SDK's own retries are off: their pauses do not heed the deadline, and would hold the process.
      open: async () => createClient(await this.#loadSdk(), { region, maxAttempts: 1 }),
      close: (own) => destroy(own as OwnClient),
      retry: (error) => (isThrottling(error) ? "quota" : !client && isPassing(error) ? "passing" : undefined),
      explain: (error) => sourceErrorOf(error, resource),
      maxCalls: MAX_CALLS,
    });
  }

  /** Makes one call, and fails only with a `SourceError` that is safe to show. */
  call<T>(
    deadline: AbortSignal,
    send: (client: Client, sdk: Sdk, options: { abortSignal: AbortSignal }) => Promise<T>,
  ): Promise<T> {
    return this.connection.use(deadline, async (client, { signal }) =>
      send(client, await this.#loadSdk(), { abortSignal: signal }),
    );
  }

  #loadSdk(): Promise<Sdk> {
    this.#sdk ??= this.#importSdk().then(exportsOf);
    return this.#sdk;
  }
}

/** The SDK is CommonJS, of which a bundle that is split into chunks gives only a default export. */
function exportsOf<Sdk extends object>(module: Sdk): Sdk {
  return Object.keys(module).join() === "default" ? (module as { default: Sdk }).default : module;
}

function destroy(client: OwnClient): void {
  // Requests for credentials go through this handler too. Cut off, they would be retried, and hold the process.
  Object.assign(client.config.requestHandler, { handle: () => Promise.reject(new Error("the source is closed")) });
  client.destroy();
}
