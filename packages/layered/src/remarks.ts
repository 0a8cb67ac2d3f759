import type { AnyParameterSource, ParameterSource, Warning } from "@parameter-source/core";
import type { Contents } from "./contents.ts";
import type { Plan } from "./plan.ts";
import { profileVariables } from "./profile.ts";
import { unreadFiles } from "./unread-files.ts";
import { unused } from "./unused.ts";
import type { Remarks } from "./variables.ts";

/** The warnings about a chain's files. `others` are its local sources that `contents` lacks. */
export function remarksOn(plan: Plan, contents: Contents, others: readonly ParameterSource[]): Remarks {
  const { formats = [], remote = [] } = plan.options;
  const unread = unreadFiles(plan, contents);
  const missing = contents.folders.filter(({ isMissing }) => isMissing).map(({ path }) => missingFolder(path));

  function isNothingSet(): boolean {
    const exempt = profileVariables(plan.options);
    const listsKeys = (source: AnyParameterSource): boolean =>
      [...(source.keys() ?? [])].some((name) => !exempt.includes(name));
    const local = [
      contents.environment,
      ...others,
      ...[...contents.dotenvs, ...contents.files].map(({ source }) => source),
    ];
    return !local.some(listsKeys) && remote.every((source) => source.keys() && !listsKeys(source));
  }

  function isFolderNeeded(usesEnvironment: boolean): boolean {
    // Someone has listed it.
    if (contents.folders.length > 1) return true;
    // A file that is not read explains an empty configuration better.
    return formats.length > 0 && unread.length === 0 && !usesEnvironment && isNothingSet();
  }

  return {
    hints: missing.flatMap(({ message }) => message.split("\n  ")),
    warnings(usesEnvironment) {
      const folders = missing.length > 0 && isFolderNeeded(usesEnvironment) ? missing : [];
      return [...unread, ...folders, ...contents.mapped.warnings];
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
