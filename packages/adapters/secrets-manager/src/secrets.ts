import type { GetSecretValueResponse, SecretsManagerClient } from "@aws-sdk/client-secrets-manager";
import { SourceError } from "@parameter-source/core";
import { awsNameOf } from "../../../internal/aws/src/failures.ts";
import type { AwsService } from "../../../internal/aws/src/service.ts";

export type Service = AwsService<typeof import("@aws-sdk/client-secrets-manager"), Pick<SecretsManagerClient, "send">>;

export const CURRENT = "AWSCURRENT";

/** The text of a secret at one stage, or `undefined` if there is no such secret. */
export async function fetchSecret(
  service: Service,
  SecretId: string,
  VersionStage: string,
  deadline: AbortSignal,
): Promise<string | undefined> {
  try {
    // The stage is always sent, since a policy with a condition on it denies a call without one.
    const answer = await service.call(deadline, (client, { GetSecretValueCommand }, options) =>
      client.send(new GetSecretValueCommand({ SecretId, VersionStage }), options),
    );
    return textOf(answer);
  } catch (error) {
    if (awsNameOf(error) !== "ResourceNotFoundException") throw error;
  }
  // AWS answers alike for a missing secret and for a missing stage.
  const exists = VersionStage !== CURRENT && (await fetchSecret(service, SecretId, CURRENT, deadline)) !== undefined;
  if (exists) throw new SourceError(`the secret has no version at the stage ${JSON.stringify(VersionStage)}`);
  return undefined;
}

function textOf({ SecretString, SecretBinary }: GetSecretValueResponse): string {
  if (SecretString !== undefined) return SecretString;
  if (SecretBinary === undefined) throw new SourceError("the answer holds no value");
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(SecretBinary);
  } catch {
    throw new SourceError("the secret is not UTF-8 text; store text as UTF-8, and other bytes as Base64");
  }
}
