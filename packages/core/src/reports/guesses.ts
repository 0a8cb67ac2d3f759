import type { Cursor } from "../cursors/cursor.ts";
import { isLikeVariable } from "../cursors/dialect.ts";
import { cutsOf } from "../keys/path.ts";
import { bare } from "../keys/spelling.ts";
import type { Ledger, Unread } from "../ledger/ledger.ts";
import type { Page } from "../ledger/page.ts";
import { remember } from "../support/maps.ts";
import { SPELLING, type Written } from "./likenesses.ts";
import { type Guess, isWeak, Wanted } from "./meant.ts";
import { isSlip, wordsIn } from "./similar.ts";

// So many keys with no likeness are not all there for references alone.
const MAX_UNLIKE = 100;

/** What platforms set for the libraries that read it themselves. */
const PLATFORM = /^(?:AWS|AZURE|GOOGLE|NODE|NPM|OTEL)_|_PROXY$/i;

/** An unread key, and the keys of the schema that it was probably meant for, nearest first. */
export interface NearMiss extends Unread {
  readonly guesses: readonly Guess[];
}

export function writtenAs({ place: { key }, top, unlisted }: Unread): Written {
  return { key, isVariable: !unlisted && isLikeVariable({ store: top.store, key }), prefix: top.key };
}

/** Tells what the unread keys of one call were meant for. */
export class Guesses {
  readonly #ledger: Ledger;
  readonly #wanted = new Map<Page, Wanted>();

  constructor(ledger: Ledger) {
    this.#ledger = ledger;
  }

  /** The keys of the schema that one key is like, whatever else its source has. */
  of(unread: Unread, mayBeWeak = true): Guess[] {
    return this.wantedOf(unread.top).meantBy(writtenAs(unread), unread.spelling, mayBeWeak);
  }

  /**
   * The keys of a source that were probably meant for this schema. A weak likeness counts only if every unread key has
   * some likeness. Any other source evidently serves other schemas too, and their keys are like ours by chance.
   */
  nearMissesIn(top: Cursor): NearMiss[] {
    const ledger = this.#ledger;
    const like: NearMiss[] = [];
    const unlike: Unread[] = [];
    for (const unread of ledger.leftOver(top)) {
      const isSettled = unlike.length === MAX_UNLIKE;
      const guesses = this.of(unread, !isSettled);
      if (guesses.length > 0) like.push({ ...unread, guesses });
      else if (!isSettled) unlike.push(unread);
    }
    const strong = like.filter(({ guesses }) => !guesses.some(isWeak));
    const servesOthers =
      strong.length < like.length && (unlike.length === MAX_UNLIKE || ledger.confirmed(unlike).length > 0);
    return ledger.confirmed([...(servesOthers ? strong : like), ...this.#foreignIn(top)]);
  }

  /** The variables that may be other programs', but spell a key of ours but for the prefix or where words are cut. */
  #foreignIn(top: Cursor): NearMiss[] {
    const page = this.#ledger.pageOf(top.store);
    if (page.questions.every(({ result, cursor }) => result.rank <= cursor.rank)) return [];
    const prefix = top.store.adapter.keyDialect?.().prefix ?? "";
    const isInUse = page.questions.some(({ result }) => result.found?.store === top.store);
    return this.#ledger.unlisted(top, "foreign").flatMap((unread) => {
      const { spelling, unlisted } = unread;
      // An environment is other programs' by right, unless an operator sets this one's variables there too.
      const isOwn = !prefix || unlisted?.file !== undefined;
      const key = afterPrefix(spelling, prefix) ?? (isOwn || (isInUse && !PLATFORM.test(spelling)) ? spelling : "");
      if (!key || wordsIn(spelling).length < 2) return [];
      const written: Written = { key, isVariable: prefix !== "", prefix: top.key };
      const guesses = this.wantedOf(top)
        .like(SPELLING, written)
        .filter(({ cursor, tail }) => key !== spelling || (wordsIn(cursor.key + tail).length > 1 && (isOwn || !tail)));
      return guesses.length > 0
        ? { ...unread, guesses: guesses.map((guess): Guess => ({ ...guess, kind: "prefix" })) }
        : [];
    });
  }

  /** The keys that the schema asks a source for. */
  wantedOf({ store }: Cursor): Wanted {
    return remember(this.#wanted, this.#ledger.pageOf(store), ({ questions }) => new Wanted(questions));
  }
}

/** What follows a prefix that is in another case, lacks its `_`, or has a slip. */
function afterPrefix(name: string, prefix: string): string | undefined {
  const start = prefix.replace(/_+$/, "").toLowerCase();
  if (!start) return undefined;
  if (name.toLowerCase().startsWith(start)) return name.slice(start.length).replace(/^[_.-]+/, "");
  // A short prefix is one letter from many others.
  const isNear = (cut: number): boolean => Math.abs(cut - start.length) < 2 && isSlip(prefix, name.slice(0, cut));
  const cut = bare(start).length > 3 ? cutsOf(name, true).find(isNear) : undefined;
  return cut ? name.slice(cut + 1) : undefined;
}
