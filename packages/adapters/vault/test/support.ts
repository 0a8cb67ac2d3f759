import { inspect } from "node:util";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { afterEach, beforeEach, expect, onTestFinished, vi } from "vitest";
import { VaultParameterSource } from "../src/index.ts";

// The variables of whoever runs the tests may lead to a Vault of theirs.
beforeEach(() => {
  for (const name of ["ADDR", "TOKEN", "NAMESPACE", "CACERT"]) vi.stubEnv(`VAULT_${name}`, undefined);
});
afterEach(() => void vi.useRealTimers());

export function open(options) {
  const source = new VaultParameterSource(options);
  onTestFinished(() => source.close());
  return source;
}

export function newFolder() {
  const folder = scratchFolder();
  onTestFinished(folder.remove);
  return folder;
}

/** The message with which a read of an optional key fails. No token or secret ID may be in the error. */
export async function failureOf(source) {
  const error = await source.getOptionalSecret("a").then(
    (value) => expect.unreachable(`it gave ${inspect(value)}`),
    (error) => error,
  );
  expect(error.code).toBe("SOURCE");
  expect(inspect(error, { depth: 9 })).not.toMatch(/hvs\.|s3cret/);
  return error.message;
}

export const read = async (source, key = "a") => (await source.getSecret(key)).reveal();
