import type { Cursor } from "../cursors/cursor.ts";
import { rawOf } from "../cursors/held.ts";
import { resolveAll } from "../nodes/resolve.ts";
import { inEffect, type Result, rowsOf } from "../nodes/result.ts";
import type { Found, Layer } from "../readers/layer.ts";
import { layersOf, type Reader } from "../readers/reader.ts";
import { after, type Steps } from "../support/eventually.ts";
import { append } from "../support/maps.ts";
import { walk } from "../support/walk.ts";
import { holdsGroup } from "../types/layout.ts";
import { isSecret, Secret } from "../values/secret.ts";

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
  // What a rewrite takes for a secret is one as it is written, too.
  const concealed = (found: Found | undefined): Found | undefined =>
    found && !isSecret(found.value) && isSecret(cursor.layer.rewritten?.(found.value, found.key))
      ? { ...found, value: new Secret(found.value) }
      : found;
  const find: Layer["find"] = (...question) => after(layer.find(...question), concealed);
  return { ...cursor, layer: { ...layer, find }, others: cursor.others?.map(uncovered) };
}

/** What a row hides of a later source's value. A map hides only the entries that it does not take from there. */
export function hiddenPart(row: Result, { found, rank, parts }: Result): unknown {
  // A list that merges hides nothing of a source whose items it has all taken.
  const isTaken = parts.length > 0 && row.parts.filter((part) => part.rank === rank).length >= parts.length;
  if (Array.isArray(found?.value) && isTaken) return undefined;
  if (!(found?.value instanceof Map) || parts.length === 0) return found && rawOf(found);
  const taken = new Set(inEffect(row).flatMap((part) => (part.rank === rank ? part.setting.name : [])));
  const entries = [...found.value].filter(([name]) => !taken.has(name));
  return entries.length > 0 ? new Map(entries) : undefined;
}
