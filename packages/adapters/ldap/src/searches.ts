import { SourceError } from "@parameter-source/core";
import type { Control, SearchOptions, SearchResult } from "ldapts";
import { entriesBetween } from "./dn.ts";
import { ALIAS } from "./entry.ts";
import { codeOf, NO_SUCH_OBJECT, sourceErrorOf } from "./failures.ts";
import type { Session } from "./session.ts";

// OpenLDAP drops an anonymous connection that has more than 100 requests pending.
export const SEARCHES_AT_ONCE = 50;

// The longest that OpenLDAP takes. On a far longer one it drops the connection, and every other lookup with it.
const MAX_DN_LENGTH = 8192;

export function checkLength(dn: string): void {
  if (dn.length > MAX_DN_LENGTH) throw new SourceError(`the DN is longer than ${MAX_DN_LENGTH} characters`);
}

/** The searches for one batch of keys. A missing entry gives an empty result. */
export class Searches {
  readonly #session: Session;
  readonly #baseDN: string;
  readonly #signal: AbortSignal;
  readonly #parents = new Map<string, Promise<boolean>>();
  /** Each search waits for the one that began `SEARCHES_AT_ONCE` before it. */
  readonly #pending: Promise<unknown>[] = [];

  constructor(session: Session, baseDN: string, signal: AbortSignal) {
    this.#session = session;
    this.#baseDN = baseDN;
    this.#signal = signal;
  }

  /** A missing entry and a wrong base give the same result code, so the base is read first. */
  async checkBase(): Promise<void> {
    if (!(await this.#isParent(this.#baseDN))) {
      throw new SourceError(`the base DN ${this.#baseDN} does not exist, or is hidden`);
    }
  }

  /** Like `search`, but it throws beneath an alias, where the server reports every entry as missing. */
  async find(dn: string, options: SearchOptions): Promise<SearchResult> {
    const result = await this.search(dn, options);
    if (result.searchEntries.length === 0) {
      for (const ancestor of entriesBetween(this.#baseDN, dn)) if (!(await this.#isParent(ancestor))) break;
    }
    return result;
  }

  search(dn: string, options: SearchOptions, control?: Control): Promise<SearchResult> {
    const turn = this.#pending.length === SEARCHES_AT_ONCE ? this.#pending.shift() : undefined;
    const result = Promise.resolve(turn).then(() => this.#send(dn, options, control));
    this.#pending.push(result.catch(() => {}));
    return result;
  }

  /** Whether an entry is there to hold others. It throws for an alias. */
  #isParent(dn: string): Promise<boolean> {
    const answer =
      this.#parents.get(dn) ??
      this.search(dn, { scope: "base", attributes: [ALIAS] }).then(({ searchEntries: [entry] }) => {
        if (entry?.[ALIAS]?.length) throw new SourceError(`${dn} is an alias, which is not followed`);
        return entry !== undefined;
      });
    this.#parents.set(dn, answer);
    return answer;
  }

  async #send(dn: string, options: SearchOptions, control: Control | undefined): Promise<SearchResult> {
    try {
      this.#signal.throwIfAborted();
      checkLength(dn);
      const client = await this.#session.client();
      if (!this.#session.isUsable) throw new SourceError("the connection was lost, and with it the bind");
      return await client.search(dn, options, control);
    } catch (error) {
      if (codeOf(error) === NO_SUCH_OBJECT) return { searchEntries: [], searchReferences: [] };
      throw sourceErrorOf(error);
    }
  }
}
