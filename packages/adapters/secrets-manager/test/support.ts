import { startSecretsManager } from "@parameter-source/test-servers/secrets-manager";
import { afterEach, beforeEach, onTestFinished } from "vitest";
import { useServer } from "../../../internal/aws/test/support.ts";
import { SecretsManagerParameterSource } from "../src/index.ts";

/** A new stand-in for each test. */
export let aws = null;
beforeEach(async () => {
  aws = await startSecretsManager();
  useServer(aws);
});
afterEach(() => aws.dispose());

export function open(options) {
  const source = new SecretsManagerParameterSource(options);
  onTestFinished(() => source.close());
  return source;
}
