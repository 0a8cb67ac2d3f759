import { joinKey } from "../keys/path.ts";
import type { Layer } from "./layer.ts";
import type { Reader } from "./reader.ts";
import { WrappingReader } from "./wrapper.ts";

export class PrefixReader extends WrappingReader {
  readonly #prefix: string;

  constructor(inner: Reader, prefix: string) {
    super(inner);
    // With its dot doubled, every key would be absent.
    this.#prefix = prefix.replace(/\.$/, "");
  }

  protected override wrap(layer: Layer): Layer {
    return { ...layer, prefix: joinKey(layer.prefix, this.#prefix) };
  }

  override fullKey(key: string): string {
    return super.fullKey(joinKey(this.#prefix, key));
  }

  // A sub-source is a view that gets handed around; its parent belongs to whoever made that.
  override close(): void {}
}
