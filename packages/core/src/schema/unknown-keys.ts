import { UnknownParameterError } from "../errors/errors.ts";
import { originText } from "../errors/origin.ts";
import { MASK } from "../errors/redact.ts";
import { compose } from "../errors/report.ts";
import type { Member, Place } from "../readers/reader.ts";
import { type Inquiry, isFailure, type Lookup } from "./inquiry.ts";
import { headOf, listBeneath, originOfListed, placeOf, placeOfListed, spellingOf } from "./listing.ts";

/** The keys that sources list and that nothing asked for. */
export function unknownKeys(inquiry: Inquiry, lookups: readonly Lookup[]): UnknownParameterError[] {
  const references = lookups.flatMap((lookup) => (isFailure(lookup) ? [] : [...(lookup?.references ?? [])]));
  const errors: UnknownParameterError[] = [];
  const reported = new Map<unknown, Set<string>>();
  for (const member of inquiry.reader.members()) {
    const listed = listBeneath(placeOf(member, ""));
    if (listed.length === 0) continue;
    const asked = inquiry.spellingsIn(member.store);
    const known = reported.get(member.store) ?? new Set(asked.keys());
    reported.set(member.store, known);
    for (const { key } of references) known.add(spellingOf({ store: member.store, key }));
    const heads = objectHeads(inquiry, member, new Set(listed));
    for (const spelling of listed) {
      if (known.has(spelling) || heads.some((head) => spelling.startsWith(head))) continue;
      known.add(spelling);
      errors.push(unknownKey(inquiry, member, spelling));
    }
  }
  return errors;
}

/** A stored object is listed by its leaves, and a field that reads it whole has asked for them all. */
function objectHeads({ fields }: Inquiry, member: Member, listed: ReadonlySet<string>): string[] {
  const places = fields.filter(({ type }) => type.converter.takesObjects).map(({ key }) => placeOf(member, key));
  return places.filter((place) => !listed.has(spellingOf(place))).map(headOf);
}

function unknownKey(inquiry: Inquiry, member: Member, spelling: string): UnknownParameterError {
  const origin = originOfListed(member, spelling);
  const similar = inquiry.mostSimilar(spelling, inquiry.spellingsIn(member.store).keys());
  if (!similar && origin.line !== undefined && isStrayLine(spelling, placeOfListed(member, spelling))) {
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
function isStrayLine(spelling: string, place: Place | undefined): boolean {
  const turns = spelling.match(/[a-z][A-Z\d]|\d[a-zA-Z]/g)?.length ?? 0;
  if (/^-|[+/]|\w{48}/.test(spelling) || (turns > 2 && turns * 6 > spelling.length)) return true;
  if (!place || place.store.isAsync || /^[a-z\d.-]+\.[a-zA-Z]+$/.test(spelling)) return false;
  try {
    return /^=*$/.test(String(place.store.peek(place.key)));
  } catch {
    return false;
  }
}
