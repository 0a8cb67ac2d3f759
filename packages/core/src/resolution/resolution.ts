import type { KeyIndex } from "../keys/key-index.ts";
import { joinKey } from "../keys/path.ts";
import { type Getter, newVisit, type Store, type Visit } from "../readers/layer.ts";
import { layersOf, type Reader } from "../readers/reader.ts";
import { ANYTHING, type Type } from "../types/type.ts";
import type { Claims } from "./claims.ts";
import { type Mode, Setting, type Spot } from "./setting.ts";

/**
 * A schema set against a chain. Once `root` is resolved, its settings tell what was found for each key, where, and
 * with what result. `load`, `get`, `explain`, `describe`, `watch` and strict mode all read that.
 */
export class Resolution {
  readonly reader: Reader;
  readonly mode: Mode;
  readonly visit: Visit = newVisit();
  /** Where the top of the chain is in each of its sources. */
  readonly spots: readonly Spot[];
  readonly root: Setting;
  /** The named getter that asks for the root, if one does. */
  declare getter?: Getter | undefined;
  /** Whether a value, such as a JSON text, was read as keys of its own. */
  declare hasOpened?: boolean;
  declare indexes?: Map<Store, KeyIndex | false>;
  declare claims?: Map<Setting, Claims>;

  /** The root stands at `key`. */
  constructor(reader: Reader, type: Type, key: string, mode: Mode) {
    this.reader = reader;
    this.mode = mode;
    this.spots = layersOf(reader).map((layer, rank) => ({ store: layer.store, key: layer.prefix, layer, rank }));
    this.root = this.at(key, type);
  }

  /** A setting at any key. As in a schema, `.key(…)` and aliases replace its last part. */
  at(key: string, type: Type): Setting {
    const cut = type.modifiers.key === undefined && !type.modifiers.aliases ? -1 : key.lastIndexOf(".");
    const head = key.slice(0, Math.max(0, cut));
    const spots = head ? this.spots.map((spot) => ({ ...spot, key: joinKey(spot.key, head) })) : this.spots;
    return new Setting(this, ANYTHING, head, head, spots).field(key.slice(cut + 1), type);
  }
}
