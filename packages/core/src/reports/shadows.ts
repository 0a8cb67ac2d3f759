import type { Cursor } from "../cursors/cursor.ts";
import { rawOf } from "../cursors/held.ts";
import { resolveAll } from "../nodes/resolve.ts";
import { inEffect, type Result, rowsOf } from "../nodes/result.ts";
import { layersOf, type Reader } from "../readers/reader.ts";
import type { Steps } from "../support/eventually.ts";
import { append } from "../support/maps.ts";
import { walk } from "../support/walk.ts";
import { holdsGroup } from "../types/layout.ts";

/** What each later source has for the rows beneath these results, by key. A load never asks, so this does. */
export function* hiddenBy(roots: readonly Result[]): Steps<Map<string, Result[]>> {
  const wholes = walk(roots, (each) => (merges(each) ? each.parts : [])).filter((each) => each.found && !merges(each));
  const trials = wholes.flatMap(({ setting, rank }) => {
    const later = setting.cursors.filter((cursor) => cursor.rank > rank).map(uncovered);
    return later.map((cursor) => setting.as(setting.type, [cursor], { isTrial: true }));
  });
  const hidden = new Map<string, Result[]>();
  for (const row of (yield* resolveAll(trials)).flatMap(rowsOf)) append(hidden, row.setting.key, row);
  return hidden;
}

/** Whether each of its parts has the whole chain to itself. */
function merges({ setting: { type }, parts }: Result): boolean {
  return holdsGroup(type) && !type.converter.layout?.fromOneSource && parts.length > 0;
}

/** The cursor past any cache, and with its references as they are written. A real store is a reader too. */
function uncovered(cursor: Cursor): Cursor {
  const [layer = cursor.layer] = cursor.store.holder ? [] : layersOf(cursor.store as unknown as Reader);
  return { ...cursor, layer, others: cursor.others?.map(uncovered) };
}

/** What a row hides of a later source's value. A map hides only the entries that it does not take from there. */
export function hiddenPart(row: Result, { found, rank, parts }: Result): unknown {
  if (!(found?.value instanceof Map) || parts.length === 0) return found && rawOf(found);
  const taken = new Set(inEffect(row).flatMap((part) => (part.rank === rank ? part.setting.name : [])));
  const entries = [...found.value].filter(([name]) => !taken.has(name));
  return entries.length > 0 ? new Map(entries) : undefined;
}
