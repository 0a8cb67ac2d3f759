import type { Result } from "../nodes/result.ts";
import { Secrecy } from "./secrecy.ts";
import { mostSimilar } from "./similar.ts";
import { Survey } from "./survey.ts";

// Each search reads every listed key, and nobody reads more advice than this.
const MAX_SUGGESTIONS = 50;

/** What the reports on one resolved schema share. A sound configuration needs little of it, so it is made on use. */
export class Findings {
  readonly #roots: readonly Result[];
  #survey: Survey | undefined;
  #secrecy: Secrecy | undefined;
  #suggestions = 0;

  constructor(roots: readonly Result[]) {
    this.#roots = roots;
  }

  get survey(): Survey {
    this.#survey ??= new Survey(this.#roots);
    return this.#survey;
  }

  get secrecy(): Secrecy {
    this.#secrecy ??= new Secrecy(this.survey);
    return this.#secrecy;
  }

  suggest(wanted: string, candidates: Iterable<string>): string | undefined {
    return this.#suggestions++ < MAX_SUGGESTIONS ? mostSimilar(wanted, candidates) : undefined;
  }
}
