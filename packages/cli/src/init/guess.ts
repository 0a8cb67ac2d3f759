import { needsBrackets, relax } from "../keys.ts";
import type { Draft } from "./draft.ts";
import { camelCase, isData, namesMap } from "./names.ts";
import { type Mapping, type Node, type Scalar, scalarsIn } from "./nodes.ts";
import { guessScalar, referencesIn } from "./scalars.ts";
import { hasSecretShape, isIssuedName } from "./secrets.ts";

/** What the files have for one value, the top one first. A field of a list's items has one such stack for each item. */
type Stack = readonly Node[];

const NULL: Node = { kind: "null" };
const BLANK: Scalar = { kind: "scalar", value: "", text: "", format: "", place: "" };

function nodesIn<Kind extends Node["kind"]>(stacks: readonly Stack[], kind: Kind): Extract<Node, { kind: Kind }>[] {
  return stacks.flat().filter((node): node is Extract<Node, { kind: Kind }> => node.kind === kind);
}

function topOf(stack: Stack): Node | undefined {
  return stack.find(({ kind }) => kind !== "blank");
}

/** Whether a node holds anything at all. A group with nothing set is absent. */
function isSet(node: Node | undefined): boolean {
  return node !== undefined && node.kind !== "null";
}

/** The stack beneath a stack at these spellings of a name. Whatever is no mapping hides the files below it. */
function stackAt(stack: Stack, names: readonly string[]): Stack {
  return stack.flatMap((node) => {
    if (node.kind === "mapping") return names.flatMap((name) => node.members.get(name) ?? []);
    return node.kind === "null" ? NULL : [];
  });
}

function namesIn(mappings: readonly Mapping[]): string[] {
  return [...new Set(mappings.flatMap(({ members }) => [...members.keys()]))];
}

/** Whether the entries of a mapping are objects with mostly the same fields, of the same kinds. */
function areAlike(entries: readonly Stack[]): boolean {
  const objects = entries.filter((entry) => isSet(topOf(entry))).map((entry) => nodesIn([entry], "mapping"));
  const kinds = new Map<string, Set<string>>();
  for (const [name, node] of objects.flat().flatMap(({ members }) => [...members])) {
    const kind = node.kind === "scalar" ? typeof node.value : node.kind;
    kinds.set(name, (kinds.get(name) ?? new Set()).add(kind));
  }
  const fields = objects.map((mappings) => new Set(namesIn(mappings)));
  const shared = [...kinds.keys()].filter((name) => fields.every((each) => each.has(name)));
  const agree = [...kinds.values()].every((each) => [...each].filter((kind) => !/null|blank/.test(kind)).length <= 1);
  const filled = fields.reduce((sum, { size }) => sum + size, 0) / (fields.length * kinds.size);
  return objects.length > 1 && objects.length + shared.length > 3 && shared.length > 0 && agree && filled >= 0.6;
}

/** Guesses a schema from what files hold, and notes the references in them. */
export class Guesser {
  /** Each value that refers to another, with the names that may be shown. */
  readonly references = new Map<Scalar, readonly string[]>();
  readonly #items = new Set<Node>();

  schemaOf(files: readonly Mapping[]): Draft {
    return this.#group([files], []);
  }

  #guess(stacks: readonly Stack[], path: readonly string[]): Draft {
    const isOptional = !stacks.every((stack) => isSet(topOf(stack)));
    const [scalars, lists] = [nodesIn(stacks, "scalar"), nodesIn(stacks, "list")];
    const hasMappings = nodesIn(stacks, "mapping").length > 0;
    if (lists.length > 0 && hasMappings) return { ...this.#anything(stacks, path), isOptional };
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
    return { ...guessScalar([BLANK], path), notes: ["a guess: no value shows its type, so declare it"] };
  }

  #scalar(scalars: readonly Scalar[], path: readonly string[]): Draft {
    const draft = guessScalar(scalars, path);
    return { ...draft, notes: this.#noteReferences(scalars, draft.isSecret === true) };
  }

