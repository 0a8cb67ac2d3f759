import { AwsError, type AwsStandIn, startStandIn } from "./support/aws-stand-in.ts";
import { SecretStore } from "./support/secret-store.ts";

interface Call {
  readonly SecretId: string;
  readonly VersionStage?: string;
}

/** A stand-in for Secrets Manager's GetSecretValue. Its secrets are in eu-west-1. */
export interface SecretsManagerStandIn extends AwsStandIn {
  readonly store: SecretStore;
  /** Each call so far, throttled ones included. */
  readonly calls: Call[];
}

export async function startSecretsManager(): Promise<SecretsManagerStandIn> {
  const state = { store: new SecretStore(), calls: [] as Call[] };
  const standIn = await startStandIn<Call>((action, call, isInRegion) => {
    if (action !== "GetSecretValue") throw new AwsError("AccessDeniedException", `${action} is not allowed`);
    state.calls.push(call);
    return () => state.store.getSecretValue(call.SecretId, call.VersionStage, isInRegion);
  });
  return Object.assign(standIn, state);
}
