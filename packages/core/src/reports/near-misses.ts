import { NONE, warningFrom } from "../cursors/setting.ts";
import type { Warning } from "../errors/warning.ts";
import { bare } from "../keys/spelling.ts";
import { type Ledger, originOfUnread } from "../ledger/ledger.ts";
import { peek, type Store, spellingOf } from "../readers/layer.ts";
import { addNew } from "../support/maps.ts";
import { itemOf } from "../types/layout.ts";
import type { Findings } from "./findings.ts";
import type { NearMiss } from "./guesses.ts";
import { type Guess, isOpen, isWeak, mended } from "./meant.ts";

/** Warnings of the keys that nothing reads, but that were probably meant for a setting. */
export function nearMisses(findings: Findings, isReported: (miss: NearMiss) => boolean): Warning[] {
  const { ledger, secrecy } = findings;
  const misses = ledger.tops.flatMap((top) => findings.nearMissesIn(top)).filter((miss) => !isReported(miss));
  if (misses.length === 0) return [];
  const isElsewhereToo = repeatsIn(ledger, misses);
  const told = new Set<string>();
  return misses.flatMap((miss) => {
    const guesses = miss.guesses.filter((guess) => isOpen(guess) && !(needsMore(guess) && isElsewhereToo(miss)));
    const [first] = guesses;
    if (!first || secrecy.hidesName(miss)) return [];
    // One word is enough on all the keys of a misspelt collection.
    const subject = `${first.cursor.rank} ${first.cursor.key} ${first.tail ? "" : miss.spelling}`;
    return addNew(told, subject) ? warningOf({ ...miss, guesses }) : [];
  });
}

/** Whether the likeness may also be that of two settings, so that any sign of that outweighs it. */
function needsMore(guess: Guess): boolean {
  return isWeak(guess) || guess.kind === "prefix";
}

/** Makes the test of whether another source has a key too, be it unread or under the same name. Few slip twice alike. */
function repeatsIn(ledger: Ledger, misses: readonly NearMiss[]): (miss: NearMiss) => boolean {
  const holders = new Map(misses.map(({ place }) => [bare(place.key), [] as Store[]]));
  for (const top of ledger.tops) {
    for (const keys of [ledger.leftOver(top), ledger.unlisted(top, "foreign")]) {
      for (const { place } of keys) holders.get(bare(place.key))?.push(top.store);
    }
  }
  const read = new Set(ledger.results.flatMap(({ found }) => (found ? spellingOf(found) : [])));
  return ({ place, top, spelling, unlisted }) =>
    (unlisted !== undefined && read.has(spelling)) ||
    (holders.get(bare(place.key)) ?? []).some((store) => store !== top.store);
}

function warningOf(miss: NearMiss): Warning {
  const [guess] = miss.guesses as [Guess];
  const [key, origin] = [guess.result.setting.fullKey, originOfUnread(miss)];
  const problem =
    guess.kind === "group"
      ? `is a group, so this ${guess.tail ? "list" : "one value"} is not used`
      : `is not set by ${miss.spelling}, which nothing reads`;
  const hint = adviceOn(guess) ?? `if it is meant to, ${remedyFor(miss)}`;
  return warningFrom(guess.kind === "group" ? "NOT_A_GROUP" : "MISSPELT", key, origin, problem, hint);
}

/** Up to three spellings, like `a, b or c`. */
export function suggestionsOf(guesses: readonly Guess[]): string {
  const spellings = [...new Set(guesses.slice(0, 9).map(mended))].slice(0, 3);
  const last = spellings.pop() ?? "";
  return spellings.length > 0 ? `${spellings.join(", ")} or ${last}` : last;
}

export function remedyFor({ spelling, guesses, unlisted }: NearMiss): string {
  const [{ kind, cursor }] = guesses as [Guess];
  if (unlisted?.reason === "named") return `correct its key in names, from ${unlisted.key} to ${cursor.key}`;
  if (kind === "unit")
    return `put ${/file$/i.test(spelling) ? "the file's text" : "the value with its unit"} in ${spellingOf(cursor)}`;
  const isNested = kind === "place" && cursor.store.adapter.keyStyle === "relaxed";
  return `${isNested ? "move" : "rename"} it to ${suggestionsOf(guesses)}`;
}

/** What to do where no other spelling would help. */
export function adviceOn({ kind, result, cursor }: Guess): string | undefined {
  const { setting, parts, unused = NONE } = result;
  if (kind === "group") {
    // To YAML, `level:warn` beneath a key is that key's one value.
    const value = cursor.store.adapter.keyStyle === "relaxed" && peek(cursor);
    if (typeof value === "string" && /^[a-zA-Z_][\w.-]*:[^\s/]/.test(value)) {
      return "if that is a key and its value, put a space after the colon";
    }
    const first = [...parts, ...unused].find((part) => part.setting.role === "field")?.setting ?? setting.declared[0];
    const field = first?.places.find(({ layer }) => layer === cursor.layer);
    return `set the keys beneath it${field ? `, like ${spellingOf(field)}` : ""}`;
  }
  if (kind !== "beneath") return undefined;
  const role = itemOf(setting.type)?.role;
  if (role === "item")
    return `number the items from ${spellingOf({ ...cursor, key: `${cursor.key}[0]` })} on, with no gap`;
  return role
    ? `${spellingOf(cursor)} takes no such entry`
    : `${spellingOf(cursor)} takes one value, under that name alone`;
}
