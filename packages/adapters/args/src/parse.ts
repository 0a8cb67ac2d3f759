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

/** A lone dash is a value, and so is a negative number, unless it is an alias like `-4`. */
function isOption(word: string, grammar?: Grammar): boolean {
  return (
    /^-(?!\.?\d|$)/.test(word) ||
    (/^-\d/.test(word) && grammar?.aliasOf(word.slice(1).replace(/=.*/s, "")) !== undefined)
  );
}

/** `-vp80` is `-v` and `-p=80`, if those are aliases. Any other word, like `-port`, is the name of one option. */
function separated(word: string, { aliasOf, isFlag }: Grammar): string[] {
  const [, run = "", after = ""] = /^-([a-z\d]+)(.*)$/is.exec(word) ?? [];
  // A digit starts the value, unless it is an alias and follows only flags.
  const areFlags = (some: string): boolean => [...some].every((letter) => isFlag(aliasOf(letter) ?? ""));
  const cut = [...run].findIndex((each, at) => /\d/.test(each) && !(aliasOf(each) && areFlags(run.slice(0, at))));
  const [letters, rest] = cut < 0 ? [run, after] : [run.slice(0, cut), run.slice(cut) + after];
  // `-46` and `-4.5` may be the value of the option before.
  if (!/[a-z]/i.test(letters)) return [word];
  const keys = Array.from(letters, (letter) => aliasOf(letter));
  const isCluster = keys.every((key, index) => key !== undefined && (isFlag(key) || index === keys.length - 1));
  if (!isCluster || aliasOf(letters + rest.replace(/=.*/s, ""))) return [word];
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

/** What a command line holds. */
interface Arguments {
  readonly uses: Use[];
  readonly positionals: string[];
  /** What would be options, if they did not follow `--` or lack their dashes. */
  readonly idle: Use[];
}

export function parseArguments(argv: readonly string[], grammar: Grammar): Arguments {
  const end = argv.includes("--") ? argv.indexOf("--") : argv.length;
  const rest = argv.slice(end + 1);
  const { uses, positionals } = parseOptions(argv.slice(0, end), grammar);
  // After a word like `node` in `-- node app.js --port 80`, the options are another program's.
  const pastEnd = isOption(rest[0] ?? "", grammar) ? parseOptions(rest, grammar).uses : [];
  const undashed = positionals
    .filter((word) => /^\w[\w.-]*=/.test(word))
    .flatMap((word) => readOption(`--${word}`, undefined, grammar).uses);
  const idle = [...undashed.map((use) => ({ ...use, spelling: use.spelling.slice(2) })), ...pastEnd];
  return { uses, positionals: positionals.concat(rest), idle };
}

/** The program's own arguments. Under `node -e` and `node -p`, no script's name comes before them. */
export function processArguments(): string[] {
  const { argv, execArgv = [] } = globalThis.process;
  const isInline = execArgv.some((option) => /^(?:-e|-p|-pe|--eval|--print)(?:=|$)/.test(option));
  // A worker inherits the option, but has a script.
  const hasScript = !isInline || /^\[worker eval\]$|\.[cm]?[jt]s$/.test(argv[1] ?? "");
  return argv.slice(hasScript ? 2 : 1);
}

function parseOptions(argv: readonly string[], grammar: Grammar): Omit<Arguments, "idle"> {
  const words = argv.flatMap((word) => separated(word, grammar));
  const [uses, positionals]: [Use[], string[]] = [[], []];
  for (let index = 0; index < words.length; index++) {
    const word = words[index] ?? "";
    if (isOption(word, grammar)) {
      const option = readOption(word, words[index + 1], grammar);
      const isHidden = mayBeSecret(word, uses.at(-1), grammar);
      uses.push(...option.uses.map((use) => (isHidden ? { ...use, spelling: HIDDEN } : use)));
      if (option.takesNext) index++;
    } else {
      positionals.push(word);
    }
  }
  return { uses, positionals };
}
