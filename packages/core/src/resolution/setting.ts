import { InvalidParameterError, type ParameterSourceError } from "../errors/errors.ts";
import { originText } from "../errors/origin.ts";
import type { Refusal } from "../errors/refusal.ts";
import { compose } from "../errors/report.ts";
import type { Warning, WarningCode } from "../errors/warning.ts";
import type { KeyIndex } from "../keys/key-index.ts";
import { joinKey } from "../keys/path.ts";
import { type Found, type Layer, originOf, type Place } from "../readers/layer.ts";
import type { Context } from "../types/converter.ts";
import { type Alias, contextFor, type Type } from "../types/type.ts";
import type { Resolution } from "./resolution.ts";

/** A place where a setting may be written. */
export interface Spot extends Place {
  readonly layer: Layer;
  /** Its source's place in the chain. Aliases, and the forms of one key, give a source several spots. */
  readonly rank: number;
  readonly alias?: Alias | undefined;
  /** What a remote source listed for the collection around it. */
  readonly index?: KeyIndex | undefined;
  /** The key's own value is spoken for, so only those beneath it count. */
  readonly isTaken?: boolean;
  /** A group may be one value here, whatever its format. */
  readonly isOwn?: boolean;
}

/** How a setting and those beneath it are read. */
export interface Mode extends Context {
  /** Values are looked up, but not converted. */
  readonly isTrial?: boolean;
}

/** The rank of a setting that no source has. */
export const NOWHERE = Number.POSITIVE_INFINITY;

const NONE: readonly never[] = [];

/** One node of a schema at one key: where it may be written and, once it is resolved, what came of that. */
export class Setting {
  readonly resolution: Resolution;
  readonly parent: Setting | undefined;
  readonly type: Type;
  /** Its name in the schema or in its map, which differs from the key after `.key(…)`. */
  readonly name: string;
  /** As reports give it, less the prefix of a sub-source. */
  readonly key: string;
  /** In the order of their ranks. */
  readonly spots: readonly Spot[];
  readonly mode: Mode;
  /** The settings beneath it that are asked for, whether or not they come into effect. */
  declared: readonly Setting[];

  isResolved = false;
  /** The settings that its value is made of. */
  parts: readonly Setting[] = NONE;
  /** The rank of the first source that has any of it. */
  rank: number = NOWHERE;
  found: Found | undefined;
  /** The explicit null at which the search ended. */
  unsetBy: Found | undefined;
  value: unknown;
  /** A refusal or a missing key is put into words later, when the secrets and spare keys are known. */
  problem: ParameterSourceError | Refusal | "missing" | undefined;
  /** Whether it or any of its parts has a problem. */
  hasFailed = false;
  declare warnings?: Warning[];
  /** A line for the errors of the missing keys beneath it. */
  declare advice?: string | undefined;
  /** The spots of a collection whose keys it read one by one. What is beneath its other spots is shadowed. */
  declare opened?: readonly Spot[];

  constructor(
    owner: Setting | Resolution,
    type: Type,
    name: string,
    key: string,
    spots: readonly Spot[],
    mode: Mode = owner.mode,
  ) {
    // Not by `instanceof`: a type from another copy of this package makes settings too.
    this.parent = "resolution" in owner ? owner : undefined;
    this.resolution = "resolution" in owner ? owner.resolution : owner;
    this.type = type;
    this.name = name;
    this.key = key;
    this.spots = spots;
    this.mode = contextFor(type, mode);
    this.declared = type.converter.treeNode?.declare?.(this) ?? NONE;
  }

  get fullKey(): string {
    return this.resolution.reader.fullKey(this.key);
  }

  /** The setting of a field, at its name or at the keys that its modifiers give. */
  field(name: string, type: Type, from = this.spots): Setting {
    // A default is written as the value is, with the schema's names.
    const { key = name, isAbsolute, aliases } = this.mode.isDefault ? ({} as Type["modifiers"]) : type.modifiers;
    const top = this.resolution.spots;
    const path = isAbsolute ? key : joinKey(this.key, key);
    // One string for every source is joined, flattened and hashed once.
    const spots = isAbsolute
      ? spotsBeneath(top, key)
      : from.map((spot) => spotAt(spot, spot.key === this.key ? path : joinKey(spot.key, key)));
    if (aliases) {
      for (const alias of aliases) spots.push(...spotsBeneath(alias.absolute ? top : from, alias.key, alias));
      spots.sort(byRank);
    }
    return new Setting(this, type, name, path, spots);
  }

  /** The same setting as another type, or in other spots. */
  as(type: Type, spots = this.spots, mode?: Mode): Setting {
    return new Setting(this, type, "", this.key, spots, mode);
  }

  /** Itself, then the settings around it. */
  lineage(): Setting[] {
    return [this, ...(this.parent?.lineage() ?? NONE)];
  }

  warn(code: WarningCode, place: Place, problem: string, hint: string, key = this.fullKey): void {
    this.warnings ??= [];
    this.warnings.push(warningAt(code, key, place, problem, hint));
  }

  /** Refuses the way in which the setting is written. The words hold no value. */
  refuse(place: Place, problem: string, ...advice: (string | undefined)[]): never {
    const [key, origin] = [this.fullKey, originOf(place)];
    throw new InvalidParameterError(compose(key, `${problem} (${originText(origin)})`, ...advice), { key, origin });
  }
}

export function isGroup({ type }: Setting): boolean {
  const kind = type.converter.treeNode?.kind;
  return kind === "group" || kind === "variant";
}

export function warningAt(code: WarningCode, key: string, place: Place, problem: string, hint: string): Warning {
  const origin = originOf(place);
  return { code, key, origin, message: compose(key, `${problem} (${originText(origin)})`, hint) };
}

export function spotAt({ store, layer, rank, alias, index }: Spot, key: string, otherAlias = alias): Spot {
  return { store, key, layer, rank, alias: otherAlias, index };
}

function spotsBeneath(spots: readonly Spot[], step: string, alias?: Alias): Spot[] {
  return spots.map((spot) => spotAt(spot, joinKey(spot.key, step), alias));
}

export function byRank(left: Spot, right: Spot): number {
  return left.rank - right.rank;
}

/** The spots of each source together. */
export function tiersOf(spots: readonly Spot[]): Spot[][] {
  const tiers: Spot[][] = [];
  for (const spot of spots) {
    const last = tiers.at(-1);
    if (last?.[0]?.rank === spot.rank) last.push(spot);
    else tiers.push([spot]);
  }
  return tiers;
}

/** The settings, each followed by those that `beneath` gives for it, at any depth. */
export function walk(
  settings: readonly Setting[],
  beneath: (setting: Setting) => readonly Setting[],
  all: Setting[] = [],
): Setting[] {
  for (const setting of settings) {
    all.push(setting);
    if (setting.type.converter.treeNode) walk(beneath(setting), beneath, all);
  }
  return all;
}

/** A setting and all that is in effect beneath it. */
export function inEffect(setting: Setting): Setting[] {
  return walk([setting], ({ parts }) => parts);
}

/** A setting and all that is asked for beneath it. */
export function everyOne(setting: Setting): Setting[] {
  return walk([setting], ({ declared, parts }) => (declared === parts ? parts : [...new Set([...parts, ...declared])]));
}
