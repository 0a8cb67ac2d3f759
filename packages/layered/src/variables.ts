import type { ParameterSource, UnlistedKey, Warning } from "@parameter-source/core";
import { EnvParameterSource } from "@parameter-source/env";

/** The same variables, by their whole and exact names. */
export function unprefixed(source: EnvParameterSource): EnvParameterSource {
  const naming = { ...source.naming, prefix: "", names: {}, namesOnly: false, relaxed: false };
  return new EnvParameterSource({ ...naming, env: source });
}

/** What a source has for a key, where only a warning depends on it. */
export function heldBy(source: ParameterSource, key: string): unknown {
  try {
    return source.getOptionalObject(key);
  } catch {
    // The load reports that, if it reads the key from there.
    return undefined;
  }
}

/** The environment or a .env file, as a member of the chain. */
export class Variables extends EnvParameterSource {
  readonly #exempt: readonly string[];

  /** The `exempt` variables name the profile. They are no settings, so strict mode must not find them. */
  constructor(source: EnvParameterSource, exempt: readonly string[]) {
    super({ ...source.naming, env: source });
    this.#exempt = exempt;
  }

  override keys(): Iterable<string> | undefined {
    const names = super.keys();
    return names && [...names].filter((name) => !this.#exempt.includes(name));
  }

  override unlistedKeys(reason: UnlistedKey["reason"]): Iterable<UnlistedKey> {
    return [...super.unlistedKeys(reason)].filter(({ spelling }) => !this.#exempt.includes(spelling));
  }

  override keysBeneath(parent: string): Iterable<string> {
    const { prefix } = this.keyDialect();
    return [...super.keysBeneath(parent)].filter((key) => !this.#exempt.includes(prefix + key));
  }

  static {
    // To a program and in the log, this is the env adapter.
    Object.defineProperty(Variables, "name", { value: EnvParameterSource.name });
  }
}

/** What `layered` has to say of its files as a whole. */
export interface Remarks {
  /** `isUsed` says whether the environment had any key that was asked for. */
  warnings(isUsed: boolean): readonly Warning[];
  /** Why a key may be missing. */
  readonly hints: readonly string[];
}

/** The one member that every chain has, and which therefore also speaks for the chain. */
export class Environment extends Variables {
  readonly #remarks: Remarks;
  #isUsed = false;

  constructor(source: EnvParameterSource, exempt: readonly string[], remarks: Remarks) {
    super(source, exempt);
    this.#remarks = remarks;
  }

  override getOptionalObject(key: string): ReturnType<EnvParameterSource["getOptionalObject"]> {
    const value = super.getOptionalObject(key);
    this.#isUsed ||= value !== undefined;
    return value;
  }

  override storeWarnings(): Iterable<Warning> {
    return [...super.storeWarnings(), ...this.#remarks.warnings(this.#isUsed)];
  }

  override absenceHints(): Iterable<string> {
    return this.#remarks.hints;
  }

  static {
    Object.defineProperty(Environment, "name", { value: EnvParameterSource.name });
  }
}
