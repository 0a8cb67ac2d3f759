import { childrenOf } from "../cursors/listing.ts";
import type { Setting } from "../cursors/setting.ts";
import type { Ledger } from "../ledger/ledger.ts";
import { MENTIONS, referredKeys } from "../ledger/references.ts";
import { hostOf, type Place, type Store, spellingOf } from "../readers/layer.ts";
import { holdsGroup, isGroup } from "../types/layout.ts";
import { conceals } from "../types/type.ts";

/** Whether the schema says that the value is secret. A group hides all of its fields only if it is `.secret()`. */
export function isDeclaredSecret(setting: Setting): boolean {
  const { type } = setting;
  return (!holdsGroup(type) && conceals(type)) || isInSecret(setting);
}

/** Whether it, or a type around it, is `.secret()`. */
export function isInSecret(setting: Setting): boolean {
  return setting.lineage().some(({ type }) => type.modifiers.isSecret);
}

/** Two sources may read one variable by different keys, so a variable goes by its name alone. */
function idOf(store: Store, spelling: string): string {
  return hostOf(store).adapter.keyStyle === "variable" ? spelling : `${store.name}\n${spelling}`;
}

/** Every name by which a place may be set, and those of the values around it. */
function idsOf({ store, key }: Place): string[] {
  const { spelling, otherSpellings = [] } = store.adapter.locate(key);
  const around = store.holder ? idsOf(store.holder) : [];
  return [spelling, ...otherSpellings].map((each) => idOf(store, each)).concat(around);
}

/** The places where the values of a schema's declared secrets are written, by whatever key they are asked for. */
export class SecretPlaces {
  readonly #ledger: Ledger;
  #ids: { readonly own: Set<string>; readonly referred: Set<string> } | undefined;

  constructor(ledger: Ledger) {
    this.#ledger = ledger;
  }

  /** Whether a secret reads what is written here. */
  isRead(place: Place): boolean {
    const readers = this.#ledger.readersOf(place).filter((setting) => !isGroup(setting.type));
    if (readers.some((each) => isDeclaredSecret(each) || conceals(each.type))) return true;
    return this.#gathered().own.has(idOf(place.store, spellingOf(place)));
  }

  /** Whether a secret reads the same value, or a part of it, in another place. */
  isShared({ store, key }: Place): boolean {
    for (const other of store.adapter.keysSharing?.(key) ?? []) {
      if (this.isRead({ store, key: other }) || this.isReferredTo({ store, key: other })) return true;
    }
    return false;
  }

  /** Whether a secret is built from what is written here. */
  isReferredTo(place: Place): boolean {
    const { referred } = this.#gathered();
    return referred.size > 0 && referred.has(idOf(place.store, spellingOf(place)));
  }

  #gathered(): { own: Set<string>; referred: Set<string> } {
    if (this.#ids) return this.#ids;
    const { results, tops } = this.#ledger;
    const secrets = results.filter(({ setting }) => !isGroup(setting.type) && isDeclaredSecret(setting));
    const places = secrets.flatMap(({ setting: { type, places: own, context } }): readonly Place[] => {
      if (context.isDefault) return [];
      const local = type.converter.layout ? own.filter(({ store }) => !store.isAsync && !store.holder) : [];
      return [
        ...own,
        ...local.flatMap((cursor) => childrenOf(cursor).map(({ key }) => ({ store: cursor.store, key }))),
      ];
    });
    const used = [...new Set(secrets.map(({ found }) => found?.references ?? []))].flatMap((each) => [...each]);
    const referred = [...referredKeys(MENTIONS, secrets, places)].flatMap((key) =>
      tops.flatMap(({ store }) => [idOf(store, key), idOf(store, spellingOf({ store, key }))]),
    );
    this.#ids = { own: new Set(places.flatMap(idsOf)), referred: new Set([...used.flatMap(idsOf), ...referred]) };
    return this.#ids;
  }
}
