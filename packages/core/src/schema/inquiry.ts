import { InvalidParameterError, MissingParameterError, ParameterSourceError } from "../errors/errors.ts";
import { invalid } from "../errors/invalid.ts";
import { looksSecret } from "../errors/redact.ts";
import { Refusal } from "../errors/refusal.ts";
import { compose } from "../errors/report.ts";
import {
  type Found,
  isSamePlace,
  originOf,
  type Place,
  placeOf,
  placesOf,
  type Reader,
  type Store,
} from "../readers/reader.ts";
import { all, type Eventually, isPromise } from "../support/eventually.ts";
import { sample } from "../support/printable.ts";
import type { Context } from "../types/converter.ts";
import { applyType, conceals } from "../types/type.ts";
import { isSecret } from "../values/secret.ts";
import type { Field } from "./fields.ts";
import { listBeneath, listedText, originOfListed, spellingOf } from "./listing.ts";
import { mostSimilar } from "./similar.ts";

/** How a lookup ended: with a value, with none, or with a failure. */
export type Lookup = Found | undefined | ParameterSourceError;

// Each search reads every listed key, and nobody reads more advice than this.
const MAX_SUGGESTIONS = 50;

export function isFailure(lookup: Lookup): lookup is ParameterSourceError {
  return lookup !== undefined && "code" in lookup;
}

/** Keeps a problem of the configuration for the report, and lets a mistake in the program through. */
export function asProblem(error: unknown): ParameterSourceError {
  if (error instanceof ParameterSourceError && error.code !== "USAGE") return error;
  throw error;
}

/** Starts every lookup before it waits for any, so that adapters can batch them. */
export function lookUp(reader: Reader, fields: readonly Field[]): Eventually<Lookup[]> {
  return all(
    fields.map(({ key }): Eventually<Lookup> => {
      try {
        const found = reader.find(key);
        return isPromise(found) ? found.then(undefined, asProblem) : found;
      } catch (error) {
        return asProblem(error);
      }
    }),
  );
}

/** Fields that are asked for together. It turns lookups into typed values, and words the errors. */
export class Inquiry {
  readonly reader: Reader;
  readonly fields: readonly Field[];
  #spellings: Map<Store, Map<string, boolean>> | undefined;
  #suggestions = 0;

  constructor(reader: Reader, fields: readonly Field[]) {
    this.reader = reader;
    this.fields = fields;
  }

  /** The typed value of a field, from what was found or else from its default. */
  valueOf(field: Field, found: Found | undefined, context: Context, isRequired = true): unknown {
    if (found?.isConverted) return found.value;
    const { type } = field;
    const { fallback, isOptional } = type.modifiers;
    try {
      if (found?.refusal) throw found.refusal;
      if (type.converter.takesPairs) this.#refuseKeysBeneath(field, found);
      if (found) return applyType(type, found.value, context);
      if (fallback !== undefined) return applyType(type, fallback, { ...context, isDefault: true });
    } catch (error) {
      throw error instanceof Refusal ? this.#invalid(field, found, error) : error;
    }
    if (isRequired && !isOptional) throw this.missing(field);
    return undefined;
  }

  /** Whether the value is declared secret, is stored so, looks so by its key, or was built from such a value. */
  isSecret(field: Field, found?: Found): boolean {
    if (this.#isSecretKey(field) || this.#overlapsSecret(field)) return true;
    if (!found) return false;
    const places = [found, ...(found.references ?? [])];
    return isSecret(found.value) || found.refusal?.isSecret || places.some((place) => this.isSecretPlace(place));
  }

  isSecretPlace(place: Place): boolean {
    return this.spellingsIn(place.store).get(spellingOf(place)) || looksSecret(place.key);
  }

  /** A field that takes a stored object may be the whole of which a secret field is a part, or the other way round. */
  #overlapsSecret({ key, type }: Field): boolean {
    const holds = (outer: string, inner: string): boolean =>
      `${inner}.`.toLowerCase().startsWith(`${outer}.`.toLowerCase());
    const overlaps = (other: Field): boolean =>
      conceals(other.type) && (holds(key, other.key) || holds(other.key, key));
    return type.converter.takesObjects === true && this.fields.some(overlaps);
  }

  #isSecretKey({ type, key, path }: Field): boolean {
    return conceals(type) || looksSecret(this.reader.fullKey(key)) || looksSecret(path);
  }

  /** The spellings that the fields have in one adapter, each with whether it is secret. */
  spellingsIn(store: Store): ReadonlyMap<string, boolean> {
    if (!this.#spellings) {
      this.#spellings = new Map();
      const secrecy = this.fields.map((field) => this.#isSecretKey(field));
      for (const member of this.reader.members()) {
        const spellings = this.#spellings.get(member.store) ?? new Map<string, boolean>();
        this.#spellings.set(member.store, spellings);
        for (const [index, { key }] of this.fields.entries()) {
          const spelling = spellingOf(placeOf(member, key));
          spellings.set(spelling, spellings.get(spelling) || secrecy[index] === true);
        }
      }
    }
    return this.#spellings.get(store) ?? new Map();
  }

  mostSimilar(wanted: string, candidates: Iterable<string>): string | undefined {
    return this.#suggestions++ < MAX_SUGGESTIONS ? mostSimilar(wanted, candidates) : undefined;
  }

  #invalid(field: Field, found: Found | undefined, refusal: Refusal): InvalidParameterError {
    return invalid(found ? found.value : field.type.modifiers.fallback, refusal, {
      key: this.reader.fullKey(field.key),
      isSecret: this.isSecret(field, found),
      ...(found ? { origin: originOf(found) } : { subject: "its default" }),
    });
  }

  missing({ key, type }: Field): MissingParameterError {
    const places = placesOf(this.reader, key);
    const looked = places.map((place) => `${spellingOf(place)} in ${place.store.name}`);
    const fullKey = this.reader.fullKey(key);
    const advice = [`looked for ${sample(looked, 12)}`, this.#suggestion(key), type.modifiers.description];
    return new MissingParameterError(compose(fullKey, "is missing", ...advice), { key: fullKey });
  }

  #suggestion(key: string): string | undefined {
    for (const member of this.reader.members()) {
      const listed = this.#suggestions < MAX_SUGGESTIONS && member.store.adapter.keys();
      if (!listed) continue;
      const asked = this.spellingsIn(member.store);
      const spare = [...listed].filter((spelling) => !asked.has(spelling));
      const similar = spare.length > 0 && this.mostSimilar(spellingOf(placeOf(member, key)), spare);
      if (similar) return `did you mean ${listedText(originOfListed(member, similar))}?`;
    }
    return undefined;
  }

  // `limits.a=1` is not how a map is written, and a default or a fallback must not quietly stand in for it.
  #refuseKeysBeneath(field: Field, found: Found | undefined): void {
    for (const member of this.reader.members()) {
      const place = placeOf(member, field.key);
      if (isSamePlace(place, found)) return;
      const stray = listBeneath(place).find((spelling) => !this.spellingsIn(member.store).has(spelling));
      if (stray === undefined) continue;
      const [key, origin] = [this.reader.fullKey(field.key), originOfListed(member, stray)];
      const problem = `is absent from ${member.store.name}, but there are keys beneath it, like ${listedText(origin)}`;
      const hint = `a map is one value: write ${spellingOf(place)} like a=1, b=2`;
      throw new InvalidParameterError(compose(key, problem, hint), { key, origin });
    }
  }
}
