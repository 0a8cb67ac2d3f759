import { ParameterSource } from "@parameter-source/core";

/**
 * Answers every key with one value, for tests. Conversion still happens.
 *
 * @example new StubParameterSource("42").getInteger("any.key") // 42
 */
export class StubParameterSource extends ParameterSource {
  override readonly name: string = "a stub";
  #value: unknown;

  /** With no value, every key is absent. */
  constructor(value?: unknown) {
    super();
    this.#value = value;
  }

  /** Changes the answer. */
  setStubValue(value: unknown): this {
    this.#value = value;
    return this;
  }

  override getOptionalObject(_key: string): unknown {
    return this.#value ?? undefined;
  }

  static {
    Object.defineProperty(StubParameterSource, "name", { value: "StubParameterSource" }); // outlasts a minifier
  }
}
