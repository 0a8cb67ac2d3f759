/** Escapes a value in a DN, by RFC 4514. The driver's own escaper quotes outer blanks and leaves NUL raw. */
export function escapeValue(text: string): string {
  const asHex = (character: string): string => `\\${character.charCodeAt(0).toString(16).padStart(2, "0")}`;
  return text.replace(/["+,;<=>\\]|^[ #]| $|[^ -\uffff]/g, asHex);
}

function unescapeValue(text: string): string {
  return text.replace(/(?:\\[\da-f]{2})+|\\(.)/gis, (bytes, character?: string) => {
    return character ?? Buffer.from(bytes.replaceAll("\\", ""), "hex").toString();
  });
}

/** The parts of a DN, from the entry up to the root. An escaped comma ends none. */
export function partsOf(dn: string): string[] {
  return dn.match(/(?:[^,\\]|\\.)+/gs) ?? [];
}

/** The name in a part like `cn=host`, or `undefined` for a part of any other kind. */
export function commonNameIn(part: string): string | undefined {
  const [, value] = /^ *cn=((?:[^+\\]|\\.)+)$/is.exec(part) ?? [];
  return value && unescapeValue(value);
}

/** The DNs of an entry's ancestors that are deeper than the base, from the top down. */
export function* entriesBetween(baseDN: string, dn: string): Generator<string> {
  const parts = partsOf(dn);
  for (let start = parts.length - partsOf(baseDN).length - 1; start > 0; start--) {
    yield parts.slice(start).join(",").trimStart();
  }
}
