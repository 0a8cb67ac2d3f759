import type { Cursor } from "../cursors/cursor.ts";
import { keyReader } from "../cursors/dialect.ts";
import type { Setting } from "../cursors/setting.ts";
import { unwrapped } from "../cursors/value.ts";
import { cutsOf, dotted } from "../keys/path.ts";
import { bare } from "../keys/spelling.ts";
import type { Result } from "../nodes/result.ts";
import { skipped } from "../nodes/result.ts";
import { hostOf, type Place, peek, type Store, spellingOf } from "../readers/layer.ts";
import { append, remember } from "../support/maps.ts";
import { isContainer, isPlainObject } from "../support/objects.ts";
import { walk } from "../support/walk.ts";
import { isGroup } from "../types/layout.ts";
import { Misspellings } from "./similar.ts";

interface Claim {
  readonly result: Result;
  readonly cursor: Cursor;
}

/** What a schema asks of one store, set against what the store has. Each answer is worked out on first use. */
export class StoreSurvey {
  readonly #store: Store;
  readonly #asks: Claim[] = [];
  /** The store itself, and the insides of its values. */
  readonly #stores: Set<Store>;
  #listed: Map<string, Store> | undefined;
  #asked: Map<string, Setting[]> | undefined;
  /** The keys that stand for all that is beneath them. */
  readonly #heads = new Map<string, Setting[]>();
  #above: Set<string> | undefined;
  #spare: string[] | undefined;
  #suspects: string[] | undefined;
  #suspectsByHead: Map<string, string> | undefined;
  #misspellings: Misspellings | undefined;
  #keyOf: ((spelling: string) => string) | undefined;

  constructor(store: Store) {
    this.#store = store;
    this.#stores = new Set([store]);
  }

  add(claim: Claim): void {
    this.#asks.push(claim);
    if (claim.cursor.store.holder) this.#stores.add(claim.cursor.store);
  }

