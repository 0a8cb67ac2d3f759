import type { Eventually } from "../support/eventually.ts";
import type { Layer } from "./layer.ts";
import { layersOf, Reader } from "./reader.ts";

/** A reader that changes each layer of one other, and passes all else on. */
export class WrappingReader extends Reader {
  protected inner: Reader;
  readonly isAsync: boolean;
  #wrapped: readonly Layer[] = [];
  #unwrapped: readonly Layer[] | undefined;

  constructor(inner: Reader) {
    super();
    this.inner = inner;
    this.isAsync = inner.isAsync;
  }

  get name(): string {
    return this.inner.name;
  }

  protected wrap(layer: Layer): Layer {
    return layer;
  }

  layers(): readonly Layer[] {
    const layers = layersOf(this.inner);
    if (layers !== this.#unwrapped) this.#wrapped = layers.map((layer) => this.wrap(layer));
    this.#unwrapped = layers;
    return this.#wrapped;
  }

  fullKey(key: string): string {
    return this.inner.fullKey(key);
  }

  refresh(): Eventually<void> {
    return this.inner.refresh();
  }

  close(): Eventually<void> {
    return this.inner.close();
  }
}
