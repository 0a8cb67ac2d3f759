import { Names } from "../../env/src/names.ts";
import type { Entry } from "./snapshot.ts";

/** A file or folder, under one of the keys that it answers to. */
export interface KeyedEntry extends Entry {
  readonly key: string;
  /** The key under which it is listed, which has no prefix. */
  readonly spelling: string;
}

interface Keyed {
  readonly keyed: KeyedEntry[];
  /** Each file with the prefix that says something else than one without it, and that other file. */
  readonly passedOver: [KeyedEntry, KeyedEntry][];
}

const names = new Names({});

/** What follows the prefix and its separator in a name, in whatever case the name has it. */
function afterPrefix(name: string, prefix: string): string | undefined {
  const start = names.usual(prefix).replace(/_*$/, "_");
  for (const { 0: separator, index } of name.matchAll(/[._-]+(?=.)/g)) {
    if (`${names.usual(name.slice(0, index))}_` === start) return name.slice(index + separator.length);
  }
  return undefined;
}

/** Each entry under its whole name, and also under what follows the prefix, unless another entry has that name. */
export function withKeys(entries: readonly Entry[], at: string | undefined, prefix: string | undefined): Keyed {
  const keyOf = (name: string): string => (at ? `${at}.${name}` : name);
  const wholes = entries.map((entry): KeyedEntry => {
    const key = keyOf(entry.path.join("."));
    return { ...entry, key, spelling: key };
  });
  if (!prefix) return { keyed: wholes, passedOver: [] };
  const byName = new Map(wholes.map((entry) => [names.usual(entry.key), entry]));
  const passedOver: Keyed["passedOver"] = [];
  const keyed = wholes.flatMap((entry) => {
    const rest = afterPrefix(entry.path.join("."), prefix);
    if (rest === undefined) return entry;
    const spelling = keyOf(rest);
    const winner = byName.get(names.usual(spelling));
    if (!winner) return [entry.key, spelling].map((key) => ({ ...entry, key, spelling }));
    if (winner.content !== entry.content) passedOver.push([entry, winner]);
    return entry;
  });
  return { keyed, passedOver };
}