  /** The spellings that the store lists, and those inside its values, each with the store that has it. */
  get listed(): ReadonlyMap<string, Store> {
    if (!this.#listed) {
      this.#listed = new Map();
      for (const store of this.#stores) {
        for (const spelling of store.adapter.keys() ?? [])
          if (!this.#listed.has(spelling)) this.#listed.set(spelling, store);
      }
    }
    return this.#listed;
  }

  /** The spellings of the settings' own keys. */
  get asked(): ReadonlyMap<string, readonly Setting[]> {
    if (!this.#asked) {
      this.#asked = new Map();
      const opened = new Set(
        this.#asks.flatMap(({ result, cursor }) => (result.opened?.includes(cursor.rank) ? cursor.key : [])),
      );
      for (const { result, cursor } of this.#asks) {
        const { setting } = result;
        const { spelling, otherSpellings = [] } = cursor.store.adapter.locate(cursor.key);
        // A group asks for its own key only where that is null or empty.
        if (isGroup(setting.type) && !result.found && !(this.listed.has(spelling) && holdsNoValue(cursor))) continue;
        for (const each of [spelling, ...otherSpellings]) append(this.#asked, each, setting);
        // A union or another branch may declare, and leave unread, a collection at the key of one that was read.
        const isTwin = result.isSkipped && opened.has(cursor.key);
        if (!isTwin && takesAllBeneath(result, cursor)) append(this.#heads, this.#normal(cursor.key), setting);
      }
    }
    return this.#asked;
  }

  *leaves(): Iterable<string> {
    for (const [spelling, settings] of this.asked) if (!settings.every(({ type }) => isGroup(type))) yield spelling;
  }

  /** The listed spellings that nothing asked for. */
  get spare(): readonly string[] {
    this.#spare ??= this.suspects.filter((spelling) => this.isSpare(spelling));
    return this.#spare;
  }

  /** The spare spellings, and seldom any more. To be sure takes a `locate` of every key, which few loads need. */
  get suspects(): readonly string[] {
    this.#suspects ??= this.#lessThoseOfOthers(this.#unmatched());
    return this.#suspects;
  }

  /** Leaves out what groups, collections and troubled settings ask for. They are few. */
  #lessThoseOfOthers(spellings: string[]): string[] {
    if (spellings.length === 0) return spellings;
    const others = new StoreSurvey(this.#store);
    others.#listed = this.#listed;
    for (const claim of this.#asks) if (!isSettledLeaf(claim.result)) others.add(claim);
    return spellings.filter((spelling) => others.isSpare(spelling));
  }

  /** The listed spellings that are not plainly those of a leaf. */
  #unmatched(): string[] {
    const unmatched = new Set(this.listed.keys());
    const spellsKeys = this.#store.adapter.keyStyle !== "variable";
    this.#asks.forEach(({ result: { setting, rank }, cursor }) => {
      if (unmatched.size === 0 || isGroup(setting.type) || (spellsKeys && unmatched.delete(cursor.key))) return;
      // A source that the search went past does not have the key.
      if (cursor.rank >= rank) unmatched.delete(spellingOf(cursor));
    });
    return [...unmatched];
  }

  /** A suspect that is this spelling, or is in the first item of a list there. */
  suspectAt(spelling: string): string | undefined {
    const listsAround = (item: string): [string, string][] =>
      cutsOf(item).flatMap((cut) => (item.startsWith("[0]", cut) ? [[item.slice(0, cut), item]] : []));
    this.#suspectsByHead ??= new Map([
      ...this.suspects.filter((each) => each.includes("[0]")).flatMap(listsAround),
      ...this.suspects.map((each) => [each, each] as const),
    ]);
    return this.#suspectsByHead.get(spelling);
  }

  get misspellings(): Misspellings {
    this.#misspellings ??= new Misspellings(this.suspects);
    return this.#misspellings;
  }

  isSpare(spelling: string): boolean {
    if (this.asked.has(spelling)) return false;
    const place = this.placeOf(spelling);
    return this.#around(place).length === 0 && !this.#isEmptyAbove(place);
  }

  /** `db: {}` and `db: null` are as known to the dotted key `db.url` as they are to a group. */
  #isEmptyAbove(place: Place): boolean {
    this.#above ??= new Set(
      this.#asks.flatMap(({ cursor: { key } }) => cutsOf(key).map((cut) => this.#normal(key.slice(0, cut)))),
    );
    return this.#above.has(this.#normal(place.key)) && holdsNoValue(place);
  }

  /** The settings that read a key, alone or as a part of their value. */
  settingsAt(place: Place): readonly Setting[] {
    return [...(this.asked.get(spellingOf(place)) ?? []), ...this.#around(place)];
  }

  /** Where a listed spelling is. */
  placeOf(spelling: string): Place {
    const store = this.listed.get(spelling) ?? this.#store;
    const { holder } = store;
    if (holder) return { store, key: holder.key + spelling.slice(spellingOf(holder).length) };
    this.#keyOf ??= keyReader(store);
    return { store, key: this.#keyOf(spelling) };
  }

  #around({ key }: Place): Setting[] {
    if (this.#heads.size === 0) return [];
    const cuts = [0, ...cutsOf(key, /^[^a-z]*$/.test(key) || this.#store.adapter.keyStyle === "variable")];
    return cuts.flatMap((cut) => this.#heads.get(this.#normal(key.slice(0, cut))) ?? []);
  }

  #normal(key: string): string {
    return this.#store.adapter.keyStyle ? bare(key) : dotted(key).toLowerCase();
  }
}

/** Whether it was read without trouble, and asks for its own key and nothing beneath. */
function isSettledLeaf({
  setting: {
    type: { converter },
  },
  isSkipped,
  problem,
  unsetBy,
}: Result): boolean {
  return !isSkipped && !problem && !unsetBy && !converter.layout && !converter.takesObjects;
}

/** Whether a listed key is only a null or a mapping, which one that cannot be read is not. It reads the store. */
function holdsNoValue(place: Place): boolean {
  return isPlainObject(peek(place)) || place.store.adapter.notesOn?.(place.key)?.isUnset === true;
}

/** A value that is read whole has asked for its parts, and a collection for the keys that it shadows. */
function takesAllBeneath({ setting, ...result }: Result, cursor: Cursor): boolean {
  const { layout, takesObjects } = setting.type.converter;
  // The parts of a refused value are no keys of their own, and may be pieces of a secret.
  const isRefused = result.problem !== undefined && result.problem !== "missing" && !isGroup(setting.type);
  if (layout?.item) {
    if (isRefused) return true;
    if (result.opened?.includes(cursor.rank)) return false;
    if (result.isSkipped || result.unsetBy || cursor.rank > result.rank) return true;
  } else if (layout || !takesObjects) {
    return isRefused && cursor.rank === result.rank && isContainer(result.found?.value);
  }
  return cursor.store.isAsync || isContainer(unwrapped(peek(cursor)));
}

/** What the settings beneath some roots ask of each store. */
export class Survey {
  readonly results: readonly Result[];
  readonly #stores = new Map<Store, StoreSurvey>();
  #bySetting: Map<Setting, Result> | undefined;

  constructor(roots: readonly Result[]) {
    this.results = walk(roots, ({ setting, parts, others }) =>
      others ? [...parts, ...others] : parts.length > 0 ? parts : setting.declared.map(skipped),
    );
    for (const result of this.results) {
      const { mode, places } = result.setting;
      if (!mode.isDefault) for (const cursor of places) this.of(cursor.store).add({ result, cursor });
    }
  }

  resultOf(setting: Setting): Result {
    this.#bySetting ??= new Map(this.results.map((result) => [result.setting, result]));
    return this.#bySetting.get(setting) ?? skipped(setting);
  }

  get hasSuspects(): boolean {
    return [...this.#stores.values()].some(({ suspects }) => suspects.length > 0);
  }

  of(store: Store): StoreSurvey {
    return this.#stores.get(store) ?? remember(this.#stores, hostOf(store), (host) => new StoreSurvey(host));
  }
}
