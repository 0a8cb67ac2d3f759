import type { Result } from "../nodes/result.ts";
import { walk } from "../support/walk.ts";
import { holdsGroup, isGroup } from "../types/layout.ts";

/**
 * The results that reports list, each under a key of its own: the leaves and simple collections. Anything else is
 * listed only if it has no parts to speak for it, or has a problem of its own.
 */
export function rowsOf(root: Result): Result[] {
  const partsOf = ({ setting, parts }: Result): readonly Result[] => (holdsGroup(setting.type) ? parts : []);
  const isBare = (each: Result): boolean => partsOf(each).length === 0 && !isGroup(each.setting.type);
  return walk([root], partsOf).filter((each) => each.problem || isBare(each));
}
