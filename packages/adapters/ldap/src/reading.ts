import { searchFor, valueIn } from "./entry.ts";
import { codeOf, REFERRAL } from "./failures.ts";
import type { Place } from "./layout.ts";
import type { Searches } from "./searches.ts";

async function exists(searches: Searches, dn: string): Promise<boolean> {
  return (await searches.find(dn, { scope: "base", attributes: ["1.1"] })).searchEntries.length > 0;
}

/** Where a DN may be full or relative, it is relative if that alone names an entry. */
async function dnOf(searches: Searches, { dn, ifRelative }: Place): Promise<string> {
  if (!ifRelative || !(await exists(searches, ifRelative))) return dn;
  // A server may refer what is outside its directory to another.
  const isFull = await exists(searches, dn).catch((error: Error) =>
    codeOf(error.cause) === REFERRAL ? false : Promise.reject(error),
  );
  return isFull ? dn : ifRelative;
}

/** The value at a place, or `undefined`. */
export async function valueAt(searches: Searches, place: Place): Promise<unknown> {
  return valueIn(await searches.find(await dnOf(searches, place), searchFor(place)), place);
}
