import { cutsOf, headsOf } from "../keys/path.ts";
import { bare } from "../keys/spelling.ts";
import { familyOf, isShortening, isSlip, withOneLess, wordsIn } from "./similar.ts";

/** A key that nothing reads, or a head of one. */
export interface Written {
  readonly key: string;
  /** Whether `_` and `-` may part its names. */
  readonly isVariable: boolean;
  /** What the chain puts before the keys of its source. */
  readonly prefix: string;
}

/** What is known of a schema's keys, in their bare form. */
export interface SchemaKeys {
  /** Whether it has keys beneath this one. */
  isGroup(name: string): boolean;
  hasLength(length: number): boolean;
}

/**
 * One way in which a written key may differ from the one that was meant. The schema's keys are indexed by their marks,
 * so a written key is compared only with those that share one of its own.
 */
export interface Likeness {
  readonly kind: "spelling" | "slip" | "place" | "word" | "unit";
  marksOfWanted(key: string): readonly string[];
  marksOfWritten(written: Written, schema: SchemaKeys): readonly string[];
  /** What a shared mark leaves open. */
  confirms?(wanted: string, written: Written): boolean;
}

const whole = (key: string): string[] => [bare(key)];

/** `db.pool-size` for `db.poolSize`. */
export const SPELLING: Likeness = { kind: "spelling", marksOfWanted: whole, marksOfWritten: ({ key }) => whole(key) };

/** `http.timeotu`. `LIMITS_A` has one letter more than `limits` too, but goes on from it. */
export const SLIP: Likeness = {
  kind: "slip",
  marksOfWanted: (key) => withOneLess(bare(key)),
  marksOfWritten({ key }, schema) {
    const name = bare(key);
    return [-1, 0, 1].some((step) => schema.hasLength(name.length + step)) ? withOneLess(name) : [];
  },
  confirms: (wanted, { key, isVariable }) =>
    isSlip(wanted, key) && !headsOf(key, isVariable).map(bare).includes(bare(wanted)),
};

/** `poolSize` or `http.poolSize` for `db.poolSize`: an end of the key, at the top or in another group. */
export const MOVED: Likeness = {
  kind: "place",
  marksOfWanted: (key) => [0, ...cutsOf(key)].map((cut) => bare(key.slice(cut))).filter((end) => /^\D/.test(end)),
  marksOfWritten: ({ key, isVariable }, schema) =>
    [0, ...cutsOf(key, isVariable)]
      .filter((cut) => schema.isGroup(bare(key.slice(0, cut))))
      .map((cut) => bare(key.slice(cut))),
};

/** `production.db.host`. */
export const WRAPPED: Likeness = {
  kind: "place",
  marksOfWanted: whole,
  marksOfWritten({ key, isVariable, prefix }) {
    const cut = cutsOf(key, isVariable).find((at) => bare(key.slice(0, at)).length > bare(prefix).length);
    return cut ? whole(prefix + key.slice(cut)) : [];
  },
};

/** The key once for each of its words, with that word cut to its first letter. */
function withOneInitial(key: string): string[] {
  const words = wordsIn(key).slice(0, 20);
  return words.map((word, index) => words.with(index, `${word[0]}*`).join(""));
}

/** `database.host` for `db.host`, or `db_pass` for `db.password`. */
export const SHORTENED: Likeness = {
  kind: "word",
  marksOfWanted: withOneInitial,
  marksOfWritten: ({ key }) => withOneInitial(key),
  confirms(wanted, { key }) {
    const [ours, theirs] = [wordsIn(wanted), wordsIn(key)];
    const differs = ours.findIndex((word, index) => word !== theirs[index]);
    const after = (words: string[]): string => words.slice(differs + 1).join("");
    return isShortening(ours[differs] ?? "", theirs[differs] ?? "") && after(ours) === after(theirs);
  },
};

/** `timeoutMs` for `timeout`, or `PASSWORD_FILE` for `password`: a last word that says how the value is given. */
export const QUALIFIED: Likeness = {
  kind: "unit",
  marksOfWanted: whole,
  marksOfWritten({ key }) {
    const words = wordsIn(key);
    const isQualifier = /^(file|ms|millis|(milli)?seconds|secs?|minutes|hours|days|bytes|[kmg]b)$/.test(
      words.pop() ?? "",
    );
    return isQualifier ? [words.join("")] : [];
  },
};

/** `db.maxConnections` for `db.poolSize`: any name in the same group. */
export const SIBLING: Likeness = {
  kind: "word",
  marksOfWanted: (key) => headsOf(key).slice(-1).map(bare),
  marksOfWritten({ key, isVariable, prefix }, schema) {
    const groups = headsOf(key, isVariable).map(bare);
    return groups.filter((group) => group.length > bare(prefix).length && schema.isGroup(group)).slice(-1);
  },
};

const lastWord = (key: string): string[] => wordsIn(key).slice(-1);

/** `server.port` for `http.port`: the same last word. */
export const ENDING: Likeness = {
  kind: "word",
  marksOfWanted: lastWord,
  marksOfWritten: ({ key }) => lastWord(key),
  confirms: (wanted, { key }) => familyOf(wanted) === familyOf(key),
};
