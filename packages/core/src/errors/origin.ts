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

/** Where a value came from, or where it was looked for. */
export interface Origin extends Omit<KeyLocation, "otherSpellings"> {
  /** The source's name: `application.properties`, `the environment`. */
  readonly source: string;
}

/** `application.properties:3`, or `DB_URL in the environment` where there is no line. */
export function originText({ source, spelling, file, line }: Origin): string {
  return line === undefined ? `${spelling} in ${file ?? source}` : `${file ?? source}:${line}`;
}
