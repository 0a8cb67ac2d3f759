import { originText } from "../errors/origin.ts";
import { type Found, originOf, spellingOf } from "../readers/layer.ts";
import { dataText } from "../support/data-text.ts";
import { after, all, type Eventually, isPromise } from "../support/eventually.ts";
import { revealed } from "./opening.ts";
import type { Setting, Spot } from "./setting.ts";

/** A value, or an explicit null, and the spot that has it. */
export interface Hit {
  readonly spot: Spot;
  readonly found: Found;
}

/** What one spot holds. With `isShallow`, the parts of a list or object are expanded when they are read. */
export function findAt(setting: Setting, spot: Spot, isShallow?: boolean): Eventually<Hit | undefined> {
  if (spot.isTaken) return undefined;
  const { visit, getter, root } = setting.resolution;
  const ask = setting === root ? { isShallow, getter } : isShallow ? { isShallow } : undefined;
  const found = spot.layer.find(spot.key, visit, ask);
  return found && (isPromise(found) ? found.then((each) => each && { spot, found: each }) : { spot, found });
}

/** The first value in the chain. Later sources are not asked. */
export function findFirst(setting: Setting, from = 0): Eventually<Hit | undefined> {
  const { spots } = setting;
  for (let start = from, end = from; start < spots.length; start = end) {
    const spot = spots[start] as Spot;
    while (spots[end]?.rank === spot.rank) end++;
    const hit =
      end === start + 1
        ? findAt(setting, spot)
        : after(all(spots.slice(start, end).map((each) => findAt(setting, each))), (hits) => agreed(setting, hits));
    if (!hit) continue;
    return end < spots.length && isPromise(hit) ? hit.then((settled) => settled ?? findFirst(setting, end)) : hit;
  }
  return undefined;
}

export function textOf({ value, notes }: Found): string {
  return notes?.written ?? dataText(value, revealed);
}

/** The one value that a source has under its several names for a key. */
export function agreed(setting: Setting, hits: readonly (Hit | undefined)[]): Hit | undefined {
  const [first, ...others] = hits.filter((hit): hit is Hit => hit !== undefined && !hit.found.notes?.isUnset);
  for (const other of others) {
    const [one, two] = [(first as Hit).found, other.found];
    if (spellingOf(one) !== spellingOf(two) && textOf(one) !== textOf(two)) {
      const hint = `it is also set as ${spellingOf(two)} (${originText(originOf(two))}): keep one of them`;
      setting.refuse(one, "is set twice, with different values", hint);
    }
    noteAlias(setting, other);
  }
  return first ?? hits.find(Boolean);
}

export function noteAlias(setting: Setting, { spot, found }: Hit): void {
  const { alias } = spot;
  if (!alias?.deprecated) return;
  const main = setting.spots.find((other) => other.rank === spot.rank && !other.alias);
  const owner = setting.lineage().find(({ type }) => type.modifiers.aliases?.includes(alias));
  const hint = main ? `rename ${spellingOf(found)} to ${spellingOf(main)}` : `rename ${alias.key} to ${owner?.fullKey}`;
  setting.warn("DEPRECATED", found, "is set by a deprecated name", hint);
}
