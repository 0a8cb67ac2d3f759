import { InvalidParameterError } from "../errors/errors.ts";
import { type Origin, originText } from "../errors/origin.ts";
import { compose } from "../errors/report.ts";
import type { Warning, WarningCode } from "../errors/warning.ts";
import { joinKey } from "../keys/path.ts";
import { type Getter, type Layer, newVisit, originOf, type Place, peek } from "../readers/layer.ts";
import { layersOf, type Reader } from "../readers/reader.ts";
import type { Context, Field, Layout, Modifiers, Type } from "../types/converter.ts";
import { ANYTHING, contextFor } from "../types/type.ts";
import { bySource, type Cursor, childOf, cursorAt, flatten } from "./cursor.ts";

/** The sources that one call reads. */
interface Chain {
  readonly reader: Reader;
  /** Where the top of the chain is in each of them. */
  readonly cursors: readonly Cursor[];
  /** The named getter that makes the call, if one does. */
  readonly getter: Getter | undefined;
}

/** How a setting and those beneath it are read. */
interface SettingContext extends Context {
  /** Values are looked up, but not converted. */
  readonly isTrial?: boolean;
}

export const NONE: readonly never[] = [];

/** One type of a schema at one key, with a cursor for each source that may have it. */
export class Setting implements Field {
  readonly role: Field["role"];
  /** Its name in the schema or in its map, which differs from the key after `.key(…)`. */
  readonly name: string;
  readonly type: Type;
  readonly context: SettingContext;
  /** The settings of its layout's fields, whether or not they come into effect. */
  readonly declared: readonly Setting[];
  /** What `warn` was told. */
  readonly warnings: Warning[] = [];

  constructor(
    readonly chain: Chain,
    readonly parent: Setting | undefined,
    field: Field,
    /** As reports give it, less the prefix of a sub-source. */
    readonly key: string,
    readonly cursors: readonly Cursor[],
    context: SettingContext,
  ) {
    ({ role: this.role, name: this.name, type: this.type } = field);
    this.context = contextFor(field.type, context);
    this.declared = field.type.converter.layout ? this.declaredAt(cursors) : NONE;
  }

  get fullKey(): string {
    return this.chain.reader.fullKey(this.key);
  }

  /** Whether it is what the program asked for. Its parent, from `rootAt`, just stands for the path to it. */
  get isRoot(): boolean {
    return this.parent !== undefined && !this.parent.parent;
  }

  /** Every key at which it may be written. */
  get places(): readonly Cursor[] {
    return flatten(this.cursors);
  }

  /** Itself, then the settings around it. */
  lineage(): Setting[] {
    return [this, ...(this.parent?.lineage() ?? NONE)];
  }

  /** The settings of its layout's fields, beneath these cursors. */
  declaredAt(cursors: readonly Cursor[]): Setting[] {
    const { fields = NONE } = this.type.converter.layout as Layout;
    return fields.map((field) => (field.role === "choice" ? this.as(field.type, cursors) : this.field(field, cursors)));
  }

  /** The setting of a field, at its name or at the keys that its modifiers give. */
  field(field: Field, from = this.cursors): Setting {
    // A default is written as the value is, with the schema's names.
    const { key = field.name, isAbsolute, aliases }: Modifiers = this.context.isDefault ? {} : field.type.modifiers;
    const top = this.chain.cursors;
    const head = isAbsolute ? "" : this.key;
    const path = joinKey(head, key);
    // One string for every source is joined, flattened and hashed once.
    const step = (at: string): string => (at === head ? path : joinKey(at, key));
    const own = (isAbsolute ? top : from).map((cursor) => childOf(cursor, step));
    const aliased = aliases?.flatMap((alias) =>
      (alias.absolute ? top : from).map((cursor) => childOf(cursor, (at) => joinKey(at, alias.key), alias)),
    );
    return new Setting(this.chain, this, field, path, aliased ? bySource([...own, ...aliased]) : own, this.context);
  }

  /** The setting of an item or an entry. One of a collection with no group is reported under the collection's key. */
  item(name: string, key: string, cursors: readonly Cursor[]): Setting {
    const { layout, convertsWhole } = this.type.converter;
    const [field, context] = [{ ...(layout?.item as Field), name }, convertsWhole ? { isTrial: true } : this.context];
    return new Setting(this.chain, this, field, layout?.holdsGroup ? key : this.key, cursors, context);
  }

  /** The same key as another type, or in other sources. */
  as(type: Type, cursors = this.cursors, context = this.context): Setting {
    return new Setting(this.chain, this, { role: "choice", name: "", type }, this.key, cursors, context);
  }

  /** Raises a doubt about what stands at a place. `problem` goes on from the key, and neither text holds a value. */
  warn(code: WarningCode, place: Place, problem: string, hint: string, key = this.fullKey): void {
    this.warnings.push(warningAt(code, key, place, problem, hint));
  }

  /** Refuses the way in which the setting is written. The words hold no value. */
  refuse(place: Place, problem: string, ...advice: (string | undefined)[]): never {
    const [key, origin] = [this.fullKey, originOf(place)];
    throw new InvalidParameterError(compose(key, `${problem} (${originText(origin)})`, ...advice), { key, origin });
  }
}

/** The start of one call: a cursor at the top of each source. */
export function chainOf(reader: Reader, getter?: Getter): Chain {
  const visit = newVisit();
  const topOf = (layer: Layer, rank: number): Cursor => ({ store: layer.store, key: layer.prefix, layer, visit, rank });
  return { reader, cursors: layersOf(reader).map(topOf), getter };
}

/** The setting that a call asks for. As in a schema, `.key(…)` and aliases replace the last part of its key. */
export function rootAt(chain: Chain, key: string, type: Type, context: SettingContext): Setting {
  const cut = type.modifiers.key === undefined && !type.modifiers.aliases ? -1 : key.lastIndexOf(".");
  const head = key.slice(0, Math.max(0, cut));
  const cursors = head ? chain.cursors.map((cursor) => cursorAt(cursor, joinKey(cursor.key, head))) : chain.cursors;
  const above = new Setting(chain, undefined, { role: "field", name: head, type: ANYTHING }, head, cursors, context);
  return above.field({ role: "field", name: key.slice(cut + 1), type });
}

/** What its local sources and its default have for a setting, whichever of them wins. */
export function alternativesOf({ places, type }: Setting): unknown[] {
  return [...places.map(peek), type.modifiers.fallback].filter((value) => value != null);
}

export function warningAt(code: WarningCode, key: string, place: Place, problem: string, hint: string): Warning {
  return warningFrom(code, key, originOf(place), problem, hint);
}

export function warningFrom(code: WarningCode, key: string, origin: Origin, problem: string, hint: string): Warning {
  return { code, key, origin, message: compose(key, `${problem} (${originText(origin)})`, hint) };
}
