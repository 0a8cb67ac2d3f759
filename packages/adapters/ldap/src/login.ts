import type { ConnectionOptions } from "node:tls";
import { SourceError } from "@parameter-source/core";
import type { Client } from "ldapts";
import { codeOf, INVALID_CREDENTIALS, sourceErrorOf } from "./failures.ts";

/** Where to connect, and how to bind. */
export interface Login {
  readonly url: string;
  readonly account: Account | undefined;
  readonly startTLS: boolean | undefined;
  readonly tls: ConnectionOptions | undefined;
}

/** The seconds to wait after each refusal in a row. The last is repeated. */
const PAUSES = [5, 30, 180, 900];

/** A user to bind as. Directories lock an account after a few wrong passwords, so after one it pauses. */
export class Account {
  readonly #dn: string;
  readonly #password: string | undefined;
  #refusals = 0;
  #lastRefusal: { readonly cause: unknown; readonly at: number; readonly pause: number } | undefined;

  constructor(dn: string, password: string | undefined) {
    this.#dn = dn;
    this.#password = password;
  }

  /** Throws if no bind may be sent now. */
  check(): void {
    // RFC 4513 makes this an anonymous bind, which a server may accept.
    if (!this.#password) throw new SourceError("the password is empty, which would bind anonymously");
    if (!this.#lastRefusal) return;
    const { cause, at, pause } = this.#lastRefusal;
    const elapsed = (Date.now() - at) / 1000;
    if (elapsed < 0 || elapsed >= pause) return;
    const advice = `so as not to lock the account, the next bind is in ${Math.ceil(pause - elapsed)}s`;
    throw new SourceError(`${sourceErrorOf(cause).message}; ${advice}`, { cause });
  }

  async bind(client: Client): Promise<void> {
    try {
      await client.bind(this.#dn, this.#password);
      this.#refusals = 0;
      this.#lastRefusal = undefined;
    } catch (cause) {
      if (codeOf(cause) === INVALID_CREDENTIALS) {
        const pause = PAUSES[Math.min(this.#refusals++, PAUSES.length - 1)] as number;
        this.#lastRefusal = { cause, at: Date.now(), pause };
      }
      throw cause;
    }
  }
}
