import type { Origin } from "../errors/origin.ts";
import { type Member, originOf, type Place } from "../readers/reader.ts";
import { joinKey } from "../support/keys.ts";

export function spellingOf({ store, key }: Place): string {
  return store.adapter.locate(key).spelling;
}

/** How every key beneath this one starts, in the adapter's spelling: `db.` or `APP_DB_`. */
export function headOf({ store, key }: Place): string {
  return spellingOf({ store, key: joinKey(key, "x") }).slice(0, -1);
}

/** The spellings that the adapter lists beneath a key. */
export function listBeneath(place: Place): string[] {
  const listed = [...(place.store.adapter.keys() ?? [])];
  const head = place.key && listed.length > 0 ? headOf(place) : "";
  return listed.filter((spelling) => spelling.startsWith(head));
}

/** The place of a listed spelling, if some key leads to it. */
export function placeOfListed({ store }: Member, spelling: string): Place | undefined {
  const keys = [spelling, spelling.slice(headOf({ store, key: "" }).length)];
  return keys.map((key) => ({ store, key })).find((place) => spellingOf(place) === spelling);
}

export function originOfListed(member: Member, spelling: string): Origin {
  const place = placeOfListed(member, spelling);
  return place ? originOf(place) : { source: member.store.name, spelling };
}

/** A listed key and its place: `db.ulr (application.properties:7)`, or `DB_ULR (the environment)`. */
export function listedText({ source, spelling, file, line }: Origin): string {
  return `${spelling} (${file ?? source}${line === undefined ? "" : `:${line}`})`;
}
