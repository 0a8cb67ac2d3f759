import type { Cursor } from "../cursors/cursor.ts";
import { NONE, type Setting, warningAt } from "../cursors/setting.ts";
import type { Warning } from "../errors/warning.ts";
import { headsOf } from "../keys/path.ts";
import type { Ledger } from "../ledger/ledger.ts";
import type { Page } from "../ledger/page.ts";
import type { Result } from "../nodes/result.ts";
import { originOf, spellingOf } from "../readers/layer.ts";
import { remember } from "../support/maps.ts";
import { isGroup } from "../types/layout.ts";
import { Misspellings } from "./similar.ts";

/** Warnings of the keys that nothing reads, but that were plainly meant for a setting. */
export function nearMisses(ledger: Ledger, tops: readonly Cursor[]): Warning[] {
  if (tops.every(({ store }) => ledger.pageOf(store).leftOver.length === 0)) return [];
  const searches = new Map<Page, Misspellings>();
  const singles = new Map<Page, Map<string, string>>();
  const warnings = ledger.results.flatMap((result) => {
    const { type, context, places } = result.setting;
    return (result.isSkipped || context.isDefault || context.isTrial ? [] : places).flatMap((cursor) => {
      const page = ledger.pageOf(cursor.store);
      if (!cursor.key || page.leftOver.length === 0) return [];
      if (isGroup(type)) return notAGroup(result, cursor, page, remember(singles, page, singleValues));
      // A key that is missing has its near miss in the error.
      if (cursor.rank >= result.rank || result.hasFailed) return [];
      const search = remember(searches, page, () => new Misspellings(page.leftOver));
      return misspelt(result.setting, cursor, page, search);
    });
  });
  if (warnings.length === 0) return warnings;
  // Few loads get here, so only they pay for making sure: a key may be referred to, or outside a sub-source.
  const unread = new Set(ledger.unread(tops).map(({ place }) => JSON.stringify(originOf(place))));
  return warnings.filter(({ origin }) => unread.has(JSON.stringify(origin)));
}

/** The keys that are left over, by their own spellings, and by those of the lists whose first item they are in. */
function singleValues({ leftOver }: Page): Map<string, string> {
  const lists = leftOver.flatMap((item) =>
    headsOf(item).flatMap((head) => (item.startsWith(`${head}[0]`) ? [[head, item] as const] : [])),
  );
  return new Map([...lists, ...leftOver.map((each) => [each, each] as const)]);
}

function notAGroup(group: Result, cursor: Cursor, page: Page, singles: ReadonlyMap<string, string>): Warning | [] {
  const own = spellingOf(cursor);
  const single = own && singles.get(own);
  if (!single) return [];
  const { setting, parts, unused = NONE } = group;
  const first = [...parts, ...unused].find((part) => part.setting.role === "field")?.setting ?? setting.declared[0];
  const field = first?.places.find(({ layer }) => layer === cursor.layer);
  const problem = `is a group, so this ${single === own ? "one value" : "list"} is not used`;
  const hint = `set the keys beneath it${field ? `, like ${spellingOf(field)}` : ""}`;
  return warningAt("NOT_A_GROUP", setting.fullKey, page.placeOf(single), problem, hint);
}

function misspelt(setting: Setting, cursor: Cursor, page: Page, search: Misspellings): Warning | [] {
  const wanted = spellingOf(cursor);
  const written = search.of(wanted, setting.type.converter.layout !== undefined);
  if (!written) return [];
  const problem = `is not set by ${written}, which nothing reads`;
  const hint = `if it is meant to, rename it to ${wanted}`;
  return warningAt("MISSPELT", setting.fullKey, page.placeOf(written), problem, hint);
}
