import type { KeyLocation, Origin } from "../errors/origin.ts";
import type { Refusal } from "../errors/refusal.ts";
import type { Eventually } from "../support/eventually.ts";
import { joinKey } from "../support/keys.ts";

/**
 * What stands behind a source: an adapter, or other readers combined. Readers of different copies of this package
 * meet in one chain, so this interface may gain optional members but must not change.
 */
export interface Reader {
  readonly name: string;
  readonly isAsync: boolean;
  /** Set on a fallback, so that a long chain can be flattened without recursion. */
  readonly halves?: readonly [Reader, Reader];
  /** Gives `undefined` only for an absent key. With a `getter`, an adapter that overrides it answers through it. */
  find(key: string, getter?: Getter): Eventually<Found | undefined>;
  /** The adapters behind this reader, in the order in which they are asked. */
  members(): readonly Member[];
  /** The key as errors name it, with the prefixes of sub-sources. */
  fullKey(key: string): string;
  refresh(): Eventually<void>;
  close(): Eventually<void>;
}

/** A call of a named getter, like `getOptionalInteger`. */
export interface Getter {
  readonly name: string;
  /** What follows the key: an enum's values, or a registry of classes. */
  readonly argument?: unknown;
}

/** The reader of one adapter. */
export interface Store extends Reader {
  readonly adapter: Adapter;
  /** Like `find`, but leaves no line in the log. */
  peek(key: string): unknown;
}

/** The part of an adapter that readers call. */
export interface Adapter {
  readonly name: string;
  locate(key: string): KeyLocation;
  keys(): Iterable<string> | undefined;
  validateKeys(keys: readonly string[]): void;
  refresh(): Eventually<void>;
  close(): Eventually<void>;
}

/** An adapter in a chain, and what the chain puts before a key to ask it. */
export interface Member {
  readonly store: Store;
  readonly prefix: string;
}

/** A key in one adapter. */
export interface Place {
  readonly store: Store;
  readonly key: string;
}

/** A raw value and where it stands. */
export interface Found extends Place {
  readonly value: unknown;
  /** The value came from an overridden getter, and is final. */
  readonly isConverted?: boolean;
  /** The value's references could not be expanded. */
  readonly refusal?: Refusal;
  /** The keys that the value was built from, at any depth. */
  readonly references?: ReadonlySet<Place>;
}

export function placeOf({ store, prefix }: Member, key: string): Place {
  return { store, key: joinKey(prefix, key) };
}

export function isSamePlace(place: Place, other: Place | undefined): boolean {
  return place.store === other?.store && place.key === other.key;
}

/** Every place in which a reader would look for a key, in order. */
export function placesOf(reader: Reader, key: string): Place[] {
  return reader.members().map((member) => placeOf(member, key));
}

export function originOf({ store: { adapter }, key }: Place): Origin {
  return { source: adapter.name, ...adapter.locate(key) };
}
