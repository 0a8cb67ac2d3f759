import { usageError } from "../errors/errors.ts";
import { isPlainObject } from "./objects.ts";

/** Refuses what JavaScript lets a caller put where options belong. `example` is the right call. */
export function checkOptions(options: unknown, example: string): void {
  // Lists, patterns, URLs and durations are objects too, but each has a text of its own.
  if (options == null || isPlainObject(options) || String(options) === String({})) return;
  throw usageError(`options must be an object, like ${example}`);
}

/** The same where `example` names every option, so that an object with none of them is a mistake too. */
export function checkKnownOptions(options: unknown, example: string): void {
  if (options == null) return;
  checkOptions(options, example);
  const names = Object.keys(options);
  if (names.length === 0 || names.some((name) => example.includes(` ${name}:`))) return;
  throw usageError(`there is no option ${names[0]}: write it like ${example}`);
}

/** For a type that takes no arguments. */
export function checkNoOptions([given]: readonly unknown[]): void {
  if (given !== undefined) throw usageError("this type takes no options: write it like t.port().default(80)");
}
