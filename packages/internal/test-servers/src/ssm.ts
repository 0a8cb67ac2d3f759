import { AwsError, type AwsStandIn, startStandIn } from "./support/aws-stand-in.ts";
import { type Listing, ParameterStore } from "./support/parameter-store.ts";

/** A stand-in for SSM's GetParameters and GetParametersByPath. Its parameters are in eu-west-1. */
export interface SsmStandIn extends AwsStandIn {
  readonly store: ParameterStore;
  /** The names in each call of GetParameters so far, throttled ones included. */
  readonly calls: string[][];
  /** Each call of GetParametersByPath so far. */
  readonly listings: Listing[];
}

export async function startSsm(): Promise<SsmStandIn> {
  const state = { store: new ParameterStore(), calls: [] as string[][], listings: [] as Listing[] };
  const standIn = await startStandIn<Listing & { Names?: string[] }>((action, input, isInRegion) => {
    if (action === "GetParametersByPath") {
      state.listings.push(input);
      return () => state.store.getParametersByPath(input, isInRegion);
    }
    if (action !== "GetParameters") throw new AwsError("AccessDeniedException", `${action} is not allowed`);
    const { Names = [], WithDecryption = false } = input;
    state.calls.push(Names);
    return () => state.store.getParameters(Names, WithDecryption, isInRegion);
  });
  return Object.assign(standIn, state);
}
