import type { Cursor } from "../cursors/cursor.ts";
import { childrenOf } from "../cursors/listing.ts";
import type { Setting } from "../cursors/setting.ts";
import type { Origin, UnlistedKey } from "../errors/origin.ts";
import { isWithin } from "../keys/path.ts";
import { type Result, skipped } from "../nodes/result.ts";
import { hostOf, originOf, type Place, type Store, spellingOf } from "../readers/layer.ts";
import { addNew, remember } from "../support/maps.ts";
import { walk } from "../support/walk.ts";
import { Page } from "./page.ts";
import { MENTIONS, REFERENCES, referredKeys, type Scan } from "./references.ts";

/** A key that a source has within the chain's view, and that neither the schema nor a reference asks for. */
export interface Unread {
  readonly spelling: string;
  readonly place: Place;
  /** The top of its source, whose key is what the chain puts before the others. */
  readonly top: Cursor;
  /** Set where the source does not list it. */
  readonly unlisted?: UnlistedKey | undefined;
}

export function originOfUnread({ spelling, place, unlisted }: Unread): Origin {
  if (!unlisted) return place.store.holder ? originOf(place) : { ...originOf(place), spelling };
  const { key, reason, ...location } = unlisted;
  return { source: place.store.name, ...location };
}

/** Tells which of the keys that the sources list were read in one call. It has a page for each store. */
export class Ledger {
  /** Every result, whether or not it is in effect. */
  readonly results: readonly Result[];
  /** Where the top of the chain is in each source. */
  readonly tops: readonly Cursor[];
  readonly #pages = new Map<Store, Page>();
  readonly #passesAsides: boolean;
  readonly #referred = new Map<Scan, { keys: Set<string>; spellings: Map<Store, Set<string>> }>();
  readonly #views = new Map<Cursor, Set<string>>();
  #bySetting: Map<Setting, Result> | undefined;

  /** `passesAsides` is for a whole schema, since only that can tell that a key like `$schema` is no setting. */
  constructor(roots: readonly Result[], passesAsides: boolean) {
    this.#passesAsides = passesAsides;
    this.tops = roots[0]?.setting.chain.cursors ?? [];
    this.results = walk(roots, allBeneath);
    for (const result of this.results) {
      const { context, places } = result.setting;
      if (!context.isDefault) for (const cursor of places) this.pageOf(cursor.store).questions.push({ result, cursor });
    }
  }

  pageOf(store: Store): Page {
    return remember(this.#pages, hostOf(store), (host) => new Page(host, this.#passesAsides));
  }

  resultOf(setting: Setting): Result {
    this.#bySetting ??= new Map(this.results.map((result) => [result.setting, result]));
    return this.#bySetting.get(setting) ?? skipped(setting);
  }

  /** The settings that read a key, alone or as a part of their value. */
  readersOf(place: Place): Setting[] {
    const { demand } = this.pageOf(place.store);
    return [...(demand.asked.get(spellingOf(place)) ?? []), ...demand.around(place)];
  }

  /** The unread keys beneath the tops of a chain's sources. */
  unread(): Unread[] {
    return this.confirmed(this.tops.flatMap((top) => [...this.leftOver(top)]));
  }

  /** A source's keys that may be unread: a quick check finds no setting for them. */
  *leftOver(top: Cursor): Iterable<Unread> {
    const page = this.pageOf(top.store);
    for (const spelling of page.leftOver) yield { spelling, place: page.placeOf(spelling), top };
    yield* this.unlisted(top, "named");
  }

  /** What a source leaves out of its list for one reason. */
  unlisted(top: Cursor, reason: UnlistedKey["reason"]): Unread[] {
    const { store } = top;
    const some = this.pageOf(store).unlisted(reason);
    return some.map((unlisted) => ({
      spelling: unlisted.spelling,
      place: { store, key: unlisted.key },
      top,
      unlisted,
    }));
  }

  /** Those of some keys that are unread, each once. Few loads have any, so only they pay for making sure. */
  confirmed<Key extends Unread>(keys: readonly Key[]): Key[] {
    const seen = new Map<Page, Set<string>>();
    return keys.filter((key) => {
      const { spelling, place, top, unlisted } = key;
      const page = this.pageOf(top.store);
      const isAsked =
        unlisted?.reason === "foreign" ? page.demand.asked.has(spelling) : page.demand.reads(spelling, place);
      if (isAsked || this.#isReferredTo(key, REFERENCES) || !this.#isInView(key)) return false;
      const spellings = remember(seen, page, () => new Set());
      return addNew(spellings, spelling);
    });
  }

  /**
   * Whether strict mode only warns of an unread key, and lets the program start: its source does not list it, a
   * value names it in a reference that nothing expands, or it only looks like a part of a value. Programs run with such keys.
   */
  spares(key: Unread): boolean {
    return (
      key.unlisted !== undefined ||
      this.pageOf(key.top.store).demand.spares(key.place) ||
      this.#isReferredTo(key, MENTIONS)
    );
  }

  #isInView({ spelling, place, top, unlisted }: Unread): boolean {
    if (unlisted) return unlisted.reason !== "named" || isWithin(place.key, top.key);
    if (!top.key || place.store.holder) return true;
    const view = (): Set<string> => new Set(childrenOf(top).map(({ key }) => spellingOf({ store: top.store, key })));
    return remember(this.#views, top, view).has(spelling);
  }

  #isReferredTo({ spelling, top: { store } }: Unread, scan: Scan): boolean {
    const { keys, spellings } = remember(this.#referred, scan, () => {
      const places = [...this.#pages.values()].flatMap((page) => page.read());
      return { keys: referredKeys(scan, this.results, places), spellings: new Map() };
    });
    const spelt = (): Set<string> => new Set(Array.from(keys, (key) => spellingOf({ store, key })));
    return keys.has(spelling) || remember(spellings, store, spelt).has(spelling);
  }
}

/** A result that has no parts never came to read its fields. */
function allBeneath({ setting, parts, unused }: Result): readonly Result[] {
  if (unused) return [...parts, ...unused];
  return parts.length > 0 || setting.declared.length === 0 ? parts : setting.declared.map(skipped);
}
