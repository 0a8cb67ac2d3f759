import { Ledger } from "../ledger/ledger.ts";
import type { Result } from "../nodes/result.ts";
import { Secrecy } from "./secrecy.ts";
import { mostSimilar } from "./similar.ts";

// Each search reads every listed key, and nobody reads more advice than this.
const MAX_SUGGESTIONS = 50;

/** What the reports on one call share. */
export class Findings {
  readonly ledger: Ledger;
  readonly secrecy: Secrecy;
  #suggestions = 0;

  constructor(roots: readonly Result[], passesAsides = false) {
    this.ledger = new Ledger(roots, passesAsides);
    this.secrecy = new Secrecy(this.ledger);
  }

  suggest(wanted: string, candidates: Iterable<string>): string | undefined {
    return this.#suggestions++ < MAX_SUGGESTIONS ? mostSimilar(wanted, candidates) : undefined;
  }
}
