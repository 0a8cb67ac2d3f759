import { append, remember } from "../support/maps.ts";

type Steps = string[];

/** A name as the loosest of stores compares it: without case, accents and outer spaces. */
function folded(step: string): string {
  if (!/[^!-~]/.test(step)) return step.toLowerCase();
  return step
    .normalize("NFKD")
    .replace(/\p{M}|\s/gu, "")
    .toUpperCase()
    .toLowerCase();
}

/** The keys that differ at `depth` only in such ways, by their step there. */
function twinsAt(depth: number, keys: readonly Steps[]): Map<string, Steps[]>[] {
  const groups = new Map<string, Map<string, Steps[]>>();
  for (const steps of keys) {
    const step = steps[depth] as string;
    append(
      remember(groups, steps.slice(0, depth).join("") + folded(step), () => new Map()),
      step,
      steps,
    );
  }
  return [...groups.values()].filter(({ size }) => size > 1);
}

/**
 * Gives one spelling to the names that the store does not tell apart. Otherwise `dbs.Main.url` and `dbs.main.poolSize`
 * would make two entries, each with both values. Only the store knows: it is asked for a key in its twin's spelling.
 */
export async function withoutTwins(
  listed: ReadonlySet<string>,
  exists: (key: string) => Promise<boolean>,
): Promise<string[]> {
  const keys = Array.from(listed, (key) => key.split(/(?=[.[])/));

  async function join(depth: number, twins: Map<string, Steps[]>): Promise<void> {
    // The last in order is the one in lower case.
    const [kept = "", ...others] = [...twins.keys()].sort().reverse();
    const joinOne = async (other: string): Promise<void> => {
      const members = twins.get(other) as Steps[];
      const swapped = (members[0] as Steps).with(depth, kept).join("");
      if (listed.has(swapped) || !(await exists(swapped))) return;
      for (const steps of members) steps[depth] = kept;
      twins.delete(other);
    };
    await Promise.all(others.map(joinOne));
    twins.delete(kept);
    if (twins.size > 1) await join(depth, twins);
  }

  for (
    let depth = 0, deeper = keys;
    deeper.length > 1;
    depth++, deeper = deeper.filter(({ length }) => length > depth)
  ) {
    const groups = twinsAt(depth, deeper);
    if (groups.length > 0) await Promise.all(groups.map((twins) => join(depth, twins)));
  }
  return [...new Set(keys.map((steps) => steps.join("")))];
}
