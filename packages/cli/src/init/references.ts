import { type Mapping, type Node, type Scalar, scalarsIn, withScalars } from "./nodes.ts";
import { type File, textAt } from "./read.ts";

/** `${NAME}`, with the sign after the name, or the start of something that only looks so. */
const BRACED = /(?<!\$)\$\{(?:([A-Z][A-Z\d_]*(?=[-?+])|[\w.-]*)(\}|:[-=?+]?|[-?+]))?/g;
const UNBRACED = /(?<![$\\])\$([A-Z_][A-Z\d_]*)(?![a-z])/g;

/** One reference, which is all of a value. */
const WHOLE =
  /^\$\{([A-Z][A-Z\d_]*(?=-)|[\w.-]+)(?::\?.*|(?::[-=]|:(?!\+)|-)((?:[^$]|\$(?!\{))*))?\}$|^\$([A-Z_][A-Z\d_]*)$/s;

interface Reference {
  /** Empty if it has none that can be read. */
  readonly name: string;
  readonly hasDefault: boolean;
}

function referencesIn(text: string, isUnbraced: boolean): Reference[] {
  const matches = [...text.matchAll(BRACED), ...(isUnbraced ? text.matchAll(UNBRACED) : [])];
  return matches.map(([, name = "", sign = "}"]) => ({ name, hasDefault: !/[}?]/.test(sign) }));
}

/** The references of a value, to be printed. In a secret, what only looks like a reference is a part of it. */
export function shownReferences({ text, references = [], readings }: Scalar, isSecret: boolean): string[] {
  const isWhole = (readings !== undefined && text.includes("{")) || text === "" || /^\$\{.*\}$/s.test(text);
  const shows = (name: string, index: number): boolean =>
    name !== "" && (!isSecret || /^[A-Z]+(?:_[A-Z\d]+)+$/.test(name) || (index === 0 && isWhole));
  return references.map((name, index) => (shows(name, index) ? `\${${name}}` : "${…}"));
}

/** Finds the references in files, and works out what they give while no variable is set. */
export class References {
  /** The values that refer to others. */
  readonly referring: Scalar[] = [];
  /** The values that cannot be read until a variable is set, with those variables. */
  readonly needy = new Map<Scalar, readonly string[]>();
  /** Some value is one reference that may find nothing, and is then absent. */
  mayBeUnresolved = false;
  hasDefaults = false;
  readonly #profiles: readonly (readonly File[])[];
  readonly #isUnbraced: boolean;
  readonly #expands: boolean;

  constructor(profiles: readonly (readonly File[])[], isUnbraced: boolean, expands: boolean) {
    this.#profiles = profiles;
    this.#isUnbraced = isUnbraced;
    this.#expands = expands;
  }

  /** The contents of a file, with what each reference names and gives. */
  mark(file: File, contents: Mapping): Mapping {
    if (!scalarsIn(contents).some(({ text }) => text.includes("$"))) return contents;
    const profiles = this.#profiles.filter((files) => files.includes(file));
    return withScalars(contents, (scalar, isItem) => this.#marked(scalar, profiles, isItem));
  }

  #marked(scalar: Scalar, profiles: readonly (readonly File[])[], isItem: boolean): Node {
    const references = scalar.isLiteral ? [] : referencesIn(scalar.text, this.#isUnbraced);
    if (references.length === 0) return scalar;
    const named = { ...scalar, references: references.map(({ name }) => name) };
    this.referring.push(named);
    if (!this.#expands) return named;

    this.hasDefaults ||= references.some(({ hasDefault }) => hasDefault);
    const targets = (name: string): (string | undefined)[] => profiles.map((files) => textOf(name, files, scalar));
    const unset = references.filter(({ name, hasDefault }) => !hasDefault && targets(name).includes(undefined));
    const [, braced, fallback, name = braced] = references.length === 1 ? (WHOLE.exec(scalar.text) ?? []) : [];
    const isAbsent = name !== undefined && unset.length > 0 && !isItem && !scalar.text.includes(":?");
    this.mayBeUnresolved ||= isAbsent;
    const variables = unset.map((each) => each.name).filter((each) => /^[A-Z][A-Z\d_]*$/.test(each));
    if (!isAbsent && variables.length > 0) this.needy.set(named, variables);
    if (name === undefined) return named;
    const readings = [fallback, ...targets(name)].filter((text) => text !== undefined);
    return { ...named, readings: [...new Set(readings)], isAbsent };
  }
}

/** What a reference finds in the files. One in upper case names a variable, which only a .env file sets. */
function textOf(name: string, files: readonly File[], from: Scalar): string | undefined {
  for (const { format, source } of name === "" ? [] : files) {
    if (format !== "env" && !/[a-z]/.test(name)) continue;
    const text = textAt(source, name);
    if (text !== undefined && text !== from.text) return String(text);
  }
  return undefined;
}
