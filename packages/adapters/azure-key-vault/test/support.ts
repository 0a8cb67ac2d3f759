import { inspect } from "node:util";
import { SourceError } from "@parameter-source/core";
import { startKeyVault, TOKEN } from "@parameter-source/test-servers/azure-key-vault";
import { afterEach, beforeEach, expect, onTestFinished } from "vitest";
import { AzureKeyVaultParameterSource } from "../src/index.ts";
import { trust } from "./loopback-client.ts";

/** A new stand-in for each test. */
export let vault = null;
beforeEach(async () => {
  vault = await startKeyVault();
  trust.options = vault.clientOptions;
});
afterEach(() => vault.dispose());

export function open(options) {
  const source = new AzureKeyVaultParameterSource({ url: vault.url, credential: vault.credential, ...options });
  onTestFinished(() => source.close());
  return source;
}

export function put(secrets) {
  for (const [name, secret] of Object.entries(secrets)) {
    vault.secrets.set(name, typeof secret === "string" ? { value: secret } : { value: "hunter2", ...secret });
  }
}

/** The message of a read that must fail, and must show no token and no value. */
export async function failureOf(source, key = "a") {
  const error = await source.getOptionalString(key).catch((error) => error);
  expect(error).toBeInstanceOf(SourceError);
  expect(inspect(error, { depth: null, showHidden: true })).not.toMatch(new RegExp(`${TOKEN}|hunter2`));
  return error.message;
}
