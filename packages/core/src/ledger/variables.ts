import type { Cursor } from "../cursors/cursor.ts";
import { remember } from "../support/maps.ts";

const variables = new WeakMap<readonly Cursor[], Set<string>>();

/** The names of all variables that are set in a chain's sources, whichever program they are for. */
export function variablesIn(tops: readonly Cursor[]): ReadonlySet<string> {
  return remember(variables, tops, () => {
    const adapters = tops.map(({ store }) => store.adapter).filter(({ keyStyle }) => keyStyle === "variable");
    const unlisted = adapters.flatMap((adapter) =>
      Array.from(adapter.unlistedKeys?.("foreign") ?? [], (key) => key.spelling),
    );
    return new Set(adapters.flatMap((adapter) => [...(adapter.keys() ?? [])]).concat(unlisted));
  });
}
