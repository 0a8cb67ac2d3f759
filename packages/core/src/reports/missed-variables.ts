import { warningAt } from "../cursors/setting.ts";
import type { Warning } from "../errors/warning.ts";
import { bare } from "../keys/spelling.ts";
import type { Ledger } from "../ledger/ledger.ts";
import { variablesIn } from "../ledger/variables.ts";
import type { Result } from "../nodes/result.ts";
import { append } from "../support/maps.ts";
import { isSlip, withOneLess, wordsIn } from "./similar.ts";

/** Warnings of references like `${DATABSE_HOST:-localhost}`, whose default is used while a variable nearly has the name. */
export function missedVariables(ledger: Ledger): Warning[] {
  // The parts of one value share its references.
  const referring = new Map(ledger.results.toReversed().map((result) => [result.found?.references, result]));
  const places = [...referring].flatMap(([references = [], result]) =>
    Array.from(references, (place) => ({ place, result })),
  );
  // A key that no source has is among them as a bare place.
  const found = new Set(places.flatMap(({ place }) => ("value" in place ? place.key : [])));
  const unset = new Map<string, { key: string; result: Result }[]>();
  for (const [key, result] of new Map(places.map(({ place, result }) => [place.key, result]))) {
    // A name of one word, like `PORT`, is one letter from many others.
    if (found.has(key) || wordsIn(key).length < 2) continue;
    for (const mark of withOneLess(bare(key))) append(unset, mark, { key, result });
  }
  if (unset.size === 0) return [];
  const isRead = (name: string): boolean =>
    found.has(name) || ledger.tops.some(({ store }) => ledger.pageOf(store).demand.asked.has(name));
  return [...variablesIn(ledger.tops)].flatMap((name) => {
    const near = withOneLess(bare(name)).flatMap((mark) => unset.get(mark) ?? []);
    const { setting, found: value } = near.find(({ key }) => isSlip(name, key))?.result ?? {};
    if (!setting || !value || isRead(name)) return [];
    const problem = `refers to a variable that is not set, and not to ${name}, which is`;
    return warningAt("MISSPELT", setting.fullKey, value, problem, "if they are meant to be one, correct either name");
  });
}
