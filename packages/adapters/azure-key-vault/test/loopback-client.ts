import { createRequire } from "node:module";

const real = createRequire(import.meta.url)("@azure/keyvault-secrets");

/** What each client that is made from now on needs to trust the stand-in. */
export const trust = { options: null };

/** The real client, on a stand-in's certificate. */
export class SecretClient extends real.SecretClient {
  constructor(url, credential, options) {
    super(url, credential, { ...options, ...trust.options });
  }
}
