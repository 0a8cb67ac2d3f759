import { childrenOf } from "../cursors/listing.ts";
import type { Setting } from "../cursors/setting.ts";
import { UnknownParameterError } from "../errors/errors.ts";
import { originText } from "../errors/origin.ts";
import { MASK } from "../errors/redact.ts";
import { compose } from "../errors/report.ts";
import { originOf, type Place, peek, spellingOf } from "../readers/layer.ts";
import { dataText } from "../support/data-text.ts";
import { remember } from "../support/maps.ts";
import type { Findings } from "./findings.ts";
import type { StoreSurvey } from "./survey.ts";

/** A key that a source lists within the chain's view, and that neither the schema nor a reference asks for. */
export interface Unread {
  readonly spelling: string;
  readonly place: Place;
  /** What the chain puts before the keys of its source. */
  readonly prefix: string;
}

export function unreadKeys(findings: Findings, { chain }: Setting): Unread[] {
  if (!chain.cursors.some(({ store }) => findings.survey.of(store).spare.length > 0)) return [];
  const references = referredKeys(findings, chain.cursors);
  const reported = new Map<StoreSurvey, Set<string>>();
  return chain.cursors.flatMap((cursor) => {
    const { store, key: prefix } = cursor;
    const survey = findings.survey.of(store);
    if (survey.spare.length === 0) return [];
    const referred = (): Set<string> => new Set(references.flatMap((key) => [key, spellingOf({ store, key })]));
    const known = remember(reported, survey, referred);
    const beneath = prefix && childrenOf(cursor);
    const inView = beneath && new Set(beneath.map(({ key }) => spellingOf({ store, key })));
    return survey.spare.flatMap((spelling) => {
      const place = survey.placeOf(spelling);
      if (known.has(spelling) || (inView && !place.store.holder && !inView.has(spelling))) return [];
      known.add(spelling);
      return { spelling, place, prefix };
    });
  });
}

/** The keys that values refer to. A shadowed value counts, or overriding it would make its references unknown. */
function referredKeys({ survey }: Findings, tops: readonly Place[]): string[] {
  const used = new Set(survey.results.map(({ found }) => found?.references ?? []));
  const keys = new Set([...used].flatMap((places) => Array.from(places, ({ key }) => key)));
  const stores = tops.map(({ store }) => store).filter((store) => survey.of(store).listed.size > 0);
  const scan = (place: Place): void => {
    for (const key of dataText(peek(place)).match(/(?<=\$\{)[^:${}]+/g) ?? []) keys.add(key);
  };
  for (const ofStore of new Set(stores.map((store) => survey.of(store)))) {
    for (const spelling of ofStore.listed.keys()) if (!ofStore.isSpare(spelling)) scan(ofStore.placeOf(spelling));
  }
  // A Set's loop also visits what is added on the way.
  for (const key of keys) for (const store of stores) scan({ store, key });
  return [...keys];
}

/** Strict mode's error for an unread key. */
export function unknownKey(findings: Findings, { spelling, place }: Unread): UnknownParameterError {
  const similar = findings.suggest(spelling, findings.survey.of(place.store).leaves());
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

/** Whether a key is Base64, hex or PEM armour and no name, or is a lone word whose value is at most padding. */
function isStrayLine(spelling: string, place: Place): boolean {
  const turns = spelling.match(/[a-z][A-Z\d]|\d[a-zA-Z]/g)?.length ?? 0;
  if (/^-|^[^.]*[+/]|\w{48}/.test(spelling) || (turns > 2 && turns * 6 > spelling.length)) return true;
  // `OLD_FLAG` and `old-flag` are names, and `sk_live_51Hab` is not.
  const isName =
    spelling.includes(".") || (/[_-]/.test(spelling) && !(/[a-z]/.test(spelling) && /[A-Z]/.test(spelling)));
  return !isName && /^=*$/.test(String(peek(place)));
}
