import { createRequire } from "node:module";

const real = createRequire(import.meta.url)("@google-cloud/secret-manager");

/** The endpoint and the dummy credential of each client that is made from now on. */
export const access = { options: null };

/** The real client, which can only be made on a stand-in. */
export class SecretManagerServiceClient extends real.SecretManagerServiceClient {
  constructor(options) {
    if (!access.options?.auth) throw new Error("no stand-in is running");
    super({ ...options, ...access.options });
  }
}
