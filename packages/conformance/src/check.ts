import { type AnyParameterSource, AsyncParameterSource, ParameterSource, Secret } from "@parameter-source/core";
import type { AdapterHarness } from "./harness.ts";

/** One test of the kit. */
export interface Check {
  readonly title: string;
  /** What to change in an adapter that fails. */
  readonly advice: string;
  /** Why this harness cannot run the check, if it cannot. */
  readonly skip?: string | undefined;
  /** What the store holds. */
  readonly entries: readonly (readonly [string, string])[];
  run(source: AnyParameterSource): Promise<void>;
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

export function expectEqual(what: string, actual: unknown, expected: unknown): void {
  if (JSON.stringify(actual) !== JSON.stringify(expected)) fail(what, JSON.stringify(expected), actual);
}

export async function expectEntries(source: AnyParameterSource, entries: Check["entries"]): Promise<void> {
  for (const [key, value] of entries) expectSame(`the key ${show(key)}`, await source.getOptionalString(key), value);
}

export async function expectAbsent(source: AnyParameterSource, keys: readonly string[]): Promise<void> {
  for (const key of keys) expectSame(`the absent key ${show(key)}`, await source.getOptionalString(key), undefined);
}

/** The `keysBeneath` of an asynchronous source that has one. A synchronous one is never asked for a part. */
export function listerOf(source: AnyParameterSource): ((key: string) => Promise<string[]>) | undefined {
  const keysBeneath = source instanceof AsyncParameterSource ? source.keysBeneath?.bind(source) : undefined;
  return keysBeneath && (async (key) => [...(await keysBeneath(key))]);
}

/** The `skip` of a check that cannot run without this option. */
export function needs(harness: AdapterHarness, option: keyof AdapterHarness): string | undefined {
  return harness[option] === undefined ? `needs ${option}` : undefined;
}

/** What the work gives, or else what it throws. */
export async function outcomeOf(work: () => unknown): Promise<unknown> {
  try {
    return await work();
  } catch (error) {
    return error;
  }
}
