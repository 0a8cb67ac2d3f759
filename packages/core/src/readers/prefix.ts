import type { Eventually } from "../support/eventually.ts";
import { joinKey } from "../support/keys.ts";
import type { Found, Getter, Member, Reader } from "./reader.ts";
import { WrappingReader } from "./wrapper.ts";

export class PrefixReader extends WrappingReader {
  readonly #prefix: string;

  constructor(inner: Reader, prefix: string) {
    super(inner);
    // With its dot doubled, every key would be absent.
    this.#prefix = prefix.replace(/\.$/, "");
  }

  find(key: string, getter?: Getter): Eventually<Found | undefined> {
    return this.inner.find(joinKey(this.#prefix, key), getter);
  }

  override members(): readonly Member[] {
    return super.members().map(({ store, prefix }) => ({ store, prefix: joinKey(prefix, this.#prefix) }));
  }

  override fullKey(key: string): string {
    return super.fullKey(joinKey(this.#prefix, key));
  }

  // A sub-source is a view that gets handed around; its parent belongs to whoever made that.
  override close(): void {}
}
