import { warningFrom } from "../cursors/setting.ts";
import type { UnlistedKey } from "../errors/origin.ts";
import type { Warning } from "../errors/warning.ts";
import { bare } from "../keys/spelling.ts";
import type { Question } from "../ledger/demand.ts";
import { type Ledger, originOfUnread } from "../ledger/ledger.ts";
import { whereIs } from "../readers/layer.ts";
import { isGroup, itemOf } from "../types/layout.ts";

/** What is amiss where a key is written but sets nothing, and so lets another value through: the problem, and a hint. */
type Verdict = (question: Question, spelling: string) => readonly [string, string] | undefined;

const VERDICTS: readonly (readonly [UnlistedKey["reason"], Verdict])[] = [
  [
    "blank",
    ({ result: { setting, found } }) =>
      found && itemOf(setting.type)?.role === "item" && String(found.value) !== ""
        ? [`is blank, so the list of ${whereIs(found)} is used`, "write [] for an empty list, or remove the key"]
        : undefined,
  ],
  [
    "comment",
    ({ result: { found, value } }) =>
      value === undefined
        ? undefined
        : [
            `has only a comment, so ${found ? `the value of ${whereIs(found)}` : "its default"} is used`,
            "put a value that starts with # in quotes, or a space after the # of a comment",
          ],
  ],
  [
    "positional",
    (_, spelling) =>
      spelling.startsWith("-")
        ? [`is not set by ${spelling}, which follows --`, "remove the --, which pnpm passes on"]
        : [`is not set by ${spelling}, which is no option`, `write it as --${spelling}`],
  ],
];

/** Warnings of the keys that an operator wrote in order to set something, and that set nothing. */
export function idleKeys(ledger: Ledger): Warning[] {
  return ledger.tops.flatMap((top) => {
    const idle = VERDICTS.flatMap(([reason, verdict]) => ledger.unlisted(top, reason).map((key) => ({ key, verdict })));
    if (idle.length === 0) return [];
    const open = ledger
      .pageOf(top.store)
      .questions.filter(
        ({ result, cursor }) => cursor.rank < result.rank && !result.isSkipped && !isGroup(result.setting.type),
      );
    const byKey = new Map(open.map((question) => [bare(question.cursor.key), question]));
    return idle.flatMap(({ key: unread, verdict }): Warning | [] => {
      const question = byKey.get(bare(unread.place.key));
      const words = question && verdict(question, unread.spelling);
      return words ? warningFrom("AMBIGUOUS", question.result.setting.fullKey, originOfUnread(unread), ...words) : [];
    });
  });
}
