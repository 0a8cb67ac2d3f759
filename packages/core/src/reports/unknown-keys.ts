import { UnknownParameterError } from "../errors/errors.ts";
import { originText } from "../errors/origin.ts";
import { MASK } from "../errors/redact.ts";
import { compose } from "../errors/report.ts";
import type { Warning } from "../errors/warning.ts";
import { looksSecret } from "../keys/secret-words.ts";
import { originOfUnread, type Unread } from "../ledger/ledger.ts";
import type { Page } from "../ledger/page.ts";
import { type Place, peek } from "../readers/layer.ts";
import { isGroup } from "../types/layout.ts";
import type { Findings } from "./findings.ts";
import { writtenAs } from "./guesses.ts";
import { SPELLING } from "./likenesses.ts";
import { adviceOn, suggestionsOf } from "./near-misses.ts";
import { isDeclaredSecret } from "./secret-places.ts";

/** Strict mode's error for an unread key. */
export function unknownKey(findings: Findings, unread: Unread): UnknownParameterError {
  const { key, origin, message } = unknownKeyWarning(findings, unread);
  return new UnknownParameterError(message, { key, origin });
}

/** The same as a warning, with `guess` where there is no better advice. It has no key that may be a piece of a secret. */
export function unknownKeyWarning(findings: Findings, unread: Unread, guess?: string): Warning {
  const { spelling, place } = unread;
  const origin = originOfUnread(unread);
  const hiding = (problem: string, hint: string): Warning => ({
    code: "UNUSED",
    origin: { ...origin, spelling: MASK },
    message: compose(undefined, `${problem} is not a known key, and is not shown`, hint),
  });
  if (findings.secrecy.hidesName(unread)) {
    return hiding(`an option in ${origin.source}`, "it may be the value of the secret before it: join the two with =");
  }
  if (runsIntoSecret(findings, unread)) {
    const start = spelling.replace(/[:=\s].*/s, "");
    const where = origin.line === undefined ? origin.source : originText(origin);
    return hiding(
      `a key that starts with ${start} (${where})`,
      "it may hold the value too: part the two with = in an option, or a colon and a space in YAML",
    );
  }
  const near = adviceFor(findings, unread);
  if (!near && origin.line !== undefined && !unread.unlisted && isStrayLine(spelling, place)) {
    return hiding(originText(origin), "it may be a line of a pasted secret: put the whole value on one line");
  }
  const advice = near ?? guess;
  const named = unread.unlisted && `names gives it to ${place.key}, which the schema does not have`;
  const message = compose(spelling, `is not a known key (${originText(origin)})`, named, advice);
  return findings.secretNames.overReport({ code: advice ? "MISSPELT" : "UNUSED", key: spelling, origin, message });
}

/** Whether a secret's key and its value were read as one key, as in `{ password:x }` or the one argument `--password x`. */
function runsIntoSecret({ guesses }: Findings, unread: Unread): boolean {
  const written = writtenAs(unread);
  const key = /^[^:=\s]+(?=[:=\s].)/s.exec(written.key)?.[0];
  if (!key) return false;
  const meant = guesses.wantedOf(unread.top).like(SPELLING, { ...written, key });
  return looksSecret(key) || meant.some(({ result }) => isDeclaredSecret(result.setting));
}

function adviceFor(findings: Findings, unread: Unread): string | undefined {
  const guesses = findings.guesses.of(unread);
  const [nearest] = guesses;
  if (nearest && unread.unlisted) return `did you mean ${nearest.cursor.key}?`;
  const leaves = leavesOf(findings.ledger.pageOf(unread.place.store));
  const meant = nearest ? suggestionsOf(guesses) : findings.suggest(unread.spelling, leaves);
  return (nearest && adviceOn(nearest)) ?? (meant ? `did you mean ${meant}?` : undefined);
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
