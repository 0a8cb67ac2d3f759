import type { ParameterSource } from "@parameter-source/core";
import type { LayeredOptions } from "./options.ts";

/** Gives a file's source as the option `rewrite` has it read. */
export function rewriting({ rewrite }: LayeredOptions): (source: ParameterSource) => ParameterSource {
  return (source) => (rewrite ? source.withRewrite(rewrite) : source);
}
