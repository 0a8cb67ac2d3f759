import { relax } from "../keys.ts";
import type { ScalarName } from "./draft.ts";

/** One value of a file. */
export interface Scalar {
  readonly kind: "scalar";
  /** What the format makes of it. In a flat file, always text. */
  readonly value: unknown;
  readonly text: string;
  readonly format: string;
  /** Like `config/default.yaml:14`. */
  readonly place: string;
  /** It is in single quotes, so it holds no reference. */
  readonly isLiteral?: boolean | undefined;
  /** The texts that it may give, if it is a reference. They decide its type, in place of its own text. */
  readonly readings?: readonly string[];
  /** It tells of a key, but may not set it: a variable that is not set, or a line in an example. */
  readonly isAbsent?: boolean;
  /** Its type, where no value shows one. */
  readonly suggests?: ScalarName | undefined;
  /** The variables and keys that it is read from. */
  readonly references?: readonly string[];
}

export interface List {
  readonly kind: "list";
  readonly items: Node[];
}

export class Mapping {
  readonly kind = "mapping";
  readonly members = new Map<string, Node>();
  /** The names that their source finds only as they are spelt. */
  readonly exact = new Set<string>();
  /** Whether it was made from the keys of a flat file. */
  readonly isFlat: boolean;
  /** The value at `a`, beside those at `a.b`. */
  own: Node | undefined;
  /** It has the key `"//"`, which a map would take for an entry. */
  hasComment = false;

  constructor(isFlat: boolean) {
    this.isFlat = isFlat;
  }

  /** Puts a node at a path, beside whatever is there. */
  set([name = "", ...rest]: readonly string[], node: Node): void {
    const present = this.members.get(name);
    if (rest.length === 0 && (!present || present.kind === "blank")) {
      this.members.set(name, node);
      return;
    }
    const child = present?.kind === "mapping" ? present : new Mapping(this.isFlat);
    if (child !== present && present?.kind !== "blank") child.own = present;
    this.members.set(name, child);
    if (rest.length > 0) child.set(rest, node);
    else if (node.kind === "mapping") for (const [inner, member] of node.members) child.set([inner], member);
    else if (node.kind !== "blank") child.own = node;
  }

  /** The names that a relaxed source cannot tell from another. */
  get clashes(): string[] {
    const counts = new Map<string, number>();
    for (const name of this.members.keys()) counts.set(relax(name), (counts.get(relax(name)) ?? 0) + 1);
    return [...this.members.keys()].filter((name) => counts.get(relax(name)) !== 1);
  }
}

/** A null hides what later files have. A YAML key with nothing after its colon is blank, and does not. */
export type Node = Scalar | List | Mapping | { readonly kind: "null" } | { readonly kind: "blank" };

export function scalarsIn(node: Node | undefined): Scalar[] {
  if (node?.kind === "list") return node.items.flatMap(scalarsIn);
  if (node?.kind === "mapping") return [node.own, ...node.members.values()].flatMap(scalarsIn);
  return node?.kind === "scalar" ? [node] : [];
}

/** A copy with each scalar replaced. `change` is told whether the scalar is a list's item. */
export function withScalars(mapping: Mapping, change: (scalar: Scalar, isItem: boolean) => Node): Mapping {
  function changed(node: Node, isItem: boolean): Node {
    if (node.kind === "scalar") return change(node, isItem);
    if (node.kind === "list") return { kind: "list", items: node.items.map((item) => changed(item, true)) };
    if (node.kind !== "mapping") return node;
    const copy = new Mapping(node.isFlat);
    for (const [name, member] of node.members) copy.members.set(name, changed(member, false));
    for (const name of node.exact) copy.exact.add(name);
    return Object.assign(copy, { own: node.own && changed(node.own, false), hasComment: node.hasComment });
  }
  return changed(mapping, false) as Mapping;
}
