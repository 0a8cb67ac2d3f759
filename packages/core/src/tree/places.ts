import { append } from "../support/maps.ts";
import { isCollection, type Place, spellingOf, type TreeNode } from "./node.ts";

/** The places at or beneath these that hold no list or mapping, and pass the test. */
export function scalarsIn(places: readonly Place[], test: (node: TreeNode) => boolean): Place[] {
  const found: Place[] = [];
  function visit(place: Place): void {
    const { value } = place.node;
    if (isCollection(value)) for (const [name, node] of value.entries()) visit({ node, parent: place, name });
    else if (test(place.node)) found.push(place);
  }
  places.forEach(visit);
  return found;
}

/** Tells where else a value stands that is written once, as under an anchor. */
export class Sharing {
  /** The offsets of the values that other nodes refer to. */
  readonly #origins: ReadonlySet<number | undefined>;
  readonly #places = new Map<unknown, Place[]>();

  constructor(roots: readonly Place[]) {
    const scalars = scalarsIn(roots, ({ value }) => value != null);
    this.#origins = new Set(scalars.flatMap(({ node }) => node.originOffset ?? []));
    for (const place of scalars) append(this.#places, this.#identityOf(place.node), place);
  }

  /** The spellings of all places of those values at or beneath `places` that stand in several. */
  of(places: readonly Place[]): string[] {
    const values = new Set(scalarsIn(places, Boolean).map(({ node }) => this.#places.get(this.#identityOf(node))));
    return [...values].flatMap((twins) => (twins && twins.length > 1 ? twins.map(spellingOf) : []));
  }

  /** The members of a shared mapping are the same nodes, but a shared scalar is a node that refers to another. */
  #identityOf(node: TreeNode): unknown {
    return node.originOffset ?? (this.#origins.has(node.offset) ? node.offset : node);
  }
}
