import { type AnyParameterSource, ParameterSource, Secret } from "@parameter-source/core";
import type { AdapterHarness } from "./harness.ts";

/** One test of the kit. */
export interface Check {
  readonly title: string;
  /** What the store holds. */
  readonly entries: readonly (readonly [string, string])[];
  run(source: AnyParameterSource, harness: AdapterHarness): Promise<void>;
}

/** Answers every key, so that a failure which is read as absence shows. */
export class Fallback extends ParameterSource {
  static readonly VALUE = "from the fallback";

  override getOptionalString(): string {
    return Fallback.VALUE;
  }
}

function show(value: unknown): string {
  return value instanceof Error ? String(value) : (JSON.stringify(value) ?? String(value));
}

export function fail(what: string, expected: string, actual: unknown): never {
  throw new Error(`${what}: expected ${expected}, but got ${show(actual)}`, { cause: actual });
}

export function expectSame(what: string, actual: unknown, expected: unknown): void {
  if (!Object.is(actual instanceof Secret ? actual.reveal() : actual, expected)) fail(what, show(expected), actual);
}

export async function expectEntries(source: AnyParameterSource, entries: Check["entries"]): Promise<void> {
  for (const [key, value] of entries) expectSame(`the key ${show(key)}`, await source.getOptionalString(key), value);
}

export async function expectAbsent(source: AnyParameterSource, keys: readonly string[]): Promise<void> {
  for (const key of keys) expectSame(`the absent key ${show(key)}`, await source.getOptionalString(key), undefined);
}

/** What the work gives, or else what it throws. */
export async function outcomeOf(work: () => unknown): Promise<unknown> {
  try {
    return await work();
  } catch (error) {
    return error;
  }
}
