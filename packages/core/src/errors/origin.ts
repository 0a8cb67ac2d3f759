/** How a source spells a key, and where it stands if the source is a file. */
export interface KeyLocation {
  /** The key as the store has it: `DB_POOL_SIZE`, `/shop/db/poolSize`. */
  readonly spelling: string;
  readonly file?: string;
  /** Counted from 1. */
  readonly line?: number;
  /** Further spellings that the adapter tries for the key, if there are any. */
  readonly otherSpellings?: readonly string[];
}

/** Something that is written in a store, and that its `keys()` leaves out. */
export interface UnlistedKey extends Omit<KeyLocation, "otherSpellings"> {
  /** The key that it stands for, or would stand for. */
  readonly key: string;
  /**
   * Why it is left out.
   * - `foreign`: it may be another program's, like a variable without the prefix.
   * - `named`: the program gave this name to the key.
   * - `blank`: it has no value. With `comment`, what may be its value was read as a comment.
   * - `positional`: it looks like an option, but follows `--` or lacks its dashes.
   */
  readonly reason: "foreign" | "named" | "blank" | "comment" | "positional";
}

/** Where a value came from, or where it was looked for. */
export interface Origin extends Omit<KeyLocation, "otherSpellings"> {
  /** The source's name: `application.properties`, `the environment`. */
  readonly source: string;
}

/** `application.properties:3`, or `DB_URL in the environment` where there is no line. */
export function originText({ source, spelling, file, line }: Origin): string {
  return line === undefined ? `${spelling} in ${file ?? source}` : `${file ?? source}:${line}`;
}
