import { keyReader } from "../cursors/dialect.ts";
import type { UnlistedKey } from "../errors/origin.ts";
import { firstNameOf } from "../keys/path.ts";
import { relax } from "../keys/spelling.ts";
import type { Result } from "../nodes/result.ts";
import { type Place, type Store, spellingOf } from "../readers/layer.ts";
import { remember } from "../support/maps.ts";
import { isGroup } from "../types/layout.ts";
import { Demand, type Question } from "./demand.ts";

/** One store's page in the ledger: each key that is written there, and what became of it. It is filled in on use. */
export class Page {
  readonly questions: Question[] = [];
  readonly #store: Store;
  readonly #passesAsides: boolean;
  #written: Map<string, Store> | undefined;
  readonly #unlisted = new Map<string, UnlistedKey[]>();
  #leftOver: string[] | undefined;
  #unasked: string[] | undefined;
  #demand: Demand | undefined;
  #keyOf: ((spelling: string) => string) | undefined;

  constructor(store: Store, passesAsides: boolean) {
    this.#store = store;
    this.#passesAsides = passesAsides;
  }

  /** The spellings that the store lists, and those inside the values that were opened, each with its own store. */
  get written(): ReadonlyMap<string, Store> {
    if (this.#written) return this.#written;
    const [written, stores] = [new Map<string, Store>(), new Set([this.#store])];
    for (const { cursor } of this.questions) if (cursor.store.holder) stores.add(cursor.store);
    for (const store of stores) {
      for (const spelling of store.adapter.keys() ?? []) if (!written.has(spelling)) written.set(spelling, store);
    }
    for (const spelling of this.#passesAsides ? this.#asides(written) : []) written.delete(spelling);
    this.#written = written;
    return written;
  }

  unlisted(reason: UnlistedKey["reason"]): readonly UnlistedKey[] {
    const { adapter } = this.#store;
    const list = (): UnlistedKey[] =>
      [...(adapter.unlistedKeys?.(reason) ?? [])].filter((key) => key.reason === reason);
    return remember(this.#unlisted, reason, list);
  }

  /** What a quick check leaves: every unasked key, and perhaps a few that were read. After most loads it is empty. */
  get leftOver(): readonly string[] {
    if (this.#leftOver) return this.#leftOver;
    const left = new Set(this.written.keys());
    const spellsKeys = this.#store.adapter.keyStyle !== "variable";
    for (const { result, cursor } of this.questions) {
      if (left.size === 0 || isGroup(result.setting.type) || (spellsKeys && left.delete(cursor.key))) continue;
      // A source that the search went past does not have the key.
      if (cursor.rank >= result.rank) left.delete(spellingOf(cursor));
    }
    // That settles the leaves. Groups, collections and troubled settings are few.
    const others = left.size > 0 && this.#demandOf(this.questions.filter(({ result }) => !isSoundLeaf(result)));
    this.#leftOver = others ? [...left].filter((spelling) => !others.reads(spelling, this.placeOf(spelling))) : [];
    return this.#leftOver;
  }

  /** The written keys that nothing asked for. */
  get unasked(): readonly string[] {
    this.#unasked ??= this.leftOver.filter((spelling) => !this.demand.reads(spelling, this.placeOf(spelling)));
    return this.#unasked;
  }

  /** The places of the written keys that something asked for. */
  read(): Place[] {
    const unasked = new Set(this.unasked);
    return [...this.written.keys()].flatMap((spelling) => (unasked.has(spelling) ? [] : this.placeOf(spelling)));
  }

  get demand(): Demand {
    this.#demand ??= this.#demandOf(this.questions);
    return this.#demand;
  }

  /** Where a written spelling is. */
  placeOf(spelling: string): Place {
    const store = this.written.get(spelling) ?? this.#store;
    const { holder } = store;
    if (holder) return { store, key: holder.key + spelling.slice(spellingOf(holder).length) };
    this.#keyOf ??= keyReader(store);
    return { store, key: this.#keyOf(spelling) };
  }

  #demandOf(questions: readonly Question[]): Demand {
    return new Demand(this.#store, questions, (spelling) => this.written.has(spelling));
  }

  /** The keys that serve the store alone, unless the schema has a key with the same first name. */
  #asides(written: ReadonlyMap<string, Store>): string[] {
    const asides = [...(this.#store.adapter.asideKeys?.() ?? []), ...(written.has("$schema") ? ["$schema"] : [])];
    if (asides.length === 0) return asides;
    const own = this.questions.filter(({ result, cursor }) => !cursor.alias && !isGroup(result.setting.type));
    const names = new Set(own.map(({ cursor }) => cursor.key && relax(firstNameOf(cursor.key))));
    return names.has("") ? [] : asides.filter((spelling) => !names.has(relax(firstNameOf(spelling))));
  }
}

/** Whether it was read without trouble, and asks for its own key and nothing beneath. */
function isSoundLeaf({ setting, isSkipped, problem, unsetBy }: Result): boolean {
  const { layout, takesObjects } = setting.type.converter;
  return !isSkipped && !problem && !unsetBy && !layout && !takesObjects;
}
