import { usageError } from "../errors/errors.ts";
import { isPlainObject } from "./objects.ts";

/** Refuses what JavaScript lets a caller put where options belong. `example` is the right call. */
export function checkOptions(options: unknown, example: string): void {
  // Lists, patterns, URLs and durations are objects too, but each has a text of its own.
  if (options == null || isPlainObject(options) || (Object(options) === options && `${options}` === `${{}}`)) return;
  throw usageError(`options must be an object, like ${example}`);
}
