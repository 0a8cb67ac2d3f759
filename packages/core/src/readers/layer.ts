import { type KeyLocation, type Origin, originText, type UnlistedKey } from "../errors/origin.ts";
import type { Refusal } from "../errors/refusal.ts";
import type { Warning } from "../errors/warning.ts";
import { bare } from "../keys/spelling.ts";
import type { Eventually } from "../support/eventually.ts";
import { isContainer } from "../support/objects.ts";
import type { ValueNotes } from "../types/notes.ts";

/** The part of an adapter that readers call. `Source` says what each member is for. */
export interface Adapter {
  readonly name: string;
  readonly keyStyle?: "relaxed" | "variable" | undefined;
  keyDialect?(): { prefix: string; separator: string; isDistinctive?: boolean };
  locate(key: string): KeyLocation;
  keys(): Iterable<string> | undefined;
  asideKeys?(): Iterable<string>;
  unlistedKeys?(reason: UnlistedKey["reason"]): Iterable<UnlistedKey>;
  keysSharing?(key: string): Iterable<string>;
  keysBeneath?(key: string): Eventually<Iterable<string>>;
  /** A map at this key is read from its entries alone, and the key itself is not asked for. */
  isFolder?(key: string): boolean;
  notesOn?(key: string): ValueNotes | undefined;
  storeWarnings?(): Iterable<Warning>;
  absenceHints?(): Iterable<string>;
  readWhole?(key: string): Promise<ReadonlyMap<string, unknown>> | undefined;
  validateKeys?(keys: readonly string[]): void;
  refresh?(): Eventually<void>;
  close?(): Eventually<void>;
}

/** An adapter as core sees it. */
export interface Store {
  readonly name: string;
  readonly isAsync: boolean;
  readonly adapter: Adapter;
  /** Set on a store that is only the inside of this one value of another. */
  readonly holder?: Found | undefined;
  /** It is the inside of a secret, where even the names are secret. */
  readonly isSecret?: boolean;
  /** What the adapter holds, with no line in the log. */
  peek(key: string): unknown;
}

/** One store of a chain, seen through the caches and interpolation that are around it. */
export interface Layer {
  readonly store: Store;
  /** What the chain puts before a key. The methods take a key that has it. */
  readonly prefix: string;
  /** Gives `undefined` only for an absent key. */
  find(key: string, visit: Visit, ask?: Ask): Eventually<Found | undefined>;
  /** The keys beneath a key and perhaps others, if the adapter can tell. Only with `mayCall` does that cost a call. */
  list?(key: string, visit: Visit, mayCall: boolean): Eventually<readonly string[] | undefined>;
  /**
   * Every key that a stored text may refer to, also in a default. It looks nothing up, and never throws. A rewrite that
   * goes by the key is followed only if `key` says where the text stands.
   */
  referencesIn?(text: string, key?: string): readonly string[];
  /** What the layer's rewrites make of a stored value. It never throws: a value that they refuse is a `Secret`. */
  rewritten?(value: unknown, key: string): unknown;
}

/** What the lookups of one `load` or `get` share, so that they see one state of each store. */
export interface Visit {
  readonly wholes: Map<Store, { readonly values: Promise<ReadonlyMap<string, unknown>>; readonly readAt: number }>;
  /** What each cache held, and what each store listed, when it was first asked. */
  readonly caches: Map<object, unknown>;
  /** The keys beneath which the log must show no name. */
  readonly veiled?: string[];
}

/** What is special about a lookup. */
export interface Ask {
  /** An adapter that overrides this getter answers through it. */
  readonly getter?: Getter | undefined;
  /** A list or object will be read part by part, so its texts are left for `Found.expand`. */
  readonly isShallow?: boolean | undefined;
}

/** A call of a named getter, like `getOptionalInteger`. */
export interface Getter {
  readonly name: string;
  /** What follows the key: an enum's values, or a registry of classes. */
  readonly argument?: unknown;
}

/** A key in one store. */
export interface Place {
  readonly store: Store;
  readonly key: string;
}

/** A raw value and where it stands. An explicit null is found too, with the note `isUnset`. */
export interface Found extends Place {
  readonly value: unknown;
  readonly notes?: ValueNotes | undefined;
  /** The value came from an overridden getter, and is final. */
  readonly isConverted?: boolean;
  /** Where a rewrite made parts secret and `value` is one `Secret`: the same data, with only those parts in one. */
  readonly unsealed?: unknown;
  /** The value's references could not be expanded, or a rewrite refused it. */
  readonly refusal?: Refusal | undefined;
  /** The keys that the value was built from, at any depth. */
  readonly references?: ReadonlySet<Place> | undefined;
  /** A default in it is written as the shell would, but was not read so. */
  readonly hasShellForm?: boolean;
  /** Rewrites and expands this value or a part of it, after a shallow lookup. */
  expand?(part: Found, visit: Visit, ask?: Ask): Eventually<Found>;
}

export function newVisit(): Visit {
  return { wholes: new Map(), caches: new Map(), veiled: [] };
}

/** A key as the log may show it. */
export function logged(key: string, { veiled }: Visit): string {
  const head = veiled?.find((each) => bare(key).startsWith(bare(each)) && key.length > each.length);
  return head === undefined ? key : `${head}[#]`;
}

export function spellingOf({ store, key }: Place): string {
  return store.adapter.locate(key).spelling;
}

/** The real store, where this one is only the inside of a value. */
export function hostOf(store: Store): Store {
  return store.holder ? hostOf(store.holder.store) : store;
}

/** A part of a stored object has a spelling of its own, but a part of a text stands where the text does. */
export function originOf({ store: { adapter, holder }, key }: Place): Origin {
  if (holder && !isContainer(holder.value)) return originOf(holder);
  const { otherSpellings, ...location } = adapter.locate(key);
  return { source: adapter.name, ...location };
}

export function whereIs(place: Place): string {
  return originText(originOf(place));
}

/** What a local store holds. A failure to read it is reported elsewhere, if it matters. */
export function peek({ store, key }: Place): unknown {
  try {
    return store.isAsync ? undefined : store.peek(key);
  } catch {
    return undefined;
  }
}
