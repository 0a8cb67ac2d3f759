import type { Eventually } from "../support/eventually.ts";
import type { Found, Getter, Member, Reader } from "./reader.ts";

/** A reader that changes how one other finds keys, and passes all else on. */
export abstract class WrappingReader implements Reader {
  protected readonly inner: Reader;
  readonly isAsync: boolean;

  constructor(inner: Reader) {
    this.inner = inner;
    this.isAsync = inner.isAsync;
  }

  get name(): string {
    return this.inner.name;
  }

  abstract find(key: string, getter?: Getter): Eventually<Found | undefined>;

  members(): readonly Member[] {
    return this.inner.members();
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
