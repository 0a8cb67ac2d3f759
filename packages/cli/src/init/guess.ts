import { needsBrackets, relax } from "../keys.ts";
import type { Draft } from "./draft.ts";
import { type Mapping, type Node, type Scalar, scalarsIn } from "./nodes.ts";
import { shownReferences } from "./references.ts";
import { guessScalar } from "./scalars.ts";
import { shapeOf } from "./shapes.ts";
import type { Speller } from "./spelling.ts";
import { entriesIn, hasMapping, isSet, NULL, namesIn, nodesIn, type Stack, stackAt } from "./stacks.ts";

const BLANK: Scalar = { kind: "scalar", value: "", text: "", format: "", place: "" };
const UNKNOWN = "a guess: no value shows its type, so declare it";

/** Guesses a schema from what files hold. */
export class Guesser {
  /** The values that it has made secret. */
  readonly secrets = new Set<string>();
  readonly #speller: Speller;
  readonly #items = new Set<Node>();

  constructor(speller: Speller) {
    this.#speller = speller;
  }

  /** A schema that fits the files of every profile. */
  schemaOf(profiles: readonly Stack[]): Draft {
    return this.#group(profiles, []);
  }

  #guess(stacks: readonly Stack[], path: readonly string[]): Draft {
    const [all, lists] = [nodesIn(stacks, "scalar"), nodesIn(stacks, "list")];
    const isOptional = !stacks.every(isSet) || all.some(({ format, text }) => format === "env" && text === "");
    const hasMappings = stacks.some(hasMapping);
    if (lists.length > 0 && hasMappings) return { ...this.#anything(stacks, path), isOptional };
    // A variable that is not set has the shape of what it would replace.
    const scalars = lists.length > 0 || hasMappings ? all.filter(({ isAbsent }) => !isAbsent) : all;
    const items = lists.flatMap((list) => list.items.map((item) => [item]));
    for (const item of items.flat()) this.#items.add(item);
    const parts = [
      ...(scalars.length > 0 ? [this.#scalar(scalars, path)] : []),
      ...(lists.length > 0 ? [this.#collection("list", items, path)] : []),
      ...(hasMappings ? [this.#mapping(stacks, path)] : []),
    ];
    const [only = this.#unknown(path), other] = parts;
    return { ...(other ? { name: "union", parts } : only), isOptional };
  }

  #unknown(path: readonly string[]): Draft {
    const draft = guessScalar([BLANK], path);
    return { ...draft, notes: [UNKNOWN, ...(draft.notes ?? [])] };
  }

  #scalar(scalars: readonly Scalar[], path: readonly string[]): Draft {
    const draft = guessScalar(scalars, path);
    const references = this.#noteReferences(scalars, draft.isSecret === true);
    const isUnknown =
      references.length === 0 && scalars.every(({ readings, suggests }) => readings?.length === 0 && !suggests);
    return { ...draft, notes: [...(isUnknown ? [UNKNOWN] : references), ...(draft.notes ?? [])] };
  }

  /** For what no type of `t` describes, such as a list in one place and a mapping in another. */
  #anything(stacks: readonly Stack[], path: readonly string[]): Draft {
    const data = this.#data(stacks, path);
    const varied = { ...data, notes: ["its shape varies", ...(data.notes ?? [])] };
    // The items of a list come whole from one file, so nothing merges in them.
    if (!stacks.flat().some((node) => this.#items.has(node))) return varied;
    // Alone, t.json would parse a text like `{{ name }}`.
    const hasText = nodesIn(stacks, "scalar").some(({ value }) => typeof value === "string");
    return hasText
      ? { ...varied, name: "union", parts: [{ name: "string" }, { name: "json" }] }
      : { ...varied, name: "json" };
  }

  #data(stacks: readonly Stack[], path: readonly string[]): Draft {
    const holdsSecret = (node: Node, at: readonly string[]): boolean => {
      if (node.kind === "list") return node.items.some((item) => holdsSecret(item, at));
      if (node.kind === "mapping") return [...node.members].some(([name, each]) => holdsSecret(each, [...at, name]));
      return node.kind === "scalar" && guessScalar([node], at).isSecret === true;
    };
    const nodes = [...new Set(stacks.flat())];
    const isSecret = nodes.some((node) => holdsSecret(node, path));
    return { name: "data", isSecret, notes: this.#noteReferences(nodes.flatMap(scalarsIn), isSecret) };
  }

  #noteReferences(scalars: readonly Scalar[], isSecret: boolean): string[] {
    if (isSecret) for (const { text } of scalars) this.secrets.add(text);
    const names = new Set(scalars.flatMap((scalar) => shownReferences(scalar, isSecret)));
    return names.size > 0 ? [`refers to ${[...names].join(", ")}`] : [];
  }

  #collection(name: "list" | "record", items: readonly Stack[], path: readonly string[]): Draft {
    return { name, parts: [items.length > 0 ? this.#guess(items, path) : this.#unknown(path)] };
  }

  #mapping(stacks: readonly Stack[], path: readonly string[]): Draft {
    const mappings = nodesIn(stacks, "mapping");
    const areItems = mappings.some((mapping) => this.#items.has(mapping));
    const shape = shapeOf(stacks, path, areItems);
    if (shape === "group") return this.#group(stacks.filter(hasMapping), path);
    if (shape === "data") return this.#data([mappings], path);
    // A null takes an entry out of a map.
    const entries = entriesIn(stacks)
      .map((entry) => entry.filter(({ kind }) => kind !== "null" && kind !== "blank"))
      .filter((entry) => entry.length > 0);
    return this.#withSecretEntries(this.#collection("record", entries, path), mappings, path);
  }

  /** One entry's name, like `Authorization`, may make all of a map's values secret. */
  #withSecretEntries(record: Draft, mappings: readonly Mapping[], path: readonly string[]): Draft {
    const [item] = "parts" in record ? record.parts : [];
    const secrets = mappings
      .flatMap(({ members }) => [...members])
      .flatMap(([name, node]) => (node.kind === "scalar" && guessScalar([node], [...path, name]).isSecret ? node : []));
    if (!item || secrets.length === 0 || item.isSecret) return record;
    const notes = this.#noteReferences(mappings.flatMap(scalarsIn), true);
    return {
      name: "record",
      parts: ["parts" in item ? { ...item, isSecret: true } : { name: "string", isSecret: true, notes }],
    };
  }

  #group(stacks: readonly Stack[], path: readonly string[]): Draft {
    const mappings = nodesIn(stacks, "mapping");
    const exact = new Set(mappings.flatMap((mapping) => [...mapping.exact, ...mapping.clashes]).map(relax));
    const spellings = new Map<string, string[]>();
    for (const name of namesIn(mappings)) {
      const identity = exact.has(relax(name)) ? `=${name}` : `~${relax(name)}`;
      spellings.set(identity, [...(spellings.get(identity) ?? []), name]);
    }
    const isTree = mappings.every(({ isFlat }) => !isFlat);
    const spell = this.#speller(mappings);
    const fields = new Map<string, Draft>();
    for (const names of spellings.values()) {
      const [written = ""] = names;
      const isExact = exact.has(relax(written));
      const name = isExact ? written : spell(written);
      // In brackets a name matches exactly, so that no item is given the value of its near namesake.
      const isBracketed = needsBrackets(written) || (isExact && mappings.length > 1);
      const key = isTree && isBracketed ? `[${written}]` : undefined;
      const beneath = stacks.map((stack) => stackAt(stack, names));
      const hasOwn = nodesIn(beneath, "mapping").some(({ own }) => own);
      const keyed = hasOwn
        ? beneath.map((stack) => stack.filter((node) => node.kind === "mapping" || node === NULL))
        : beneath;
      if (hasOwn) {
        const owns = beneath.map((stack) =>
          stack.flatMap((node) => (node.kind === "mapping" ? (node.own ?? []) : node)),
        );
        let free = `${name}Value`;
        while (spellings.has(`~${relax(free)}`) || spellings.has(`=${free}`)) free += "2";
        fields.set(free, { ...this.#guess(owns, [...path, written]), key: key ?? name });
      }
      fields.set(name, { ...this.#guess(keyed, [...path, secretLabelOf(mappings, written, path) ?? written]), key });
    }
    return { name: "group", fields };
  }
}

/** In `{ name: DB_PASSWORD, value: … }`, it is the name that makes the value a secret. */
function secretLabelOf(mappings: readonly Mapping[], field: string, path: readonly string[]): string | undefined {
  if (relax(field) !== "value") return undefined;
  return mappings
    .flatMap(({ members }) => [...members])
    .flatMap(([name, node]) => (/^(?:name|key)$/i.test(name) && node.kind === "scalar" ? node.text : []))
    .find((label) => guessScalar([BLANK], [...path, label]).isSecret);
}
