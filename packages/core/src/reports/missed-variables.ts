import { warningAt } from "../cursors/setting.ts";
import type { Warning } from "../errors/warning.ts";
import { bare } from "../keys/spelling.ts";
import type { Ledger } from "../ledger/ledger.ts";
import type { Result } from "../nodes/result.ts";
import { append } from "../support/maps.ts";
import { isSlip, withOneLess, wordsIn } from "./similar.ts";

/** Warnings of references like `${DATABSE_HOST:-localhost}`, whose default is used while a variable nearly has the name. */
export function missedVariables(ledger: Ledger): Warning[] {
  const expanded = ledger.results.filter(({ found }) => found?.references);
  // The parts of one value share its references.
  const referring = new Map(expanded.reverse().map((result) => [result.found?.references, result]));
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
  const variables = ledger.tops
    .filter(({ store }) => store.adapter.keyStyle === "variable")
    .flatMap((top) => [...ledger.leftOver(top), ...ledger.unlisted(top, "foreign")]);
  const missed = variables.flatMap((variable) => {
    const near = withOneLess(bare(variable.spelling)).flatMap((mark) => unset.get(mark) ?? []);
    const result = near.find(({ key }) => isTypo(variable.spelling, key))?.result;
    return result?.found ? { ...variable, key: result.setting.fullKey, value: result.found } : [];
  });
  return ledger.confirmed(missed).map(({ spelling, key, value }) => {
    const problem = `refers to a variable that is not set, and not to ${spelling}, which is`;
    return warningAt("MISSPELT", key, value, problem, "if they are meant to be one, correct either name");
  });
}

/** Variables are full of acronyms that differ by one letter, like `SQS` and `SES`. */
function isTypo(name: string, other: string): boolean {
  const [words, others] = [wordsIn(name), wordsIn(other)];
  const at = words.findIndex((word, index) => word !== others[index]);
  const [word = "", written = ""] = [words[at], others[at]];
  const changed = [...word].filter((letter, index) => letter !== written[index]);
  return isSlip(name, other) && !(word.length < 5 && word.length === written.length && changed.length === 1);
}
