import { type AnyParameterSource, adaptersOf } from "@parameter-source/core";
import type { EnvNaming } from "@parameter-source/env";

/** How a chain reads one kind of adapter, so that another of that kind can be read alike. */
export interface Habits {
  /** What the chain puts before the adapter's keys. */
  readonly prefix: string;
  readonly relaxed: boolean;
  readonly naming: EnvNaming | undefined;
}

/** Those of the chain's first adapter of this kind, if it has one. */
export function habitsOf(source: AnyParameterSource | undefined, kind: string): Habits | undefined {
  const first = source && adaptersOf(source).find((each) => each.source.adapterKind === kind);
  if (!first) return undefined;
  const { naming } = first.source as { naming?: EnvNaming };
  return { prefix: first.prefix, relaxed: first.source.keyStyle === "relaxed", naming };
}

export function chainOf(sources: readonly AnyParameterSource[]): AnyParameterSource {
  return sources.reduce((chain, next) => chain.withFallback(next));
}
