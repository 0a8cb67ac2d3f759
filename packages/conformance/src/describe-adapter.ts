import type { AnyParameterSource } from "@parameter-source/core";
import { expectSame, Fallback } from "./check.ts";
import { credentialCheck } from "./credentials.ts";
import type { AdapterHarness } from "./harness.ts";
import { CLOSING_CHECKS, failureChecks } from "./lifecycle.ts";
import { listingChecks } from "./listing.ts";
import { networkChecks } from "./network.ts";
import { readingChecks } from "./reading.ts";

/** Runs a check on a source and closes that. A failure of the check ends in the advice. */
async function runOn(
  made: AnyParameterSource | Promise<AnyParameterSource>,
  advice: string,
  run: (source: AnyParameterSource) => Promise<void>,
): Promise<void> {
  const source = await made;
  try {
    await run(source);
  } catch (cause) {
    throw new Error(`${(cause as Error | undefined)?.message ?? cause}\nTo fix: ${advice}`, { cause });
  } finally {
    await source.close();
  }
}

/**
 * Registers the tests that every adapter must pass. They share the store, so they must run one after another.
 *
 * @example
 * describeAdapter({ name: "MapSource", test, create: (entries) => new MapSource(entries) });
 */
export function describeAdapter<Source extends AnyParameterSource>(harness: AdapterHarness<Source>): void {
  const { name, test, createWithObjects } = harness;
  for (const { title, advice, skip, entries, run } of [
    ...readingChecks(harness),
    ...listingChecks(harness),
    ...failureChecks(harness),
    credentialCheck(harness),
    ...networkChecks(harness),
    ...CLOSING_CHECKS,
  ]) {
    if (!skip) test(`${name} ${title}`, async () => runOn(harness.create(new Map(entries)), advice, run));
    else if (test.skip) test.skip(`${name} ${title} (${skip})`, async () => {});
    else console.warn(`skipped: ${name} ${title} (${skip})`);
  }
  if (!createWithObjects) return;
  const falsy = new Map<string, unknown>([
    ["zero", 0],
    ["no", false],
  ]);
  test(`${name} reads a stored 0 and false as values`, async () =>
    runOn(createWithObjects.call(harness, falsy), "Test for absence with ?? and not ||.", async (source) => {
      const chain = source.withFallback(new Fallback());
      for (const [key, value] of falsy) expectSame(`the key "${key}"`, await chain.getObject(key), value);
    }));
}
