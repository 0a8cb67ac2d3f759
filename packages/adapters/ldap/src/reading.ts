import { SourceError } from "@parameter-source/core";
import type { SearchOptions, SearchResult } from "ldapts";
import { ALIAS, searchFor, valueIn } from "./entry.ts";
import { codeOf, NO_SUCH_OBJECT, sourceErrorOf } from "./failures.ts";
import { entriesBetween, type Place } from "./layout.ts";
import type { Session } from "./session.ts";

// The longest that OpenLDAP takes. On a far longer one it drops the connection, and every other lookup with it.
const MAX_DN_LENGTH = 8192;

/** The searches for one batch of keys. */
export class Reading {
  readonly #session: Session;
  readonly #baseDN: string;
  readonly #parents = new Map<string, Promise<boolean>>();

  constructor(session: Session, baseDN: string) {
    this.#session = session;
    this.#baseDN = baseDN;
  }

  /** A value, `undefined` or an error for each key. */
  async valuesOf(keys: string[], placeOf: (key: string) => Place | undefined): Promise<unknown[]> {
    // A missing entry and a wrong base give the same result code, so the base is read first.
    if (!(await this.#isParent(this.#baseDN))) {
      throw new SourceError(`the base DN ${this.#baseDN} does not exist, or is hidden`);
    }
    const read = async (key: string): Promise<unknown> => {
      const place = placeOf(key);
      return place && this.#valueAt(place);
    };
    return Promise.all(keys.map((key) => read(key).catch(sourceErrorOf)));
  }

  async #valueAt(place: Place): Promise<unknown> {
    if (place.dn.length > MAX_DN_LENGTH) throw new SourceError(`the DN is longer than ${MAX_DN_LENGTH} characters`);
    const result = await this.#search(place.dn, searchFor(place));
    if (result.searchEntries.length === 0) {
      // The server reports an entry beneath an alias as missing too.
      for (const dn of entriesBetween(this.#baseDN, place.dn)) if (!(await this.#isParent(dn))) break;
    }
    return valueIn(result, place);
  }

  /** Whether an entry is there to hold others. It throws for an alias. */
  #isParent(dn: string): Promise<boolean> {
    const answer =
      this.#parents.get(dn) ??
      this.#search(dn, { scope: "base", attributes: [ALIAS] }).then(({ searchEntries: [entry] }) => {
        if (entry?.[ALIAS]?.length) throw new SourceError(`${dn} is an alias, which is not followed`);
        return entry !== undefined;
      });
    this.#parents.set(dn, answer);
    return answer;
  }

  async #search(dn: string, options: SearchOptions): Promise<SearchResult> {
    try {
      const client = await this.#session.client();
      if (!this.#session.isUsable) throw new SourceError("the connection was lost, and with it the bind");
      return await client.search(dn, options);
    } catch (error) {
      if (codeOf(error) === NO_SUCH_OBJECT) return { searchEntries: [], searchReferences: [] };
      throw sourceErrorOf(error);
    }
  }
}
