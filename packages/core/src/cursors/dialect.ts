import type { Child } from "../keys/key-index.ts";
import { follow } from "../keys/path.ts";
import { bare } from "../keys/spelling.ts";
import { type Adapter, type Place, type Store, spellingOf } from "../readers/layer.ts";
import { remember } from "../support/maps.ts";

/** An adapter that does not say how it spells keys is asked to spell an example. */
function dialectOf(store: Store): { prefix: string; separator: string } {
  const said = saysDialect(store.adapter) && store.adapter.keyDialect?.();
  if (said) return said;
  const spelling = spellingOf({ store, key: "qz.qz" });
  const [prefix = "", separator = "."] = /qz/i.test(spelling) ? spelling.split(/qz/i) : [];
  return { prefix, separator };
}

/** What a class says does not hold for a subclass that spells keys in its own way. */
function saysDialect(owner: object | null): boolean {
  if (!owner || Object.hasOwn(owner, "keyDialect")) return true;
  return !Object.hasOwn(owner, "locate") && saysDialect(Object.getPrototypeOf(owner));
}

export function keyStyleOf(store: Store): Adapter["keyStyle"] {
  return store.adapter.keyStyle ?? (hasWordSeparator(store) ? "variable" : undefined);
}

/** Turns an adapter's spellings back into keys that lead to them. */
export function keyReader(store: Store): (spelling: string) => string {
  const { prefix, separator } = dialectOf(store);
  const staysInKey = /^[._-]?$/.test(separator);
  return (spelling) => {
    // A relaxed source takes its prefix in any case.
    const hasPrefix = spelling.slice(0, prefix.length).toUpperCase() === prefix.toUpperCase();
    const key = hasPrefix ? spelling.slice(prefix.length) : spelling;
    return staysInKey ? key : key.replaceAll(separator, ".");
  };
}

const sharing = new WeakMap<Store, boolean>();

/** Whether most of a source's keys belong to other programs, as in the environment with no prefix. */
export function isShared(store: Store): boolean {
  return store.adapter.keyStyle === "variable" && remember(sharing, store, () => !store.adapter.keys());
}

/** Whether any variable beneath a map may add an entry to it, and not only override one. */
export function addsEntries({ store, key }: Place): boolean {
  return !isShared(store) || (key !== "" && store.adapter.keyDialect?.().isDistinctive === true);
}

/** Whether what stands between the names in a variable also stands between the words of one name. */
export function hasWordSeparator(store: Store): boolean {
  return /^[_-]$/.test(dialectOf(store).separator);
}

/** Whether a tail leads from a place to a listed variable. Only the adapter knows. */
export function leadsTo({ store, key }: Place, tail: string, variable: Child): boolean {
  const spell = (step: string): string => spellingOf({ store, key: follow(key, step) });
  const spelling = spellingOf({ store, key: variable.key });
  return spell(tail) === spelling || (!isShared(store) && spell(tail.toUpperCase()) === spelling.toUpperCase());
}

/**
 * Whether a relaxed store has a listed key beneath this place. An exact name wins there, so `left-pad.a` is not beneath
 * `leftpad` where the store has both.
 */
export function reaches({ store, key }: Place, child: Child): boolean {
  const asked = follow(key, child.tail);
  if (store.isAsync || asked === child.key) return true;
  try {
    return store.peek(asked) != null || spellingOf({ store, key: asked }) === spellingOf({ store, key: child.key });
  } catch {
    // The lookup will report it.
    return true;
  }
}

/** Whether a variable has a name of its own, like `AWS_REGION` for `s3.region`, and not the one that its key spells. */
export function hasOwnName(place: Place): boolean {
  return place.store.adapter.keyStyle === "variable" && !bare(spellingOf(place)).includes(bare(place.key));
}

/** Whether a key is a variable outside the program's prefix, which may have been set for any program. */
export function isCommonVariable(place: Place): boolean {
  if (place.store.adapter.keyStyle !== "variable") return false;
  const [{ prefix }, spelling] = [dialectOf(place.store), spellingOf(place)];
  return /^\w+$/.test(spelling) && !(prefix && spelling.startsWith(prefix));
}

/** Whether `_` and `-` may part the names of a written key: in a store of variables, or where it is all in upper case. */
export function isLikeVariable({ store, key }: Place): boolean {
  return store.adapter.keyStyle === "variable" || !/[a-z]/.test(key);
}
