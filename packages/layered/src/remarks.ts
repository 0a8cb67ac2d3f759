import type { AnyParameterSource, ParameterSource, Warning } from "@parameter-source/core";
import type { Contents } from "./contents.ts";
import { localOverTest } from "./local-over-test.ts";
import type { Plan } from "./plan.ts";
import { profileVariables } from "./profile.ts";
import { unreadFiles, unused } from "./unread-files.ts";
import type { Load, Remarks } from "./variables.ts";

/** The warnings about a chain's files. `others` are its local sources that `contents` lacks. */
export function remarksOn(plan: Plan, contents: Contents, others: readonly ParameterSource[]): Remarks {
  const { formats = [], remote = [] } = plan.options;
  const unread = unreadFiles(plan, contents);
  const missing = contents.folders.filter(({ isMissing }) => isMissing).map(({ path }) => missingFolder(path));
  const leading = [contents.environment, ...others];

  function isNothingSet({ usesEnvironment }: Load): boolean {
    const exempt = profileVariables(plan.options);
    const listsKeys = (source: AnyParameterSource): boolean =>
      [...(source.keys() ?? [])].some((name) => !exempt.includes(name));
    const local = [...leading, ...[...contents.dotenvs, ...contents.files].map(({ source }) => source)];
    return !usesEnvironment && !local.some(listsKeys) && remote.every((source) => source.keys() && !listsKeys(source));
  }

  function isFolderNeeded(load: Load): boolean {
    // Someone has listed it.
    if (contents.folders.length > 1) return true;
    // A file that is not read explains an empty configuration better.
    return formats.length > 0 && unread.length === 0 && isNothingSet(load);
  }

  // Each missing key's error asks for the warnings again.
  let latest: { readonly load: Load; readonly warnings: readonly Warning[] } | undefined;
  function warningsOf(load: Load): Warning[] {
    const folders = missing.length > 0 && isFolderNeeded(load) ? missing : [];
    return [...unread, ...folders, ...contents.mapped.warnings, ...localOverTest(contents, leading, load.keys)];
  }

  return {
    hints: missing.flatMap(({ message }) => message.split("\n  ")),
    warnings(load) {
      if (latest?.load !== load) latest = { load, warnings: warningsOf(load) };
      return latest.warnings;
    },
  };
}

function missingFolder(path: string): Warning {
  const problem = `the folder ${process.getBuiltinModule("node:path").resolve(path)} is missing`;
  return unused(
    path,
    `${problem}, so no file of settings is read from it`,
    "check its path, and the folder that the program is started in",
  );
}
