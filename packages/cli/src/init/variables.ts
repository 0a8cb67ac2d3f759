import { EnvParameterSource } from "@parameter-source/env";
import { joinKey, relax } from "../keys.ts";
import { camelCase } from "./names.ts";
import { Mapping, type Node, type Scalar } from "./nodes.ts";
import { type File, flatEntries, type Withhold } from "./read.ts";
import { guessScalar } from "./scalars.ts";

/** How the module reads variables. */
export interface Naming {
  readonly prefix?: string;
  readonly separator?: string;
  readonly emptyAsMissing?: true;
  readonly namesOnly?: true;
}

export interface VariableRules {
  readonly keepsNames: boolean;
  readonly mayHavePrefix: boolean;
  /** Any variable of the process may set a key. */
  readonly readsEnvironment: boolean;
  /** A variable that is read by other means, and so need not have the prefix. */
  readonly profileVariable?: string | undefined;
}

const PLAIN = new EnvParameterSource({ env: {} });

/** What any shell sets, and what a file means otherwise. */
const SYSTEM_VARIABLE =
  /^(?:PATH|HOME|USER|USERNAME|SHELL|LANG|LANGUAGE|TERM|PWD|HOSTNAME|MAIL|EDITOR|TE?MP|TMPDIR|OS)$/;

/** Each key of a mapping, with the variable that overrides it. */
function* keysIn(mapping: Mapping, path: readonly string[]): Generator<[variable: string, path: string[], node: Node]> {
  for (const [name, node] of mapping.members) {
    const own = [...path, name];
    if (node.kind === "mapping") yield* keysIn(node, own);
    else yield [PLAIN.locate(own.map(camelCase).reduce(joinKey)).spelling, own, node];
  }
}

/** The starts that all the names share, the shortest first: `MY_` and `MY_APP_`. */
function sharedStarts(names: readonly string[]): string[] {
  const [first = ""] = names;
  const starts = Array.from(first.matchAll(/(?<=^[A-Z][A-Z\d_]*)(?<!_)_(?=[A-Z])/g), ({ index }) =>
    first.slice(0, index + 1),
  );
  return starts.filter((start) =>
    names.every((name) => name.startsWith(start) && /^[A-Z]/.test(name.slice(start.length))),
  );
}

/** The variables of the .env files, as keys beside those of the other files. */
export class Variables {
  readonly naming: Naming;
  /** The keys that a variable of the system would set. */
  readonly exposed: readonly string[];
  readonly #entries = new Map<File, [name: string, scalar: Scalar][]>();
  readonly #known = new Map<string, [string[], Node]>();
  readonly #keepsNames: boolean;
  readonly #start: string;

  /** In each of the `profiles`, the first file wins. A .env file that is in none is an example. */
  constructor(
    files: readonly File[],
    profiles: readonly (readonly File[])[],
    others: readonly Mapping[],
    rules: VariableRules,
    withhold: Withhold,
  ) {
    for (const file of files) if (file.format === "env") this.#entries.set(file, flatEntries(file, withhold));
    const keys = others.flatMap((other) => [...keysIn(other, [])]);
    for (const [variable, path, node] of keys) this.#known.set(variable, [path, node]);
    const names = [...new Set([...this.#entries.values()].flat().map(([name]) => name))];
    this.#keepsNames = rules.keepsNames;
    const mayHavePrefix = rules.mayHavePrefix && !rules.keepsNames;
    this.#start = mayHavePrefix ? this.#startOf(names.filter((name) => name !== rules.profileVariable)) : "";
    const hasBlanks = [...this.#entries.values()].flat().some(([, { text }]) => text === "");
    const topNames = new Set(others.flatMap(({ members }) => [...members.keys()]));
    const isOpen = rules.readsEnvironment && !this.#start;
    const exposed = isOpen ? [...topNames].filter((name) => SYSTEM_VARIABLE.test(name.toUpperCase())) : [];
    // Like `dbHost` beside `db.host`.
    const sharesVariable = keys.some(
      ([variable, path]) => relax(path.join(".")) !== relax(this.#known.get(variable)?.[0].join(".") ?? ""),
    );
    // Where no file has a variable, no one relies on how they are named.
    const isFree = isOpen && names.length === 0;
    this.exposed = isFree ? [] : exposed;
    this.naming = {
      ...(isFree && (exposed.length > 0 ? { namesOnly: true } : sharesVariable && { separator: "__" })),
      ...(this.#start && { prefix: this.#start.slice(0, -1) }),
      ...(hasBlanks && !profiles.some((each) => this.#blanksOut(each)) && { emptyAsMissing: true }),
    };
  }

  /** A variable stands at the key of another file that it spells, or else at the top. */
  read(file: File, isExample: boolean): Mapping {
    const top = new Mapping(true);
    for (const [whole, scalar] of this.#entries.get(file) ?? []) {
      if (!whole.startsWith(this.#start)) continue;
      const variable = whole.slice(this.#start.length);
      const [known, overridden] = this.#known.get(variable) ?? [];
      if (known && isExample) continue;
      const name = this.#fieldFor(variable);
      top.set(known ?? [name], this.#nodeOf(scalar, name, overridden, isExample));
      if (!known && name === variable) top.exact.add(name);
    }
    return top;
  }

  #fieldFor(variable: string): string {
    const camel = camelCase(variable.toLowerCase());
    return !this.#keepsNames && PLAIN.locate(camel).spelling === variable && !/^_|__/.test(camel) ? camel : variable;
  }

  #nodeOf(scalar: Scalar, name: string, overridden: Node | undefined, isExample: boolean): Node {
    if (isExample || (scalar.text === "" && this.naming.emptyAsMissing)) {
      const suggests = scalar.text === "" ? undefined : guessScalar([scalar], [name]).name;
      return { ...scalar, format: "", text: "", readings: [], isAbsent: true, suggests };
    }
    if (overridden?.kind !== "list") return scalar;
    const texts = scalar.text.split(",").map((text) => text.trim());
    return { kind: "list", items: texts.filter(Boolean).map((text) => ({ ...scalar, text, value: text })) };
  }

  /** The start by which most variables meet the keys of the other files. Where none do, a few may share one word. */
  #startOf(names: readonly string[]): string {
    const starts = sharedStarts(names);
    const meetings = (start: string): number =>
      names.filter((name) => this.#known.has(name.slice(start.length))).length;
    const best = starts.reduce((most, start) => (meetings(start) > meetings(most) ? start : most), "");
    if (meetings(best) > 0 || names.length < 2) return best;
    return (names.length < 5 ? starts[0] : starts.at(-1)) ?? "";
  }

  /** Whether an empty variable hides a later file's value, which `emptyAsMissing` would bring back. */
  #blanksOut(files: readonly File[]): boolean {
    const blanks = new Set<string>();
    return files
      .flatMap((file) => this.#entries.get(file) ?? [])
      .some(([name, { text }]) => {
        if (text !== "") return blanks.has(name);
        blanks.add(name);
        return this.#known.has(name.slice(this.#start.length));
      });
  }
}
