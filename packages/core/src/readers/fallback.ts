import { after, all, type Eventually, settle } from "../support/eventually.ts";
import { log, logging } from "../support/log.ts";
import { type Layer, logged } from "./layer.ts";
import { layersOf, Reader } from "./reader.ts";

function announced(layer: Layer): Layer {
  return {
    ...layer,
    find(key, visit, ask) {
      if (logging.logger) log(`${logged(key, visit)} falls through to ${layer.store.name}`);
      return layer.find(key, visit, ask);
    },
  };
}

export class FallbackReader extends Reader {
  readonly isAsync: boolean;
  override readonly halves: readonly [Reader, Reader];
  #flattened: readonly Reader[] | undefined;
  #ofLinks: readonly (readonly Layer[])[] = [];
  #layers: readonly Layer[] = [];

  constructor(first: Reader, second: Reader) {
    super();
    this.isAsync = first.isAsync || second.isAsync;
    this.halves = [first, second];
  }

  // Worked out on first use: at each `withFallback`, building a chain would take quadratic time.
  get #links(): readonly Reader[] {
    if (this.#flattened) return this.#flattened;
    const seen = new Set<Reader>();
    const pending: Reader[] = [this];
    for (let reader = pending.pop(); reader; reader = pending.pop()) {
      if (reader.halves && !seen.has(reader)) pending.push(reader.halves[1], reader.halves[0]);
      seen.add(reader);
    }
    this.#flattened = [...seen].filter((reader) => !reader.halves);
    return this.#flattened;
  }

  get name(): string {
    return this.#links.map((link) => link.name).join(", then ");
  }

  layers(): readonly Layer[] {
    const ofLinks = this.#links.map(layersOf);
    if (ofLinks.some((layers, index) => layers !== this.#ofLinks[index])) {
      this.#layers = ofLinks.flatMap(([first, ...rest], index) =>
        first ? [index ? announced(first) : first, ...rest] : [],
      );
    }
    this.#ofLinks = ofLinks;
    return this.#layers;
  }

  fullKey(key: string): string {
    const [agreed = key, other] = new Set(this.#links.map((link) => link.fullKey(key)));
    return other === undefined ? agreed : key;
  }

  refresh(): Eventually<void> {
    return this.#onEvery((link) => link.refresh());
  }

  close(): Eventually<void> {
    return this.#onEvery((link) => link.close());
  }

  /** Reaches every link even if one fails, then throws the first failure. */
  #onEvery(action: (link: Reader) => Eventually<void>): Eventually<void> {
    const failures: unknown[] = [];
    const fail = (error: unknown): unknown => failures.push(error);
    return after(all(this.#links.map((link) => settle<void, unknown>(() => action(link), Boolean, fail))), () => {
      if (failures.length > 0) throw failures[0];
    });
  }
}
