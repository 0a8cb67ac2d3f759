import { ParameterSourceError } from "@parameter-source/core";
import { escapeValue, partsOf } from "./dn.ts";

/** Where one key's value is. */
export interface LdapPlace {
  /** In full, or relative to `baseDN`. `""` is the base itself. */
  readonly dn: string;
  /** `valueAttribute` by default. */
  readonly attribute?: string;
  /** Give a list even of a single value, so that it is not split at its commas. */
  readonly list?: boolean;
  /** Give bytes even where they happen to be valid text. */
  readonly binary?: boolean;
}

/**
 * How keys map to entries. With `"tree"`, `db.host` is `cn=host,cn=db,<base>`; with `"flat"`, `cn=db.host,<base>`.
 * A function gives the place, or `undefined` for an absent key. It must pass any text in a DN through `escapeValue`.
 * A source with such a function cannot list its keys.
 */
export type LdapLayout =
  "tree" | "flat" | ((key: string, escapeValue: (text: string) => string) => LdapPlace | undefined);

export interface Place extends LdapPlace {
  readonly attribute: string;
  /** The other reading of a `dn` that only looks full: the same, beneath the base. */
  readonly ifRelative?: string;
}

/** The DN of the entry that these names lead to from the base, if there can be one. */
export function dnOfNames(names: string[], baseDN: string): string | undefined {
  // No entry has an empty name, or half a character.
  if (names.some((name) => !name || /\p{Surrogate}/u.test(name))) return undefined;
  return [baseDN, ...names.map((name) => `cn=${escapeValue(name)}`)].reverse().join(",");
}

/** A DN's parts from the root down, in a form to compare. */
function pathOf(dn: string): string[] {
  return partsOf(dn)
    .map((part) => part.replaceAll(" ", "").toLowerCase())
    .reverse();
}

function resolve(dn: string, baseDN: string): Pick<Place, "dn" | "ifRelative"> {
  const [path, base] = [pathOf(dn), pathOf(baseDN)];
  if (base.every((part, index) => part === path[index])) return { dn };
  const relative = dn ? `${dn},${baseDN}` : baseDN;
  return path[0] === base[0] || path[0]?.startsWith("dc=") ? { dn, ifRelative: relative } : { dn: relative };
}

export function placer(layout: LdapLayout, baseDN: string, valueAttribute: string): (key: string) => Place | undefined {
  if (typeof layout === "function") {
    return (key) => {
      const place = layout(key, escapeValue);
      return place && { ...place, ...resolve(place.dn, baseDN), attribute: place.attribute ?? valueAttribute };
    };
  }
  if (layout !== "tree" && layout !== "flat") {
    throw new ParameterSourceError("USAGE", 'layout must be "tree", "flat" or a function');
  }
  return (key) => {
    const dn = dnOfNames(!key ? [] : layout === "tree" ? key.split(".") : [key], baseDN);
    return dn === undefined ? undefined : { dn, attribute: valueAttribute };
  };
}