  /** For what no type of `t` describes, such as a list in one place and a mapping in another. */
  #anything(stacks: readonly Stack[], path: readonly string[]): Draft {
    const holdsSecret = (node: Node, at: readonly string[]): boolean => {
      if (node.kind === "list") return node.items.some((item) => holdsSecret(item, at));
      if (node.kind === "mapping") return [...node.members].some(([name, each]) => holdsSecret(each, [...at, name]));
      return node.kind === "scalar" && guessScalar([node], at).isSecret === true;
    };
    const isSecret = stacks.flat().some((node) => holdsSecret(node, path));
    const references = this.#noteReferences(stacks.flat().flatMap(scalarsIn), isSecret);
    const notes = ["its shape varies", ...references];
    // Alone, t.json would parse a text like `{{ name }}`.
    const hasText = nodesIn(stacks, "scalar").some(({ value }) => typeof value === "string");
    return hasText
      ? { name: "union", parts: [{ name: "string" }, { name: "json" }], isSecret, notes }
      : { name: "json", isSecret, notes };
  }

  #noteReferences(scalars: readonly Scalar[], isSecret: boolean): string[] {
    const names = scalars.flatMap((scalar) => {
      const own = referencesIn(scalar.text, isSecret);
      if (own.length > 0) this.references.set(scalar, own);
      return own;
    });
    return names.length > 0 ? [`refers to ${[...new Set(names)].join(", ")}`] : [];
  }

  #collection(name: "list" | "record", items: readonly Stack[], path: readonly string[]): Draft {
    const isOpen = name === "record" && !namesMap(path.at(-1) ?? "");
    if (items.length > 0) return { name, parts: [this.#guess(items, path)] };
    const unknown = this.#unknown(path);
    return { name, parts: [isOpen ? { ...unknown, name: "json" } : unknown] };
  }

  #mapping(stacks: readonly Stack[], path: readonly string[]): Draft {
    const mappings = nodesIn(stacks, "mapping");
    const names = namesIn(mappings);
    const members = mappings.flatMap((mapping) => [...mapping.members.values()]);
    const entries = stacks.flatMap((stack) =>
      namesIn(nodesIn([stack], "mapping")).map((name) => stackAt(stack, [name])),
    );
    const isFlat = mappings.some((mapping) => mapping.isFlat);
    const hasOwnValues = [...mappings, ...members].some((node) => node.kind === "mapping" && node.own);
    const kinds = new Set(members.map(({ kind }) => kind).filter((kind) => kind !== "null" && kind !== "blank"));
    // The name of a list, like `env`, says nothing of the names in its items.
    const isNamedMap = namesMap(path.at(-1) ?? "") && !mappings.some((mapping) => this.#items.has(mapping));
    const hasDataNames = !isFlat && (isNamedMap || names.filter(isData).length * 2 >= names.length);
    const isRecord =
      names.length === 0 ||
      names.some((name) => hasSecretShape(name) || isIssuedName(path, name)) ||
      (!hasOwnValues && kinds.size === 1 && (hasDataNames || (names.length > 1 && areAlike(entries))));
    if (!isRecord) return this.#group(stacks.filter(hasMapping), path);
    // A null takes an entry out of a map.
    const kept = entries.map((entry) => entry.filter(({ kind }) => kind !== "null" && kind !== "blank"));
    const record = this.#collection(
      "record",
      kept.filter((entry) => entry.length > 0),
      path,
    );
    return this.#withSecretEntries(record, mappings, path);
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
    const fields = new Map<string, Draft>();
    for (const names of spellings.values()) {
      const [written = ""] = names;
      const isExact = exact.has(relax(written));
      const name = isExact ? written : camelCase(written);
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

function hasMapping(stack: Stack): boolean {
  return stack.some(({ kind }) => kind === "mapping");
}
