import { namesSecretOption } from "../../../core/src/keys/secret-words.ts";

/** One use of an option. */
export interface Use {
  readonly key: string;
  /** As it was typed, less any value: `--no-cache`, `-p`. */
  readonly spelling: string;
  /** A boolean where no value was given. */
  readonly value: string | boolean;
}

/** The spelling of an option that no report may show. */
export const HIDDEN = "-***";

/** What the program has said of its options. */
export interface Grammar {
  /** The key that a name is an alias of. */
  aliasOf(name: string): string | undefined;
  isFlag(key: string): boolean;
}

/** A lone dash and a negative number are values. */
function isOption(word: string): boolean {
  return /^-(?!\.?\d|$)/.test(word);
}

/** `-vp80` is `-v` and `-p=80`, if those are aliases. Any other word, like `-port`, is the name of one option. */
function separated(word: string, { aliasOf, isFlag }: Grammar): string[] {
  const [, letters = "", rest = ""] = /^-([a-z]+)(.*)$/is.exec(word) ?? [];
  const keys = Array.from(letters, (letter) => aliasOf(letter));
  const isCluster = keys.every((key, index) => key !== undefined && (isFlag(key) || index === keys.length - 1));
  if (!letters || !isCluster || aliasOf(letters + rest.replace(/=.*/s, ""))) return [word];
  const value = rest && `=${rest.replace(/^=/, "")}`;
  return Array.from(letters, (letter, index) => `-${letter}${index === keys.length - 1 ? value : ""}`);
}

/** Reads an option, and says whether it takes the next word as its value. */
function readOption(word: string, next: string | undefined, grammar: Grammar): { uses: Use[]; takesNext?: boolean } {
  const [, spelling = "", name = "", value] = /^(--?([^=]*))(?:=(.*))?$/s.exec(word) ?? [];
  const key = grammar.aliasOf(name) ?? name;
  if (value !== undefined) return { uses: [{ key, spelling, value }] };
  const bare = { key, spelling, value: true };
  if (key.startsWith("no-") && !grammar.isFlag(key)) {
    // The program may know it as `cache` or as `noCache`.
    const negated = key.slice("no-".length);
    return { uses: [{ key: grammar.aliasOf(negated) ?? negated, spelling, value: false }, bare] };
  }
  // Even a flag takes these two, or `--cache false` would turn the cache on.
  const takesNext = next !== undefined && (grammar.isFlag(key) ? /^(?:true|false)$/i.test(next) : !isOption(next));
  return { uses: [takesNext ? { key, spelling, value: next } : bare], takesNext };
}

/** Whether a word is rather a secret that was meant as a value: in `--password -hunter2`, or as `-phunter2`. */
function mayBeSecret(word: string, before: Use | undefined, { aliasOf, isFlag }: Grammar): boolean {
  const takesSecret = (key = ""): boolean => namesSecretOption(key) && !isFlag(key);
  if (!/^-[^-=][^=]/.test(word) || aliasOf(word.slice(1).replace(/=.*/s, ""))) return false;
  return takesSecret(aliasOf(word.charAt(1))) || (before?.value === true && takesSecret(before.key));
}

export function parseArguments(argv: readonly string[], grammar: Grammar): { uses: Use[]; positionals: string[] } {
  const end = argv.includes("--") ? argv.indexOf("--") : argv.length;
  const words = argv.slice(0, end).flatMap((word) => separated(word, grammar));
  const [uses, positionals]: [Use[], string[]] = [[], []];
  for (let index = 0; index < words.length; index++) {
    const word = words[index] ?? "";
    if (isOption(word)) {
      const option = readOption(word, words[index + 1], grammar);
      const isHidden = mayBeSecret(word, uses.at(-1), grammar);
      uses.push(...option.uses.map((use) => (isHidden ? { ...use, spelling: HIDDEN } : use)));
      if (option.takesNext) index++;
    } else {
      positionals.push(word);
    }
  }
  return { uses, positionals: positionals.concat(argv.slice(end + 1)) };
}
