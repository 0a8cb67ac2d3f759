import { SourceError } from "../errors/errors.ts";
import { compose } from "../errors/report.ts";
import { normalizerFor } from "../keys/key-index.ts";
import { pastCaches } from "../readers/cache.ts";
import { type Ask, type Found, type Layer, originOf, type Visit } from "../readers/layer.ts";
import { after, type Eventually, type Steps, wait } from "../support/eventually.ts";
import { type Cursor, flatten } from "./cursor.ts";
import type { Setting } from "./setting.ts";

const MAX_CHANGES = 3;

/**
 * Reads a collection so that its listings and its values agree. A remote store may change between the two, which shows
 * as a listed key that is absent. Then it is listed again, and `read` starts over.
 */
export function* inOneState<T>(collection: Setting, read: (cursors: readonly Cursor[]) => Steps<T>): Steps<T> {
  // A cursor with an index is inside a collection that has listed it.
  const isUnlisted = ({ store, index }: Cursor): boolean => store.isAsync && !index;
  if (!flatten(collection.cursors).some(isUnlisted)) return yield* read(collection.cursors);
  const views: View[] = [];
  function viewed(cursor: Cursor): Cursor {
    const view = isUnlisted(cursor) ? new View(cursor) : undefined;
    if (view) views.push(view);
    return { ...cursor, layer: view?.layer ?? cursor.layer, others: cursor.others?.map(viewed) };
  }
  const cursors = collection.cursors.map(viewed);
  const earlierWarnings = collection.warnings.length;
  for (let changes = 0; ; ) {
    const result = yield* read(cursors);
    if (views.every((view) => view.vanished().length === 0)) return result;
    const hasChanged = yield* wait(Promise.all(views.map((view) => view.check())));
    const changed = views[hasChanged.indexOf(true)];
    if (changed && ++changes === MAX_CHANGES) throw keepsChanging(collection, changed.at);
    collection.warnings.length = earlierWarnings;
  }
}

function keepsChanging({ fullKey: key }: Setting, at: Cursor): SourceError {
  const hint = `its keys changed ${MAX_CHANGES} times while they were being read: try again when the writing has ended`;
  return new SourceError(compose(key, `could not be read from ${at.store.name}`, hint), { key, origin: originOf(at) });
}

/** A remote source beneath one key. It notes what the source answers, so that a second pass need not ask again. */
class View {
  readonly at: Cursor;
  readonly layer: Layer;
  readonly #normal: (key: string) => string;
  #listed: readonly string[] | undefined;
  /** Keys that stay listed and have no value, such as a row that is null. */
  readonly #empty = new Set<string>();
  readonly #answers = new Map<string, Found | undefined>();
  /** Whether each key that was asked for has a value, by the form in which the store compares keys. */
  readonly #isSet = new Map<string, boolean>();
  #isSecondPass = false;
  #hasChanged = false;

  constructor(at: Cursor) {
    this.at = at;
    this.#normal = normalizerFor(at.store.adapter.keyStyle);
    this.layer = {
      ...at.layer,
      find: (key, visit, ask) => this.#find(key, visit, ask),
      list: (key, visit, mayCall) =>
        key === at.key ? this.#list(visit, mayCall) : at.layer.list?.(key, visit, mayCall),
    };
  }

  /** The listed keys that were then read as absent. */
  vanished(): string[] {
    return this.#listed?.filter((key) => this.#isSet.get(this.#normal(key)) === false && !this.#empty.has(key)) ?? [];
  }

  /** Lists again if a key vanished, and tells whether the store has changed. */
  async check(): Promise<boolean> {
    const [{ layer, key, visit }, vanished, before] = [this.at, this.vanished(), new Set(this.#listed)];
    this.#isSecondPass = true;
    if (vanished.length === 0) return false;
    // The keys are read again too, since one that was renamed may have got its name back.
    const [listed = [], ...values] = await Promise.all([
      layer.list?.(key, pastCaches(visit), true),
      ...vanished.map((each) => layer.find(each, pastCaches(visit))),
    ]);
    if (!values.some(Boolean) && new Set(listed).size === before.size && listed.every((each) => before.has(each))) {
      for (const each of vanished) this.#empty.add(each);
      return false;
    }
    this.#listed = listed;
    this.#hasChanged = true;
    for (const stale of [this.#empty, this.#answers, this.#isSet]) stale.clear();
    return true;
  }

  #list(visit: Visit, mayCall: boolean): Eventually<readonly string[] | undefined> {
    return after(this.#listed ?? this.at.layer.list?.(this.at.key, visit, mayCall), (keys) => {
      this.#listed = keys;
      return keys?.filter((key) => !this.#empty.has(key));
    });
  }

  #find(key: string, visit: Visit, ask: Ask | undefined): Eventually<Found | undefined> {
    const question = `${Boolean(ask?.isShallow)} ${key}`;
    if (this.#isSecondPass && this.#answers.has(question)) return this.#answers.get(question);
    return after(this.at.layer.find(key, this.#hasChanged ? pastCaches(visit) : visit, ask), (found) => {
      const normal = this.#normal(key);
      this.#answers.set(question, found);
      this.#isSet.set(normal, Boolean(found ?? this.#isSet.get(normal)));
      return found;
    });
  }
}
