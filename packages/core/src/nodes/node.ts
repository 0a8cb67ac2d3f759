import type { Setting } from "../cursors/setting.ts";
import type { Steps } from "../support/eventually.ts";
import type { Layout } from "../types/converter.ts";

/** A type that is read from several keys. One with no node is a leaf. */
export interface Node extends Layout {
  resolve(setting: Setting): Steps;
}
