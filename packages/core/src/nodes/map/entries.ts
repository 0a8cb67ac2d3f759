import { cutsOf, joinKey } from "../../keys/path.ts";
import { declaredElsewhere } from "../../resolution/claims.ts";
import { isShared } from "../../resolution/listing.ts";
import { isStructured } from "../../resolution/node.ts";
import type { Beneath } from "../../resolution/probe.ts";
import { byRank, NOWHERE, type Setting, type Spot, spotAt } from "../../resolution/setting.ts";
import { remember } from "../../support/maps.ts";
import { isPlainObject } from "../../support/objects.ts";
import type { Type } from "../../types/type.ts";
import { type Naming, namingOfKey, namingOfMember, VariableNames } from "./names.ts";

/** The members of the mapping that a spot holds. */
export interface Members {
  readonly spot: Spot;
  readonly members: readonly [string, unknown][];
}

/** What one spot gives a map. */
export type Contribution = Beneath | Members;

interface Entry {
  readonly spots: Spot[];
  /** Of the first source that names it, unless that one has a null for it. */
  rank: number;
}

/** The entries of a map by name, in the order of the last source and then of what earlier ones add. */
export function entriesIn(map: Setting, item: Type, contributions: readonly Contribution[]): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  const nulls = new Map<string, number>();
  function add(spot: Spot, { name, key }: Naming, isNull = false): void {
    const entry = remember(entries, name, () => ({ spots: [], rank: NOWHERE }));
    if (entry.spots.every(({ rank }) => rank >= spot.rank)) entry.rank = isNull ? NOWHERE : spot.rank;
    if (isNull) nulls.set(name, spot.rank);
    const isNew = !entry.spots.some((other) => other.key === key && other.layer === spot.layer);
    if (isNew) entry.spots.unshift(spotAt(spot, key));
  }

  function addMembers({ spot, members }: Members, head = "", path = spot.key): void {
    const { treeNode, takesObjects } = item.converter;
    const isElsewhere = declaredElsewhere(map, spot);
    const isInsideValue = spot.store.holder !== undefined;
    for (const [name, value] of members) {
      const key = `${path}[${name}]`;
      if (isInsideValue ? value == null && isStructured(item) : isElsewhere({ store: spot.store, key })) continue;
      const inner = namingOfMember(map, item, spot, name, value);
      if (isPlainObject(value) && !treeNode && !takesObjects && !isInsideValue) {
        // In a file, `org: { hibernate: INFO }` is `org.hibernate: INFO`.
        addMembers({ spot, members: Object.entries(value) }, `${head}${name}.`, key);
      } else add(spot, inner ?? { name: head + name, key }, value === null && !inner && !isInsideValue);
    }
  }

  const variables: Beneath[] = [];
  const unlisted: Spot[] = [];
  for (const each of contributions.toReversed()) {
    if ("members" in each) addMembers(each);
    else if (!each.index) unlisted.push(each.spot);
    else if (each.index.isVariable) variables.push(each);
    else for (const listed of each.listed) add(each.spot, namingOfKey(map, item, each.spot, listed));
  }

  // A variable cannot tell the name of its entry, so the sources that can go first, and other programs' variables last.
  const names = new VariableNames(map, item, variables.length > 0 ? entries.keys() : []);
  for (const areShared of [false, true]) {
    for (const { spot, listed } of variables) {
      if (listed.length === 0 || isShared(spot.store) !== areShared) continue;
      for (const naming of listed.map((each) => names.of(spot, each, areShared))) if (naming) add(spot, naming);
    }
  }

  // A group's variables are looked for though none is set, so that the error for a missing field names one.
  const others = isStructured(item) ? [...unlisted, ...variables.map(({ spot }) => spot)] : unlisted;
  for (const [name, entry] of entries) {
    const { spots } = entry;
    // A null for `org` unsets a later source's `org.hibernate` too.
    const isUnset = (cut: number): boolean => (nulls.get(name.slice(0, cut)) ?? NOWHERE) < entry.rank;
    if (nulls.size > 0 && !item.converter.treeNode && cutsOf(name, false).some(isUnset)) entry.rank = NOWHERE;
    for (const spot of spots.every(({ store }) => store.isSecret) ? [] : others) {
      if (spots.some(({ layer, alias }) => layer === spot.layer && alias === spot.alias)) continue;
      const takesBrackets = name.includes(".") && isStructured(item) && unlisted.includes(spot);
      if (takesBrackets) spots.push(spotAt(spot, `${spot.key}[${name}]`));
      spots.push(spotAt(spot, joinKey(spot.key, name)));
    }
    spots.sort(byRank);
  }
  return entries;
}
