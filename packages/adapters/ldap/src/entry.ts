import { isUtf8 } from "node:buffer";
import { Secret, SourceError } from "@parameter-source/core";
import type { Entry, SearchOptions, SearchResult } from "ldapts";
import type { Place } from "./layout.ts";

export const ALIAS = "aliasedObjectName";

/** The attributes that the program gets as a `Secret`, so no guess counts. */
const PASSWORD = /password|pwd/;

/** The driver drops a leading BOM from text, and gives bytes only for names that are spelled as the server's are. */
class EveryName extends Array<string> {
  override includes(): boolean {
    return true;
  }
}

export function searchFor({ attribute }: Place): SearchOptions {
  return { scope: "base", attributes: [attribute, ALIAS], explicitBufferAttributes: new EveryName() };
}

function heldAttributes(entry: Entry): Map<string, Buffer[]> {
  const all = Object.entries(entry).map(([name, values]) => [name.toLowerCase(), [values].flat() as Buffer[]] as const);
  return new Map(all.filter(([name, values]) => name !== "dn" && values.length > 0));
}

/** The value at a place. It throws for an answer that only looks like absence. */
export function valueIn({ searchEntries: [entry], searchReferences }: SearchResult, place: Place): unknown {
  if (!entry && searchReferences.length > 0) throw new SourceError("the server gave a referral, which is not followed");
  if (!entry) return undefined;
  const held = heldAttributes(entry);
  const wanted = place.attribute.toLowerCase();
  if (held.has(ALIAS.toLowerCase()) && wanted !== ALIAS.toLowerCase()) {
    throw new SourceError("the entry is an alias, which is not followed");
  }
  if ([...held.keys()].some((name) => name.includes(";range="))) {
    throw new SourceError("the server sent only a range of the attribute's values");
  }
  // Asked by an alias or an OID, a server answers under the attribute's first name.
  const names = held.has(wanted) ? [wanted] : [...held.keys()].filter((name) => !name.includes(";lang-"));
  if (names.length > 1) throw new SourceError(`${place.attribute} stands for several attributes: ${names.join(", ")}`);
  const [name] = names;
  if (name === undefined) return undefined;
  const isBinary = place.binary || name.endsWith(";binary");
  const values = held.get(name)?.map((bytes) => (!isBinary && isUtf8(bytes) ? bytes.toString() : bytes)) ?? [];
  const value = place.list || values.length > 1 ? values : values[0];
  return PASSWORD.test(name) ? new Secret(value) : value;
}
