import { LoadError, type ParameterSourceError, SourceError } from "../errors/errors.ts";
import { compose, linesOf } from "../errors/report.ts";
import type { Reader } from "../readers/reader.ts";
import { after, type Eventually } from "../support/eventually.ts";
import { joinKey } from "../support/keys.ts";
import { sample } from "../support/printable.ts";
import type { Context } from "../types/converter.ts";
import { layOut, type Schema, type Slot } from "./fields.ts";
import { asProblem, Inquiry, isFailure, type Lookup, lookUp } from "./inquiry.ts";
import { unknownKeys } from "./unknown-keys.ts";

/** Options of `load`. */
export interface LoadOptions {
  /** Also report keys that nothing asked for, in the sources that can list theirs. */
  readonly strict?: boolean | undefined;
}

/** A loaded configuration, with what `watch` needs to tell two apart. */
export interface Loaded {
  readonly config: unknown;
  readonly slots: readonly Slot[];
  readonly lookups: readonly Lookup[];
}

const FREEZING: Context = { freeze: true };

export function load(reader: Reader, schema: Schema, options?: LoadOptions): Eventually<Loaded> {
  const { slots, holders } = layOut(schema);
  for (const { store, prefix } of reader.members()) {
    store.adapter.validateKeys(slots.map(({ key }) => joinKey(prefix, key)));
  }
  const inquiry = new Inquiry(reader, slots);
  return after(lookUp(reader, slots), (lookups) => {
    const problems: ParameterSourceError[] = [];
    slots.forEach((slot, index) => {
      const lookup = lookups[index];
      try {
        if (isFailure(lookup)) problems.push(lookup);
        else slot.holder[slot.name] = inquiry.valueOf(slot, lookup, FREEZING);
      } catch (error) {
        problems.push(asProblem(error));
      }
    });
    const errors = options?.strict ? problems.concat(unknownKeys(inquiry, lookups)) : problems;
    if (errors.length > 0) throw new LoadError(mergeOutages(errors));
    for (const holder of holders) Object.freeze(holder);
    return { config: holders[0], slots, lookups };
  });
}

/** Makes one error of those that say the same of the same source. */
function mergeOutages(errors: readonly ParameterSourceError[]): ParameterSourceError[] {
  const groups = new Map<unknown, [ParameterSourceError, ...ParameterSourceError[]]>();
  for (const error of errors) {
    const sameness = error.code === "SOURCE" ? linesOf(error).join() : error;
    if (!groups.get(sameness)?.push(error)) groups.set(sameness, [error]);
  }
  return Array.from(groups.values(), ([first, ...rest]) => {
    const others = [...new Set(rest.map(({ key }) => String(key)))].filter((key) => key !== first.key);
    if (others.length === 0) return first;
    const [problem = "", ...advice] = linesOf(first);
    return new SourceError(compose(first.key, problem, ...advice, `the same goes for ${sample(others, 3)}`), first);
  });
}
