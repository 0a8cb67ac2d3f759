// Runs one program in this process: `node runner.mjs PROGRAM [MILLISECONDS [CALLS [cpu]]]`.
// It imports nothing, since a module that it had loaded would be free for the program.

/** What one process found, in milliseconds. */
export interface Run {
  /** The loading of the program and of its modules. */
  readonly imports: number;
  /** Its first call. */
  readonly first: number;
  /** A call after a warm-up: the mean, so that the collection of garbage counts. */
  readonly repeated: number;
  /** What the first and the last call gave. */
  readonly values: readonly unknown[];
}

const [program = "", millis = "0", leastCalls = "0", clock] = process.argv.slice(2);

function now(): number {
  if (clock !== "cpu") return Number(process.hrtime.bigint()) / 1e6;
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e3;
}

/** Calls it for at least those milliseconds, and at least that often. */
async function repeat(work: () => unknown): Promise<{ each: number; value: unknown }> {
  const start = now();
  let calls = 0;
  let value: unknown;
  while (now() - start < Number(millis) || calls < Number(leastCalls)) {
    // The clock is read once for many short calls.
    for (const end = Math.floor(calls * 1.1) + 1; calls < end; calls++) {
      value = work();
      if (value instanceof Promise) value = await value;
    }
  }
  return { each: (now() - start) / calls, value };
}

async function run(): Promise<Run> {
  const start = now();
  const work = program.endsWith(".cjs") ? require(program) : (await import(program)).default;
  const imports = now() - start;
  const value = await work();
  const first = now() - start - imports;
  if (millis === "0") return { imports, first, repeated: Number.NaN, values: [value] };
  await repeat(work);
  const last = await repeat(work);
  return { imports, first, repeated: last.each, values: [value, last.value] };
}

// A program leaves its connections open.
run().then((result) => process.stdout.write(JSON.stringify(result), () => process.exit()));
