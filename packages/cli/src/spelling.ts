import type { KeyDescription } from "@parameter-source/core";

/** By the class's name, since the module may have loaded another copy of the package than this command did. */
export function spellingIn({ places }: KeyDescription, className: string): string | undefined {
  return places.find(({ source }) => source.constructor.name === className)?.spelling;
}
