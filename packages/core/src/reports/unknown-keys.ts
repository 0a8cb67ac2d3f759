import { UnknownParameterError } from "../errors/errors.ts";
import { originText } from "../errors/origin.ts";
import { MASK } from "../errors/redact.ts";
import { compose } from "../errors/report.ts";
import type { Unread } from "../ledger/ledger.ts";
import type { Page } from "../ledger/page.ts";
import { originOf, type Place, peek } from "../readers/layer.ts";
import { isGroup } from "../types/layout.ts";
import type { Findings } from "./findings.ts";

/** Strict mode's error for an unread key. */
export function unknownKey(findings: Findings, { spelling, place }: Unread): UnknownParameterError {
  const similar = findings.suggest(spelling, leavesOf(findings.ledger.pageOf(place.store)));
  const origin = place.store.holder ? originOf(place) : { ...originOf(place), spelling };
  if (!similar && origin.line !== undefined && isStrayLine(spelling, place)) {
    const problem = `${originText(origin)} is not a known key, and is not shown`;
    const hint = "it may be a line of a pasted secret: put the whole value on one line";
    return new UnknownParameterError(compose(undefined, problem, hint), { origin: { ...origin, spelling: MASK } });
  }
  const problem = `is not a known key (${originText(origin)})`;
  return new UnknownParameterError(compose(spelling, problem, similar && `did you mean ${similar}?`), {
    key: spelling,
    origin,
  });
}

function* leavesOf({ demand }: Page): Iterable<string> {
  for (const [spelling, settings] of demand.asked) if (!settings.every(({ type }) => isGroup(type))) yield spelling;
}

/** Whether a key is Base64, hex or PEM armour and no name, or is a lone word whose value is at most padding. */
function isStrayLine(spelling: string, place: Place): boolean {
  const turns = spelling.match(/[a-z][A-Z\d]|\d[a-zA-Z]/g)?.length ?? 0;
  if (/^-|^[^.]*[+/]|\w{48}/.test(spelling) || (turns > 2 && turns * 6 > spelling.length)) return true;
  // `OLD_FLAG` and `old-flag` are names, and `sk_live_51Hab` is not.
  const isName =
    spelling.includes(".") || (/[_-]/.test(spelling) && !(/[a-z]/.test(spelling) && /[A-Z]/.test(spelling)));
  return !isName && /^=*$/.test(String(peek(place)));
}
