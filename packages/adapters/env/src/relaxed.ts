import { append } from "../../../core/src/support/maps.ts";
import type { Names } from "./names.ts";

/** The end of a variable that names a file, in any case. In `log__file` the separator makes `file` a key. */
export const FILE_SUFFIX = /(?<=[^_])_file$/i;

/** The variables that hold a key's value, and those that name a file with it. */
export interface Matches {
  readonly names: readonly string[];
  readonly fileNames: readonly string[];
}

type Index = Record<keyof Matches, Map<string, string[]>>;

/** Finds the variables that spell a key in any case and with any `_`, `-` and `.`. */
export class RelaxedNames {
  readonly #names: Names;
  readonly #list: () => Iterable<string>;
  #index: Index | undefined;

  constructor(names: Names, list: () => Iterable<string>) {
    this.#names = names;
    this.#list = list;
  }

  of(key: string): Matches {
    const form = this.#names.looseForm(key);
    this.#index ??= this.#gather();
    const [names = [], fileNames = []] = form ? [this.#index.names.get(form), this.#index.fileNames.get(form)] : [];
    return { names, fileNames };
  }

  /** Has the next lookup list the variables again. */
  forget(): void {
    this.#index = undefined;
  }

  /** A dot may part two names, or be inside one. */
  #formsOf(name: string): Set<string> {
    const names = name.slice(this.#names.prefix.length).split(this.#names.separator);
    return new Set([this.#names.looseForm(names), this.#names.looseForm(names.flatMap((each) => each.split(".")))]);
  }

  #gather(): Index {
    const index: Index = { names: new Map(), fileNames: new Map() };
    for (const name of this.#list()) {
      if (!this.#names.hasPrefix(name)) continue;
      for (const form of this.#formsOf(name)) append(index.names, form, name);
      if (!FILE_SUFFIX.test(name)) continue;
      for (const form of this.#formsOf(name.replace(FILE_SUFFIX, ""))) append(index.fileNames, form, name);
    }
    // Variables come and go, but listing them for every lookup would take quadratic time.
    Promise.resolve().then(() => this.forget());
    return index;
  }
}
