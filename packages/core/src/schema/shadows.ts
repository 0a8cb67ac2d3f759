import { layersOf, type Reader } from "../readers/reader.ts";
import { isStructured } from "../resolution/node.ts";
import { resolveAll } from "../resolution/resolve.ts";
import { inEffect, type Setting, type Spot, tiersOf, walk } from "../resolution/setting.ts";
import type { Steps } from "../support/eventually.ts";
import { append } from "../support/maps.ts";
import { rowsOf } from "./rows.ts";

/** What each later source has for the rows beneath these settings, by key. A load never asks, so this does. */
export function* hiddenBy(roots: readonly Setting[]): Steps<Map<string, Setting[]>> {
  const wholes = walk(roots, (setting) => (merges(setting) ? setting.parts : [])).filter(
    (setting) => setting.found && !merges(setting),
  );
  const trials = wholes.flatMap((setting) => {
    const later = setting.spots.filter(({ rank }) => rank > setting.rank).map(uncovered);
    return tiersOf(later).map((tier) => setting.as(setting.type, tier, { isTrial: true }));
  });
  yield* resolveAll(trials);
  const hidden = new Map<string, Setting[]>();
  for (const row of trials.flatMap(rowsOf)) append(hidden, row.key, row);
  return hidden;
}

/** Whether each of its parts has the whole chain to itself. */
function merges({ type, parts }: Setting): boolean {
  return isStructured(type) && type.converter.treeNode?.kind !== "list" && parts.length > 0;
}

/** The spot past any cache, and with its references as they are written. A real store is a reader too. */
function uncovered(spot: Spot): Spot {
  const [layer = spot.layer] = spot.store.holder ? [] : layersOf(spot.store as unknown as Reader);
  return { ...spot, layer };
}

/** What a row hides of a later source's value. A map hides only the entries that it does not take from there. */
export function hiddenPart(row: Setting, { found, rank, parts }: Setting): unknown {
  if (!(found?.value instanceof Map) || parts.length === 0) return found?.notes?.written ?? found?.value;
  const taken = new Set(inEffect(row).flatMap((part) => (part.rank === rank ? part.name : [])));
  const entries = [...found.value].filter(([name]) => !taken.has(name));
  return entries.length > 0 ? new Map(entries) : undefined;
}
