import { UnknownParameterError } from "../errors/errors.ts";
import { originText } from "../errors/origin.ts";
import { MASK } from "../errors/redact.ts";
import { compose } from "../errors/report.ts";
import { type Member, type Place, placeOf } from "../readers/reader.ts";
import { isPlainObject } from "../support/objects.ts";
import { type Inquiry, isFailure, type Lookup } from "./inquiry.ts";
import { headOf, listBeneath, originOfListed, placeOfListed, spellingOf } from "./listing.ts";

/** The keys that sources list and that nothing asked for. */
export function unknownKeys(inquiry: Inquiry, lookups: readonly Lookup[]): UnknownParameterError[] {
  const references = referredKeys(inquiry, lookups);
  const errors: UnknownParameterError[] = [];
  const reported = new Map<unknown, Set<string>>();
  for (const member of inquiry.reader.members()) {
    const listed = listBeneath(placeOf(member, ""));
    if (listed.length === 0) continue;
    const asked = inquiry.spellingsIn(member.store);
    const known = reported.get(member.store) ?? new Set(asked.keys());
    reported.set(member.store, known);
    for (const key of references) known.add(spellingOf({ store: member.store, key }));
    const heads = objectHeads(inquiry, member);
    for (const spelling of listed) {
      if (known.has(spelling) || heads.some((head) => spelling.startsWith(head))) continue;
      known.add(spelling);
      errors.push(unknownKey(inquiry, member, spelling));
    }
  }
  return errors;
}

/** The keys that values refer to. A shadowed value counts, or overriding it would make its references unknown. */
function referredKeys({ reader, fields }: Inquiry, lookups: readonly Lookup[]): Set<string> {
  const used = lookups.flatMap((lookup) => (isFailure(lookup) ? [] : [...(lookup?.references ?? [])]));
  const keys = new Set(used.map(({ key }) => key));
  const members = reader.members().filter(({ store }) => store.adapter.keys());
  const scan = (place: Place): void => {
    const value = peek(place);
    if (typeof value === "string") for (const key of value.match(/(?<=\$\{)[^:${}]+/g) ?? []) keys.add(key);
  };
  for (const member of members) for (const { key } of fields) scan(placeOf(member, key));
  // A Set's loop also visits what is added on the way.
  for (const key of keys) for (const { store } of members) scan({ store, key });
  return keys;
}

/** What a local store holds, with no line in the log. A failure to read it is reported elsewhere, if it matters. */
function peek({ store, key }: Place): unknown {
  try {
    return store.isAsync ? undefined : store.peek(key);
  } catch {
    return undefined;
  }
}

/** A stored object is listed by its leaves, and a field that reads it whole has asked for them all. */
function objectHeads({ fields }: Inquiry, member: Member): string[] {
  const places = fields.filter(({ type }) => type.converter.takesObjects).map(({ key }) => placeOf(member, key));
  return places.filter((place) => place.store.isAsync || isPlainObject(peek(place))).map(headOf);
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
  if (/^-|^[^.]*[+/]|\w{48}/.test(spelling) || (turns > 2 && turns * 6 > spelling.length)) return true;
  // `OLD_FLAG` and `old-flag` are names, and `sk_live_51Hab` is not.
  const isName =
    spelling.includes(".") || (/[_-]/.test(spelling) && !(/[a-z]/.test(spelling) && /[A-Z]/.test(spelling)));
  return place !== undefined && !isName && /^=*$/.test(String(peek(place)));
}
