import type { Warning } from "../errors/warning.ts";
import { headsOf } from "../keys/path.ts";
import { bare } from "../keys/spelling.ts";
import type { Unread } from "../ledger/ledger.ts";
import { peek, spellingOf } from "../readers/layer.ts";
import { sample } from "../support/printable.ts";
import type { Findings } from "./findings.ts";
import { writtenAs } from "./guesses.ts";
import { ENDING, SIBLING } from "./likenesses.ts";
import { type Guess, isOpen } from "./meant.ts";
import { hasSecretNames } from "./secret-names.ts";
import { unknownKeyWarning } from "./unknown-keys.ts";

// A schema that reads fewer may well be one of several that share a small file.
const MIN_READ = 10;

// Keeps a partial schema from paying for all the keys that it leaves.
const MAX_LEFT = 100;

/**
 * Warnings of the keys under a name that is like none of the schema's, where that is the only unread name in all the
 * sources. These then evidently serve no other schema, so it was probably a guess at the name of a setting.
 */
export function strangers(findings: Findings, isReported: (key: Unread) => boolean): Warning[] {
  const { ledger } = findings;
  const left = unlikeKeys(findings).filter((key) => !isReported(key));
  if (left.length === 0 || ledger.results.filter(({ found }) => found).length < MIN_READ) return [];
  const guessed = left.map((key) => ({ ...key, meant: candidatesFor(findings, key) }));
  // Making sure that a key is unread costs a look at every other.
  const keys = guessed.some(({ meant }) => meant.length > 0) ? ledger.confirmed(guessed) : [];
  const [first] = keys;
  if (!first || keys.some(({ meant }) => meant.length === 0)) return [];
  const name = unknownNameOf(findings, first);
  if (keys.some((key) => key.top !== first.top || unknownNameOf(findings, key) !== name)) return [];
  return keys.map((key) => {
    const spellings = [...new Set(key.meant.map(({ cursor }) => spellingOf(cursor)))];
    return unknownKeyWarning(findings, key, `check its name: the schema has ${sample(spellings, 8)}`);
  });
}

/** The keys that may be unread and are no near misses, or none where they are many. */
function unlikeKeys(findings: Findings): Unread[] {
  const { ledger } = findings;
  if (ledger.tops.reduce((sum, { store }) => sum + ledger.pageOf(store).leftOver.length, 0) > MAX_LEFT) return [];
  return ledger.tops.flatMap((top) => {
    const near = new Set(findings.nearMissesIn(top).map(({ spelling }) => spelling));
    return [...ledger.leftOver(top)].filter(({ spelling, unlisted }) => !unlisted && !near.has(spelling));
  });
}

/** A key up to its first name that is no group of the schema: `postgres` of `postgres.host`. */
function unknownNameOf({ guesses }: Findings, unread: Unread): string {
  const { key, isVariable } = writtenAs(unread);
  const heads = headsOf(key, isVariable).map(bare);
  return heads.find((head) => !guesses.wantedOf(unread.top).isGroup(head)) ?? bare(key);
}

/** The settings that it could have set: those of its group, or outside any group those that end as it does. */
function candidatesFor({ guesses }: Findings, unread: Unread): Guess[] {
  const [wanted, written] = [guesses.wantedOf(unread.top), writtenAs(unread)];
  const siblings = wanted.like(SIBLING, written);
  const near = siblings.length > 0 ? siblings : wanted.like(ENDING, written);
  return mayBeSecret(unread, near) ? [] : near.filter(isOpen);
}

/** Text that is like no key may be a secret in a key's place, as in `{ password:hunter2 }` or beside a secret map. */
function mayBeSecret({ place }: Unread, guesses: readonly Guess[]): boolean {
  const isName = /^(?:[a-z._-]\d?|\[\d+\])+$/i.test(place.key);
  return !isName || peek(place) == null || guesses.some(({ result }) => hasSecretNames(result.setting));
}
