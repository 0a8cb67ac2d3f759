import { deepStrictEqual } from "node:assert";

/** One line of the results. */
export interface Row {
  readonly work: string;
  readonly unit: string;
  /** The median of each contender. The first is ours. */
  readonly medians: Readonly<Record<string, number>>;
  /** The most that ours may be, as a multiple of the best of the others. */
  readonly target?: number;
}

type Contenders<Result> = Readonly<Record<string, () => Result | Promise<Result>>>;

/** Takes samples from the contenders in turn, so that a slow moment of the machine hits them all. */
export async function medians(samplers: Contenders<number>, rounds: number): Promise<Record<string, number>> {
  const runs = Object.entries(samplers).map(([name, sample]) => ({ name, sample, samples: [] as number[] }));
  for (let round = 0; round < rounds; round++) {
    for (const { sample, samples } of round % 2 ? runs.toReversed() : runs) samples.push(await sample());
  }
  return Object.fromEntries(
    runs.map(({ name, samples }) => [name, samples.sort((a, b) => a - b)[rounds >> 1] ?? Number.NaN]),
  );
}

interface Timing {
  readonly rounds: number;
  /** How many calls make one sample. */
  readonly calls?: number | ((name: string) => number);
  /** Whether to collect garbage before each sample, so that no contender pays for another's. */
  readonly collects?: boolean;
  /** What each contender must give. */
  expected(name: string): unknown;
}

/** Checks each contender's result, warms it up, and gives its median milliseconds for one call. */
export async function time(
  contenders: Contenders<unknown>,
  { rounds, calls = 1, collects, expected }: Timing,
): Promise<Record<string, number>> {
  const samplers: Record<string, () => Promise<number>> = {};
  for (const [name, run] of Object.entries(contenders)) {
    deepStrictEqual(JSON.parse(JSON.stringify(await run())), expected(name), `${name} gave a wrong result`);
    const count = typeof calls === "number" ? calls : calls(name);
    samplers[name] = async () => {
      if (collects) globalThis.gc?.();
      const start = performance.now();
      for (let call = 0; call < count; call++) {
        const result = run();
        if (result instanceof Promise) await result;
      }
      return (performance.now() - start) / count;
    };
  }
  await medians(samplers, Math.ceil(rounds / 3));
  return medians(samplers, rounds);
}

export function scaled(figures: Record<string, number>, factor: number): Record<string, number> {
  return Object.fromEntries(Object.entries(figures).map(([name, figure]) => [name, figure * factor]));
}

export function numbered<Value>(
  count: number,
  entry: (index: number) => readonly [string, Value],
): Record<string, Value> {
  return Object.fromEntries(Array.from({ length: count }, (_, index) => entry(index)));
}
