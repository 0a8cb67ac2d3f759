import type { AnyParameterSource } from "@parameter-source/core";
import { expectSame, Fallback } from "./check.ts";
import type { AdapterHarness } from "./harness.ts";
import { CLOSING_CHECKS, FAILURE_CHECKS } from "./lifecycle.ts";
import { readingChecks } from "./reading.ts";

async function using(
  made: AnyParameterSource | Promise<AnyParameterSource>,
  run: (source: AnyParameterSource) => Promise<void>,
): Promise<void> {
  const source = await made;
  try {
    await run(source);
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
  const { name, test, breakStore, createWithObjects } = harness;
  for (const { title, entries, run } of [
    ...readingChecks(harness),
    ...(breakStore ? FAILURE_CHECKS : []),
    ...CLOSING_CHECKS,
  ]) {
    test(`${name} ${title}`, async () => using(harness.create(new Map(entries)), (source) => run(source, harness)));
  }
  if (!breakStore) {
    for (const { title } of FAILURE_CHECKS) test.skip?.(`${name} ${title} (needs breakStore)`, async () => {});
  }
  if (!createWithObjects) return;
  const falsy = new Map<string, unknown>([
    ["zero", 0],
    ["no", false],
  ]);
  test(`${name} reads a stored 0 and false as values`, async () =>
    using(createWithObjects.call(harness, falsy), async (source) => {
      const chain = source.withFallback(new Fallback());
      for (const [key, value] of falsy) expectSame(`the key "${key}"`, await chain.getObject(key), value);
    }));
}
