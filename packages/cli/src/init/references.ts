import {
  colonFormOf,
  isWrittenOut,
  parseTemplate,
  shellFormOf,
  type Template,
} from "../../../core/src/readers/template.ts";
import { type Mapping, type Node, type Scalar, scalarsIn, withScalars } from "./nodes.ts";
import { type File, textAt } from "./read.ts";

interface Reference {
  /** Empty if it has none that can be read. */
  readonly name: string;
  /** What follows the name: the shell's `-`, `=`, `+` or `?`, a plain colon, or nothing. */
  readonly sign: string;
  /** What follows the sign. */
  readonly word: Template;
}

const hasDefault = ({ sign }: Reference): boolean => sign !== "" && sign !== "?";

/** A text as `layered` reads it. One that it refuses is taken for a reference with no name. */
function templateOf(text: string, isUnbraced: boolean): Template {
  try {
    return parseTemplate(text, { isShell: true, isUnbraced, omitsUnresolved: false });
  } catch {
    return [{ key: [] }, text];
  }
}

function referenceOf(written: Exclude<Template[number], string>): Reference {
  const { key, fallback } = written;
  const text = isWrittenOut(key) ? key.join("").trim() : "";
  const name = /^[\w.-]+$/.test(text) ? text : "";
  return shellFormOf(written) ?? { name, sign: fallback ? ":" : "", word: fallback ?? [], ...colonFormOf(written) };
}

/** Those within others too. */
function referencesIn(template: Template): Reference[] {
  return template.flatMap((piece) =>
    typeof piece === "string" ? [] : [referenceOf(piece), ...referencesIn([...piece.key, ...(piece.fallback ?? [])])],
  );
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
    const template = scalar.isLiteral ? [] : templateOf(scalar.text, this.#isUnbraced);
    const references = referencesIn(template);
    const [first] = references;
    if (!first) return scalar;
    const named = { ...scalar, references: references.map(({ name }) => name) };
    this.referring.push(named);
    if (!this.#expands) return named;

    this.hasDefaults ||= references.some(hasDefault);
    const targets = (name: string): (string | undefined)[] => profiles.map((files) => textOf(name, files, scalar));
    const unset = references.filter((each) => !hasDefault(each) && targets(each.name).includes(undefined));
    // The value is then what that one reference finds, or its default.
    const isWhole = template.length === 1 && references.length === 1 && first.name !== "" && first.sign !== "+";
    const isAbsent = isWhole && unset.length > 0 && !isItem && first.sign !== "?";
    this.mayBeUnresolved ||= isAbsent;
    const variables = unset.map((each) => each.name).filter((each) => /^[A-Z][A-Z\d_]*$/.test(each));
    if (!isAbsent && variables.length > 0) this.needy.set(named, variables);
    if (!isWhole) return named;
    const fallback = hasDefault(first) ? first.word.join("") : undefined;
    const readings = [fallback, ...targets(first.name)].filter((text) => text !== undefined);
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
