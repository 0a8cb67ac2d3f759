import type { ParameterSource, Warning } from "@parameter-source/core";
import type { LayerFile } from "../layers.ts";
import type { LayeredOptions } from "../options.ts";
import type { Profile } from "../profile.ts";

/** How another tool finds its settings, given the environment's variables and the options that will win over it. */
export type Convention = (variable: Variable, given: LayeredOptions) => Habits;

/** The text of a variable of the environment, unless it is empty. */
export type Variable = (name: string) => string | undefined;

/** What a tool does differently from `layered`. */
export interface Habits {
  /** Defaults for the options. A folder in this `dir` may be missing. */
  readonly options: LayeredOptions;
  readonly profile: Profile;
  /**
   * The extensions of the files that the tool reads, of which the first wins. A layer may then have several files, and
   * one that `formats` cannot read is an error.
   */
  readonly extensions?: readonly string[];
  /** Whether a file of this name is in its right place, though this process does not read it as a layer. */
  readonly expects?: (layer: string) => boolean;
  /** What the tool takes from variables. It gets a way to find the files of a name in `dir`. */
  readonly mapped?: (filesOf: (layer: string) => LayerFile[]) => Mapped;
}

/** Variables that set keys which they do not spell. */
export interface Mapped {
  /** For the option `names`. */
  readonly names: Readonly<Record<string, readonly string[]>>;
  /** Sources that go right after the environment. */
  readonly sources: readonly ParameterSource[];
  readonly warnings: readonly Warning[];
}
