import { ParameterSourceError } from "@parameter-source/core";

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
 */
export type LdapLayout =
  "tree" | "flat" | ((key: string, escapeValue: (text: string) => string) => LdapPlace | undefined);

export interface Place extends LdapPlace {
  readonly attribute: string;
}

/** Escapes a value in a DN, by RFC 4514. The driver's own escaper quotes outer blanks and leaves NUL raw. */
function escapeValue(text: string): string {
  const asHex = (character: string): string => `\\${character.charCodeAt(0).toString(16).padStart(2, "0")}`;
  return text.replace(/["+,;<=>\\]|^[ #]| $|[^ -\uffff]/g, asHex);
}

function byCommonNames(names: string[]): LdapPlace | undefined {
  // No entry has an empty name, or half a character.
  if (names.some((name) => !name || /\p{Surrogate}/u.test(name))) return undefined;
  return {
    dn: names
      .map((name) => `cn=${escapeValue(name)}`)
      .reverse()
      .join(","),
  };
}

function lastPart(dn: string): string {
  return dn
    .slice(dn.lastIndexOf(",") + 1)
    .replaceAll(" ", "")
    .toLowerCase();
}

function partsOf(dn: string): string[] {
  return dn.match(/(?:[^,\\]|\\.)+/gs) ?? [];
}

/** The DNs of an entry's ancestors that are deeper than the base, from the top down. */
export function* entriesBetween(baseDN: string, dn: string): Generator<string> {
  const parts = partsOf(dn);
  for (let start = parts.length - partsOf(baseDN).length - 1; start > 0; start--) {
    yield parts.slice(start).join(",").trimStart();
  }
}

export function placer(layout: LdapLayout, baseDN: string, valueAttribute: string): (key: string) => Place | undefined {
  const isCustom = typeof layout === "function";
  if (!isCustom && layout !== "tree" && layout !== "flat") {
    throw new ParameterSourceError("USAGE", 'layout must be "tree", "flat" or a function');
  }
  return (key) => {
    const place = isCustom
      ? layout(key, escapeValue)
      : byCommonNames(!key ? [] : layout === "tree" ? key.split(".") : [key]);
    if (!place) return undefined;
    const isFull = isCustom && (lastPart(place.dn) === lastPart(baseDN) || lastPart(place.dn).startsWith("dc="));
    const dn = isFull ? place.dn : [place.dn, baseDN].filter(Boolean).join(",");
    return { ...place, dn, attribute: place.attribute ?? valueAttribute };
  };
}
