import type { Cursor } from "../cursors/cursor.ts";
import type { Setting } from "../cursors/setting.ts";
import { inEffect } from "../cursors/setting.ts";
import { resolveAll } from "../nodes/resolve.ts";
import { layersOf, type Reader } from "../readers/reader.ts";
import type { Steps } from "../support/eventually.ts";
import { append } from "../support/maps.ts";
import { walk } from "../support/walk.ts";
import { holdsGroup } from "../types/layout.ts";
import { rowsOf } from "./rows.ts";

/** What each later source has for the rows beneath these settings, by key. A load never asks, so this does. */
export function* hiddenBy(roots: readonly Setting[]): Steps<Map<string, Setting[]>> {
  const wholes = walk(roots, (setting) => (merges(setting) ? setting.parts : [])).filter(
    (setting) => setting.found && !merges(setting),
  );
  const trials = wholes.flatMap((setting) => {
    const later = setting.cursors.filter(({ rank }) => rank > setting.rank).map(uncovered);
    return later.map((cursor) => setting.as(setting.type, [cursor], { isTrial: true }));
  });
  yield* resolveAll(trials);
  const hidden = new Map<string, Setting[]>();
  for (const row of trials.flatMap(rowsOf)) append(hidden, row.key, row);
  return hidden;
}

/** Whether each of its parts has the whole chain to itself. */
function merges({ type, parts }: Setting): boolean {
  return holdsGroup(type) && !type.converter.layout?.isWhole && parts.length > 0;
}

/** The cursor past any cache, and with its references as they are written. A real store is a reader too. */
function uncovered(cursor: Cursor): Cursor {
  const [layer = cursor.layer] = cursor.store.holder ? [] : layersOf(cursor.store as unknown as Reader);
  return { ...cursor, layer, others: cursor.others?.map(uncovered) };
}

/** What a row hides of a later source's value. A map hides only the entries that it does not take from there. */
export function hiddenPart(row: Setting, { found, rank, parts }: Setting): unknown {
  if (!(found?.value instanceof Map) || parts.length === 0) return found?.notes?.written ?? found?.value;
  const taken = new Set(inEffect(row).flatMap((part) => (part.rank === rank ? part.name : [])));
  const entries = [...found.value].filter(([name]) => !taken.has(name));
  return entries.length > 0 ? new Map(entries) : undefined;
}
