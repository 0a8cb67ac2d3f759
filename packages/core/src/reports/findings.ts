import type { Cursor } from "../cursors/cursor.ts";
import type { Setting } from "../cursors/setting.ts";
import { Ledger } from "../ledger/ledger.ts";
import type { Result } from "../nodes/result.ts";
import { remember } from "../support/maps.ts";
import { Guesses, type NearMiss } from "./guesses.ts";
import { Secrecy } from "./secrecy.ts";
import { SecretNames } from "./secret-names.ts";
import { mostSimilar } from "./similar.ts";

// Each search reads every listed key, and nobody reads more advice than this.
const MAX_SUGGESTIONS = 50;

/** What the reports on one call share. */
export class Findings {
  readonly ledger: Ledger;
  readonly secrecy: Secrecy;
  readonly guesses: Guesses;
  readonly #nearMisses = new Map<Cursor, NearMiss[]>();
  #bySetting: Map<Setting, NearMiss> | undefined;
  #secretNames: SecretNames | undefined;
  #suggestions = 0;

  constructor(roots: readonly Result[], passesAsides = false) {
    this.ledger = new Ledger(roots, passesAsides);
    this.secrecy = new Secrecy(this.ledger);
    this.guesses = new Guesses(this.ledger);
  }

  get secretNames(): SecretNames {
    this.#secretNames ??= new SecretNames(this.ledger.results);
    return this.#secretNames;
  }

  nearMissesIn(top: Cursor): readonly NearMiss[] {
    return remember(this.#nearMisses, top, () => this.guesses.nearMissesIn(top));
  }

  /** The first unread key that was probably meant for a setting. */
  nearMissOf(setting: Setting): NearMiss | undefined {
    if (!this.#bySetting) {
      const misses = this.ledger.tops.flatMap((top) => this.nearMissesIn(top));
      const shown = misses.filter((miss) => !this.secrecy.hidesName(miss)).reverse();
      this.#bySetting = new Map(
        shown.flatMap((miss) => miss.guesses.map((guess) => [guess.result.setting, { ...miss, guesses: [guess] }])),
      );
    }
    return this.#bySetting.get(setting);
  }

  /** A last resort for an error, which may guess more boldly than a warning. */
  suggest(wanted: string, candidates: Iterable<string>): string | undefined {
    return this.#suggestions++ < MAX_SUGGESTIONS ? mostSimilar(wanted, candidates) : undefined;
  }
}
