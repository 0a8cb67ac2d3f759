import { inspect } from "node:util";
import { SourceError } from "@parameter-source/core";
import { startSecretManager } from "@parameter-source/test-servers/google-secret-manager";
import { afterEach, beforeEach, expect, onTestFinished } from "vitest";
import { GoogleSecretManagerParameterSource } from "../src/index.ts";

import { access, SecretManagerServiceClient } from "./loopback-client.ts";

/** A new stand-in for each test. */
export let google = null;
beforeEach(async () => {
  google = await startSecretManager();
  access.options = google.clientOptions();
});
afterEach(() => google.dispose());

/** A user's own client. */
export function newClient() {
  const client = new SecretManagerServiceClient();
  onTestFinished(() => client.close().catch(() => {}));
  return client;
}

export function open(options) {
  const source = new GoogleSecretManagerParameterSource(options);
  onTestFinished(() => source.close());
  return source;
}

export function put(secrets) {
  for (const [id, version] of Object.entries(secrets)) {
    google.secrets.set(id, [
      ...(google.secrets.get(id) ?? []),
      typeof version === "string" ? { data: version } : version,
    ]);
  }
}

/** The message of a read that must fail, and must show no token and no value. */
export async function failureOf(source, key = "a") {
  const error = await source.getOptionalString(key).catch((error) => error);
  expect(error).toBeInstanceOf(SourceError);
  expect(inspect(error, { depth: null, showHidden: true })).not.toMatch(/pl4nted|hunter2/);
  return error.message;
}
