import type { GetParametersByPathResult, GetParametersResult } from "@aws-sdk/client-ssm";
import { Secret, SourceError } from "@parameter-source/core";
import { identityOf, isPinned, isSecretReference } from "./names.ts";

/** What SSM says of one name. */
export type Answer = string | Secret | undefined | Error;

/** Deals names into calls such that no call has two for one parameter, whose answers could not be told apart. */
export function distinctCalls(names: readonly string[]): string[][] {
  const calls: string[][] = [];
  const counts = new Map<string, number>();
  for (const name of names) {
    const identity = identityOf(name);
    const count = counts.get(identity) ?? 0;
    counts.set(identity, count + 1);
    calls[count] = [...(calls[count] ?? []), name];
  }
  return calls;
}

export function answerFor(name: string, { Parameters = [], InvalidParameters = [] }: GetParametersResult): Answer {
  if (InvalidParameters.some((invalid) => identityOf(invalid) === identityOf(name))) {
    return isPinned(name) ? new SourceError("that version, label or ARN does not exist") : undefined;
  }
  const { Value, Type } = Parameters.find(({ Name = "" }) => identityOf(Name) === identityOf(name)) ?? {};
  if (Value === undefined) return new SourceError("the answer neither holds the parameter nor says that it is absent");
  return Type === "SecureString" || isSecretReference(name) ? new Secret(Value) : Value;
}

/** The names on one page of a listing. */
export function namesIn({ Parameters, NextToken }: GetParametersByPathResult): string[] {
  const names = Parameters?.map(({ Name }) => Name) ?? (NextToken ? [] : undefined);
  if (names?.every((name) => name !== undefined)) return names;
  throw new SourceError("the answer does not name the parameters");
}
