import { type KeyLocation, type Origin, ParameterSource, type ValueNotes } from "@parameter-source/core";

/** A source of one key, with which core's types and its rules of secrecy can be tried on a value that is at hand. */
export class OneValue extends ParameterSource {
  override readonly name: string;
  readonly #key: string;
  readonly #value: unknown;
  readonly #notes: ValueNotes | undefined;
  readonly #origin: Origin | undefined;

  constructor(key: string, value: unknown, notes?: ValueNotes, origin?: Origin) {
    super();
    this.name = origin?.source ?? "the schema";
    this.#key = key;
    this.#value = value;
    // The parts of a list or mapping are no keys here.
    this.#notes = notes?.isBranch ? undefined : notes;
    this.#origin = origin;
  }

  override getOptionalObject(key: string): unknown {
    return key === this.#key ? this.#value : undefined;
  }

  override notesOn(key: string): ValueNotes | undefined {
    return key === this.#key ? this.#notes : undefined;
  }

  override locate(key: string): KeyLocation {
    return (key === this.#key && this.#origin) || { spelling: key };
  }
}
