import type { Warning } from "@parameter-source/core";
import { printable } from "../../core/src/support/printable.ts";

/** A warning about a file or a folder from which nothing is read. */
export function unused(path: string, problem: string, hint: string): Warning {
  const origin = { source: path, spelling: "", file: path };
  return { code: "UNUSED", origin, message: `${printable(problem)}\n  ${printable(hint)}` };
}
