import { isMapping, type Place } from "./node.ts";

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
    end && places.find(({ node }) => !Object.is(node.value, end.node.value) || node.written !== end.node.written);
  return other && new Clash(end, other);
}

export function relax(name: string): string {
  return name.replace(/[_-]/g, "").toLowerCase();
}

function firstPart(name: string): string {
  const dot = name.indexOf(".");
  return dot < 0 ? name : name.slice(0, dot);
}

function append<Item>(groups: Map<string, Item[]>, key: string, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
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
  #tailsByRest: Map<string, Place[]> | undefined;
  #tailsByPart: Map<string, Tail[]> | undefined;
  #partsByRelaxed: Map<string, string[]> | undefined;
  #branches: Map<string, Fork> | undefined;

  constructor(places: readonly Place[], tails: readonly Tail[] = []) {
    this.places = places;
    this.tails = tails;
  }

  /** The places that hold a scalar, a null or a list. One of them is the value here, whatever lies beneath. */
  get ends(): Place[] {
    return this.places.filter(({ node }) => !isMapping(node.value));
  }

  /** The place that stands for this fork in messages. */
  get place(): Place {
    const whole = this.ends[0] ?? this.places[0];
    if (whole) return whole;
    const [rest, { node, parent, name }] = this.tails[0] as Tail;
    return { node: { value: undefined, offset: node.offset }, parent, name: String(name).slice(0, -rest.length - 1) };
  }

  /** The names of the members, with their dots. A name may come twice. */
  *names(): Generator<string> {
    for (const { node } of this.places) {
      if (isMapping(node.value)) for (const [name, { value }] of node.value) if (value !== undefined) yield name;
    }
    for (const [rest] of this.tails) yield rest;
  }

  /** The step `[name]`: that one member or item. */
  member(name: string): Fork | undefined {
    return this.#step(`[${name}`, () => {
      if (!this.#tailsByRest) {
        this.#tailsByRest = new Map();
        for (const [rest, place] of this.tails) append(this.#tailsByRest, rest, place);
      }
      return new Fork([...this.#children(name), ...(this.#tailsByRest.get(name) ?? [])]);
    });
  }

  /** The step `.name`: the member or item, and the dotted names that start so. */
  part(name: string): Fork | undefined {
    return this.#step(`.${name}`, () => {
      const places = this.#children(name);
      const tails: Tail[] = [];
      for (const [rest, place] of this.#tailsStarting(name)) {
        if (rest === name) places.push(place);
        else tails.push([rest.slice(name.length + 1), place]);
      }
      return new Fork(places, tails);
    });
  }

  /** The step `.name`, in whatever spelling the file has. */
  relaxedPart(name: string): Fork | Clash | undefined {
    if (!this.#partsByRelaxed) {
      this.#partsByRelaxed = new Map();
      for (const part of new Set(Array.from(this.names(), firstPart))) append(this.#partsByRelaxed, relax(part), part);
    }
    const [one, other] = this.#partsByRelaxed.get(relax(name))?.slice(0, 2).map(this.part, this) ?? [];
    return one && other ? new Clash(one.place, other.place) : one;
  }

  /** Keeps the forks that have indexes of their own. */
  #step(step: string, make: () => Fork): Fork | undefined {
    const known = this.#branches?.get(step);
    if (known) return known;
    const fork = make();
    if (fork.tails.length > 0 || fork.places.some(({ node }) => isMapping(node.value) || Array.isArray(node.value))) {
      this.#branches ??= new Map();
      this.#branches.set(step, fork);
      return fork;
    }
    return fork.places.length > 0 ? fork : undefined;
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

  #tailsStarting(part: string): readonly Tail[] {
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
    return this.#tailsByPart.get(part) ?? [];
  }
}
