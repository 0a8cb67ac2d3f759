import { relax } from "../keys/spelling.ts";
import { append } from "../support/maps.ts";
import { isCollection, isMapping, type Place } from "./node.ts";

/** The rest of a dotted name, and the member that has that name. */
type Tail = readonly [rest: string, place: Place];

/** Two places that answer to one key. */
export class Clash {
  readonly places: readonly [Place, Place];

  constructor(one: Place, other: Place) {
    this.places = (one.node.offset ?? 0) <= (other.node.offset ?? 0) ? [one, other] : [other, one];
  }
}

/** The clash of `end` with any of the places that says something else. Real files do repeat a scalar in two forms. */
export function clashOf(end: Place | undefined, places: readonly Place[]): Clash | undefined {
  const other =
    end &&
    places.length > 1 &&
    places.find(({ node }) => !Object.is(node.value, end.node.value) || node.written !== end.node.written);
  return other ? new Clash(end, other) : undefined;
}

function firstPart(name: string): string {
  const dot = name.indexOf(".");
  return dot < 0 ? name : name.slice(0, dot);
}

function isEnd({ node }: Place): boolean {
  return !isMapping(node.value);
}

function hasChildren({ node }: Place): boolean {
  return isCollection(node.value);
}

/**
 * All that one path leads to. With `a: { b: 1 }` and `a.c: 2`, the fork at `a` has the mapping as a place, and `c` as
 * a tail. Its indexes are built on first use.
 */
export class Fork {
  /** The nodes whose paths end here. */
  readonly places: readonly Place[];
  /** The dotted names that go on from here. */
  readonly tails: readonly Tail[];
  /** The places that hold a scalar, a null or a list. One of them is the value here, whatever lies beneath. */
  readonly ends: readonly Place[];
  #tailsByRest: Map<string, Place[]> | undefined;
  #tailsByPart: Map<string, Tail[]> | undefined;
  #partsByRelaxed: Map<string, string[]> | undefined;
  /** The forks beneath that have indexes of their own, by the name in their step. */
  #members: Map<string, Fork> | undefined;
  #parts: Map<string, Fork> | undefined;

  constructor(places: readonly Place[], tails: readonly Tail[] = []) {
    this.places = places;
    this.tails = tails;
    this.ends = places.filter(isEnd);
  }

  /** The place that stands for this fork in messages. */
  get place(): Place {
    const whole = this.ends[0] ?? this.places[0];
    if (whole) return whole;
    const [rest, { node, parent, name }] = this.tails[0] as Tail;
    return { node: { value: undefined, offset: node.offset }, parent, name: String(name).slice(0, -rest.length - 1) };
  }

  /** The names of the members, with their dots. A name may come twice. */
  names(): string[] {
    const names: string[] = [];
    for (const { node } of this.places) {
      if (isMapping(node.value))
        node.value.forEach(({ value }, name) => {
          if (value !== undefined) names.push(name);
        });
    }
    return names.concat(this.tails.map(([rest]) => rest));
  }

  /** The step `[name]`: that one member or item. */
  member(name: string): Fork | undefined {
    this.#members ??= new Map();
    const known = this.#members.get(name);
    if (known) return known;
    if (!this.#tailsByRest) {
      this.#tailsByRest = new Map();
      for (const [rest, place] of this.tails) append(this.#tailsByRest, rest, place);
    }
    return keep(this.#members, name, this.#children(name).concat(this.#tailsByRest.get(name) ?? []), []);
  }

  /** The step `.name`: the member or item, and the dotted names that start so. */
  part(name: string): Fork | undefined {
    this.#parts ??= new Map();
    const known = this.#parts.get(name);
    if (known) return known;
    const places = this.#children(name);
    const tails: Tail[] = [];
    this.#tailsStarting(name)?.forEach(([rest, place]) => {
      if (rest === name) places.push(place);
      else tails.push([rest.slice(name.length + 1), place]);
    });
    return keep(this.#parts, name, places, tails);
  }

  /** The step `.name`, in whatever spelling the file has. */
  relaxedPart(name: string): Fork | Clash | undefined {
    if (!this.#partsByRelaxed) {
      this.#partsByRelaxed = new Map();
      for (const part of new Set(this.names().map(firstPart))) append(this.#partsByRelaxed, relax(part), part);
    }
    const spellings = this.#partsByRelaxed.get(relax(name));
    if (!spellings) return undefined;
    const [one, other] = spellings.slice(0, 2).map(this.part, this);
    return one && other ? new Clash(one.place, other.place) : one;
  }

  #children(name: string): Place[] {
    const children: Place[] = [];
    for (const parent of this.places) {
      const { value } = parent.node;
      const isIndex = Array.isArray(value) && /^(?:0|[1-9]\d*)$/.test(name);
      const node = isIndex ? value[Number(name)] : isMapping(value) ? value.get(name) : undefined;
      if (node?.value !== undefined) children.push({ node, parent, name: isIndex ? Number(name) : name });
    }
    return children;
  }

  #tailsStarting(part: string): readonly Tail[] | undefined {
    if (!this.#tailsByPart) {
      this.#tailsByPart = new Map();
      for (const tail of this.tails) append(this.#tailsByPart, firstPart(tail[0]), tail);
      for (const parent of this.places) {
        if (!isMapping(parent.node.value)) continue;
        for (const name of parent.node.value.keys()) {
          const node = name.includes(".") ? parent.node.value.get(name) : undefined;
          if (node?.value !== undefined) append(this.#tailsByPart, firstPart(name), [name, { node, parent, name }]);
        }
      }
    }
    return this.#tailsByPart.get(part);
  }
}

/** The fork that a step leads to, if any. One that has more beneath it is kept, for the sake of its indexes. */
function keep(kept: Map<string, Fork>, name: string, places: Place[], tails: Tail[]): Fork | undefined {
  if (places.length === 0 && tails.length === 0) return undefined;
  const fork = new Fork(places, tails);
  if (tails.length > 0 || places.some(hasChildren)) kept.set(name, fork);
  return fork;
}
