import { setTimeout as sleep } from "node:timers/promises";

export type Request = { abortSignal: AbortSignal; onResponse(response: { status: number }): void };
type Listing = AsyncIterable<{ readonly name: string }>;

/** The members of Azure's `SecretClient` that are called. Its own types would have to be installed to build this. */
export type Client = {
  readonly vaultUrl: string;
  getSecret(name: string, request: Request): Promise<{ readonly value?: string }>;
  listPropertiesOfSecrets(request: Request): Listing;
  listDeletedSecrets(request: Request): Listing;
};

/** Azure's `TokenCredential`. */
export type Credential = {
  getToken(scopes: string | string[]): Promise<{ token: string; expiresOnTimestamp: number } | null>;
};

/** A client that leaves its retries to the connection. `givenUp` ends whatever it still has under way. */
export async function openClient(url: string, credential: Credential, givenUp: AbortSignal): Promise<Client> {
  const { SecretClient } = await import("@azure/keyvault-secrets");
  return new SecretClient(url, credential, {
    retryOptions: { maxRetries: 0 },
    additionalPolicies: [
      {
        position: "perCall",
        // The client asks for a listing's later pages with no signal, and cannot resume at one that was throttled.
        policy: {
          name: "later pages",
          async sendRequest(request, send) {
            if (request.abortSignal) return send(request);
            request.abortSignal = givenUp;
            for (;;) {
              const response = await send(request);
              if (response.status !== 429) return response;
              await sleep(Math.random() * 2000, undefined, { ref: false });
            }
          },
        },
      },
    ],
  });
}
