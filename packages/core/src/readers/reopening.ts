import { after, type Eventually } from "../support/eventually.ts";
import type { Reader } from "./reader.ts";
import { WrappingReader } from "./wrapper.ts";

export class ReopeningReader extends WrappingReader {
  readonly #open: () => Reader;

  constructor(open: () => Reader) {
    super(open());
    this.#open = open;
  }

  override refresh(): Eventually<void> {
    const next = this.#open();
    return after(next.refresh(), () => {
      this.inner = next;
    });
  }
}
