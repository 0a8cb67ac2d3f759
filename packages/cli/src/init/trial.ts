import { type AnyParameterSource, LoadError, type Warning } from "@parameter-source/core";
import { EnvParameterSource } from "@parameter-source/env";
import { chainOf } from "../adapters.ts";
import { type Draft, typeOf } from "./draft.ts";
import type { Layout } from "./layout.ts";
import type { File } from "./read.ts";
import type { Reading } from "./source-code.ts";

/** What `check --strict` would report, under any profile. */
export interface Verdict {
  readonly faults: readonly string[];
  readonly warnings: readonly Warning[];
}

interface Allowances {
  /** The variables that are taken as set. */
  readonly variables: readonly string[];
  /** The places, like `.env:3`, whose faults are told by other means. */
  readonly places: ReadonlySet<string>;
}

/** The chain that the module would make of these files, in an environment with just those variables. */
function chainFor(
  files: readonly File[],
  layout: Layout,
  { naming, references }: Reading,
  variables: readonly string[],
): AnyParameterSource {
  const named = files.map(({ format, source }) =>
    format === "env" ? new EnvParameterSource({ ...naming, env: source as EnvParameterSource }) : source,
  );
  // It has no variable, but it refuses two keys that would share one.
  const namesOnly = naming.namesOnly || layout.layered?.convention === "node-config";
  const environment = layout.layered ? [new EnvParameterSource({ ...naming, namesOnly, env: {} })] : [];
  const chain = chainOf([...environment, ...named]);
  if (!references) return chain;
  const set = new EnvParameterSource({ env: Object.fromEntries(variables.map((name) => [name, "1"])) });
  const unprefixed = files.filter(({ format }) => format === "env" && naming.prefix).map(({ source }) => source);
  return chain.withInterpolation({ shell: true, ...references, alsoFrom: chainOf([set, ...unprefixed]) });
}

/** Runs `check --strict` on the draft, once for each profile. */
export async function trial(layout: Layout, reading: Reading, schema: Draft, allowed: Allowances): Promise<Verdict> {
  const faults = new Set<string>();
  const warnings = new Map<string, Warning>();
  const onWarning = (warning: Warning): unknown => warnings.set(warning.message, warning);
  for (const files of layout.profiles) {
    try {
      await chainFor(files, layout, reading, allowed.variables).load(typeOf(schema), { strict: true, onWarning });
    } catch (error) {
      if (!(error instanceof LoadError)) faults.add((error as Error).message);
      for (const { origin, message } of error instanceof LoadError ? error.errors : []) {
        if (!allowed.places.has(`${origin?.file}:${origin?.line}`)) faults.add(message);
      }
    }
  }
  return { faults: [...faults], warnings: [...warnings.values()] };
}
