import type { Cursor } from "../cursors/cursor.ts";
import { childrenOf } from "../cursors/listing.ts";
import type { Setting } from "../cursors/setting.ts";
import { type Result, skipped } from "../nodes/result.ts";
import { hostOf, type Place, peek, type Store, spellingOf } from "../readers/layer.ts";
import { dataText } from "../support/data-text.ts";
import { remember } from "../support/maps.ts";
import { walk } from "../support/walk.ts";
import { Page } from "./page.ts";

/** A key that a source lists within the chain's view, and that neither the schema nor a reference asks for. */
export interface Unread {
  readonly spelling: string;
  readonly place: Place;
  /** What the chain puts before the keys of its source. */
  readonly prefix: string;
}

/** Tells which of the keys that the sources list were read in one call. It has a page for each store. */
export class Ledger {
  /** Every result, whether or not it is in effect. */
  readonly results: readonly Result[];
  readonly #pages = new Map<Store, Page>();
  readonly #passesAsides: boolean;
  #bySetting: Map<Setting, Result> | undefined;

  /** `passesAsides` is for a whole schema, since only that can tell that a key like `$schema` is no setting. */
  constructor(roots: readonly Result[], passesAsides: boolean) {
    this.#passesAsides = passesAsides;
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
  unread(tops: readonly Cursor[]): Unread[] {
    const untidy = tops.filter(({ store }) => this.pageOf(store).unasked.length > 0);
    const references = untidy.length > 0 ? this.#referredKeys(tops) : [];
    const accounted = new Map<Page, Set<string>>();
    return untidy.flatMap((top) => {
      const { store, key: prefix } = top;
      const page = this.pageOf(store);
      const referred = (): Set<string> => new Set(references.flatMap((key) => [key, spellingOf({ store, key })]));
      const known = remember(accounted, page, referred);
      const inView = prefix && new Set(childrenOf(top).map(({ key }) => spellingOf({ store, key })));
      return page.unasked.flatMap((spelling) => {
        const place = page.placeOf(spelling);
        if (known.has(spelling) || (inView && !place.store.holder && !inView.has(spelling))) return [];
        known.add(spelling);
        return { spelling, place, prefix };
      });
    });
  }

  /** The keys that values refer to. A hidden value counts, or overriding it would make its references unread. */
  #referredKeys(tops: readonly Place[]): string[] {
    const used = new Set(this.results.map(({ found }) => found?.references ?? []));
    const keys = new Set([...used].flatMap((places) => Array.from(places, ({ key }) => key)));
    const stores = tops.map(({ store }) => store).filter((store) => this.pageOf(store).written.size > 0);
    const scan = (place: Place): void => {
      for (const key of dataText(peek(place)).match(/(?<=\$\{)[^:${}]+/g) ?? []) keys.add(key);
    };
    for (const page of new Set(stores.map((store) => this.pageOf(store)))) {
      for (const spelling of page.written.keys()) {
        const place = page.placeOf(spelling);
        if (page.demand.reads(spelling, place)) scan(place);
      }
    }
    // A Set's loop also visits what is added on the way.
    for (const key of keys) for (const store of stores) scan({ store, key });
    return [...keys];
  }
}

/** A result that has no parts never came to read its fields. */
function allBeneath({ setting, parts, unused }: Result): readonly Result[] {
  if (unused) return [...parts, ...unused];
  return parts.length > 0 || setting.declared.length === 0 ? parts : setting.declared.map(skipped);
}
