import type { Warning } from "@parameter-source/core";
import { EnvParameterSource } from "@parameter-source/env";
import { profileVariables } from "./profile.ts";

/** The same variables, by their whole names. */
export function unprefixed(source: EnvParameterSource): EnvParameterSource {
  return new EnvParameterSource({ ...source.naming, prefix: "", names: {}, env: source });
}

/**
 * The environment or a .env file that may name the profile. The variables that do are no settings, so strict mode must
 * not find them. They can still be read.
 */
export class ProfileNamingSource extends EnvParameterSource {
  readonly #warnings: readonly Warning[];

  /** `load` reports the `warnings` with the source's own. */
  constructor(source: EnvParameterSource, warnings: readonly Warning[] = []) {
    super({ ...source.naming, env: source });
    this.#warnings = warnings;
  }

  override keys(): Iterable<string> | undefined {
    const names = super.keys();
    const unlisted = profileVariables(this.naming);
    return names && [...names].filter((name) => !unlisted.includes(name));
  }

  override keysBeneath(parent: string): Iterable<string> {
    const unlisted = this.naming.prefix ? "PROFILE" : "NODE_ENV";
    return [...super.keysBeneath(parent)].filter((key) => key !== unlisted);
  }

  override storeWarnings(): Iterable<Warning> {
    return [...super.storeWarnings(), ...this.#warnings];
  }

  static {
    // To a program and in the log, this is the env adapter.
    Object.defineProperty(ProfileNamingSource, "name", { value: EnvParameterSource.name });
  }
}
