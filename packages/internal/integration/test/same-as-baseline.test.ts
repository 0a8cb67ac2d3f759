import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { afterAll, describe, expect, test } from "vitest";
import { differences, report, shrink, tally } from "./same-as-baseline/mismatches.ts";
import { copyIn, newDisk, observe } from "./same-as-baseline/observe.ts";
import { scenarioOf } from "./same-as-baseline/scenarios.ts";

const { TEST_BASELINE, TEST_SEEDS } = process.env;
if (!TEST_BASELINE) {
  process.stderr.write(
    "TESTS SKIPPED: the comparison with a baseline. Set TEST_BASELINE, as CONTRIBUTING.md describes.\n",
  );
}

function seedsIn(text) {
  const [, first = 1, last] = /^(?:(\d+)-)?(\d+)$/.exec(text) ?? [];
  if (!(Number(first) <= Number(last))) throw new Error("TEST_SEEDS is a count or a range, like 500 or 120-130");
  return Array.from({ length: last - first + 1 }, (_, index) => Number(first) + index);
}

/** Types from two copies in turn, so that each kind comes to hold the other copy's. */
function alternating(one, other) {
  const maker = (name, index) => [name, (index % 2 ? one : other).t[name]];
  return Object.fromEntries(Object.keys(one.t).map(maker));
}

/** An earlier engine does not ask which keys stand aside, so its strict mode reports `$schema` and anchors. */
const withNoStrictAsides = (scenario) =>
  /\$schema|&\w/.test(scenario.sources)
    ? { ...scenario, calls: scenario.calls.filter((call) => !call.includes("strict")) }
    : scenario;

/** Where two engines share a load, each lists a store for itself, and logs that. */
const unlogged = (scenario) => ({ ...scenario, isLogged: false });

/** Each gives a setup for `observe`, and says what to leave out where the baseline is the host. */
const MIXES = Object.entries({
  "adapters in a chain": [(guest, host) => ({ adapters: guest, wrappers: host, t: host.t }), withNoStrictAsides],
  "a whole chain": [(guest, host) => ({ adapters: guest, engine: host, t: host.t }), withNoStrictAsides],
  types: [(guest, host) => ({ adapters: host, t: guest.t }), unlogged],
  "half of the types": [(guest, host) => ({ adapters: host, t: alternating(guest, host) }), unlogged],
}).flatMap(([name, [mix, narrow]]) => [
  [`this checkout reads ${name} of the baseline`, mix],
  [`the baseline reads ${name} of this checkout`, (baseline, current) => mix(current, baseline), narrow],
]);

describe.skipIf(!TEST_BASELINE)("random schemas and chains", { timeout: 3_600_000 }, () => {
  if (!TEST_BASELINE) return test("are compared");
  const seeds = seedsIn(TEST_SEEDS || "500");
  const checkout = fileURLToPath(new URL("../../../..", import.meta.url));
  const [baseline, current] = [copyIn(resolve(checkout, TEST_BASELINE)), copyIn(checkout)];
  const folder = scratchFolder();
  const disk = newDisk(folder.path);
  afterAll(folder.remove);

  async function expectSame(someSeeds, reference, setup, narrow = (scenario) => scenario) {
    const compare = async (scenario) =>
      differences(await observe(scenario, reference, disk), await observe(scenario, setup, disk));
    const mismatches = [];
    for (const seed of someSeeds) {
      const scenario = narrow(scenarioOf(seed));
      for (const difference of await compare(scenario)) mismatches.push({ scenario, difference });
    }
    if (mismatches.length === 0) return;
    const sizeOf = ({ scenario, difference }) =>
      (scenario.schema + scenario.sources).length + (/log/.test(difference.aspect) ? 1e6 : 0);
    const [{ scenario, difference }] = mismatches.toSorted((left, right) => sizeOf(left) - sizeOf(right));
    expect.fail(
      `Of ${someSeeds.length} seeds:\n${tally(mismatches)}\n\n${report(await shrink(scenario, difference, compare))}`,
    );
  }

  // A fault in the generator would fail alike in both copies, and so pass for agreement.
  test("often load and often fail, and all calls on them run", async () => {
    const counts = { loads: 0, fails: 0 };
    for (let seed = 1; seed <= 100; seed++) {
      const observations = await observe(scenarioOf(seed), { adapters: baseline, t: baseline.t }, disk);
      expect(JSON.stringify(observations), `seed ${seed}`).not.toMatch(
        /(throws|rejects)":\{[^:]*:"(Reference|Syntax|Type)Error"/,
      );
      const { gives, resolves, throws, rejects } = observations[0].aspects.outcome ?? {};
      if (gives ?? resolves) counts.loads++;
      if (throws ?? rejects) counts.fails++;
    }
    expect(Math.min(counts.loads, counts.fails)).toBeGreaterThan(30);
  });

  test("give the same results as in the baseline", () =>
    expectSame(seeds, { adapters: baseline, t: baseline.t }, { adapters: current, t: current.t }));

  // The mixes share the seeds out.
  for (const [index, [name, mix, narrow]] of MIXES.entries()) {
    const own = seeds.filter((seed) => seed % MIXES.length === index);
    test.skipIf(own.length === 0)(`give the same where ${name}`, () =>
      expectSame(own, mix(baseline, baseline), mix(baseline, current), narrow),
    );
  }
});
