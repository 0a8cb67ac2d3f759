import { NOWHERE } from "../cursors/cursor.ts";
import type { Held } from "../cursors/held.ts";
import { NONE, type Setting } from "../cursors/setting.ts";
import { ParameterSourceError } from "../errors/errors.ts";
import { Refusal } from "../errors/refusal.ts";
import type { Found } from "../readers/layer.ts";
import { walk } from "../support/walk.ts";
import { holdsGroup, isGroup } from "../types/layout.ts";

/** What came of reading a setting. */
export interface Result {
  readonly setting: Setting;
  /** The rank of the first source that has any of it. */
  readonly rank: number;
  readonly value?: unknown;
  /** A refusal or a missing key is put into words later, when the secrets and unread keys are known. */
  readonly problem?: ParameterSourceError | Refusal | "missing" | undefined;
  /** Whether it or any of its parts has a problem. */
  readonly hasFailed?: boolean;
  readonly found?: Found | undefined;
  /** The explicit null at which the search ended. */
  readonly unsetBy?: Held | undefined;
  /** What its value is made of. */
  readonly parts: readonly Result[];
  /** What else the schema declares beneath it, such as the branches that were not chosen. */
  readonly unused?: readonly Result[];
  /** The ranks of the sources whose keys beneath a collection were read one by one. The rest are hidden. */
  readonly listedRanks?: readonly number[];
  /** A line for the errors of the missing keys beneath it. */
  readonly advice?: string | undefined;
  /** It is declared, but no source was asked for it. */
  readonly isSkipped?: boolean;
}

/** A result with nothing in it, for a node to start from. A copy that adds no field is quick to make and to read. */
export function blank(setting: Setting): Result {
  return { setting, rank: NOWHERE, parts: NONE, found: undefined, value: undefined, hasFailed: false };
}

export function skipped(setting: Setting): Result {
  return { ...blank(setting), isSkipped: true };
}

/** The draft with a problem of the configuration, which never counts as absent. Any other error is thrown on. */
export function failed(draft: Result, problem: unknown): Result {
  const first = Math.min(draft.rank, draft.setting.cursors[0]?.rank ?? 0);
  if (problem instanceof Refusal) {
    return { ...draft, problem, hasFailed: true, rank: draft.rank === NOWHERE ? first : draft.rank };
  }
  if (!(problem instanceof ParameterSourceError) || problem.code === "USAGE") throw problem;
  // Any source may have had a value.
  return { ...draft, problem, hasFailed: true, rank: first };
}

/** The draft with the value that `make` gives, or with the problem that it throws. */
export function withValue(draft: Result, make: () => unknown): Result {
  try {
    return { ...draft, value: make() };
  } catch (problem) {
    // What is made of defaults alone is in no source, even if it is refused.
    return problem instanceof Refusal ? { ...draft, problem, hasFailed: true } : failed(draft, problem);
  }
}

/** A result and all that is in effect beneath it. */
export function inEffect(result: Result): Result[] {
  return walk([result], ({ parts }) => parts);
}

/**
 * The results that reports list, each under a key of its own: the leaves and simple collections. Anything else is
 * listed only if it has no parts to speak for it, or has a problem of its own.
 */
export function rowsOf(root: Result): Result[] {
  const partsOf = ({ setting, parts }: Result): readonly Result[] => (holdsGroup(setting.type) ? parts : []);
  const isBare = (each: Result): boolean =>
    partsOf(each).length === 0 && (!isGroup(each.setting.type) || each.value === null);
  return walk([root], partsOf).filter((each) => each.problem || isBare(each));
}
