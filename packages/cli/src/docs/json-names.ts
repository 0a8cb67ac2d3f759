import { ENTRY, relax } from "../keys.ts";
import { escaped, loosely, takesAnything } from "./json-values.ts";
import { ITEM, type Place } from "./layout.ts";

/** Names that a mapping may have, and the places to one of which their values belong. */
interface Names {
  readonly pattern: string;
  readonly places: readonly Place[];
}

const NUMBER = "\\d+";

export function namedIn({ children }: Place): [string, Place][] {
  return [...children].filter(([name]) => name !== ITEM && name !== ENTRY);
}

/** The names in a mapping beyond the exact ones: other spellings, the numbers of items, and dotted names. */
export function patternsIn(place: Place): Names[] {
  const named = namedIn(place);
  const [item, entry] = [place.children.get(ITEM), place.children.get(ENTRY)];
  const alike = new Map<string, string[]>();
  for (const [name] of named) alike.set(relax(name), [...(alike.get(relax(name)) ?? []), escaped(name)]);
  const spellings = named.flatMap(([name, child]) => [
    // An exact name wins, and is among the properties.
    { pattern: `(?!(?:${alike.get(relax(name))?.join("|")})$)${loosely(name)}`, places: [child] },
    ...dotted(loosely(name), child),
  ]);
  const items = item ? [{ pattern: NUMBER, places: [item] }, ...dotted(NUMBER, item)] : [];
  // A dotted name may also be an entry's own, like `example.com`.
  const entries = entry ? dotted(entryPattern(place, entry), entry) : [];
  return [
    ...spellings,
    ...items,
    ...entries.map(({ pattern, places }) => ({ pattern, places: [...places, entry as Place] })),
  ];
}

/** The names that start with `head` and a dot, since a file may mix those with nesting. */
function dotted(head: string, place: Place): Names[] {
  if (place.rows.some(({ outline }) => takesAnything(outline))) return [{ pattern: `${head}\\..+`, places: [place] }];
  return [...place.children].flatMap(([name, child]) => {
    const step = name === ITEM ? NUMBER : name === ENTRY ? entryPattern(place, child) : loosely(name);
    return [{ pattern: `${head}\\.${step}`, places: [child] }, ...dotted(`${head}\\.${step}`, child)];
  });
}

/** Any name but those of the fields beside it. Only that of a single value may hold dots. */
function entryPattern(place: Place, entry: Place): string {
  const fields = namedIn(place).map(([name]) => loosely(name));
  const isNoField = fields.length > 0 ? `(?!(?:${fields.join("|")})(?:\\.|$))` : "";
  return isNoField + (entry.children.size > 0 ? "[^.]+" : ".+");
}
