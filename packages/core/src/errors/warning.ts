import type { Origin } from "./origin.ts";

/** What kind of doubt a warning raises. */
export type WarningCode =
  | "MISSPELT"
  | "UNUSED"
  | "NOT_A_GROUP"
  | "DEPRECATED"
  | "OTHER_BRANCH"
  | "NULL_DEFAULT"
  | "SYSTEM_VARIABLE"
  | "RELOAD_FAILED"
  | "AMBIGUOUS";

/** Something that loads, but is probably not what was meant. It holds no secret. */
export interface Warning {
  readonly code: WarningCode;
  /** The full key. A warning about a whole source has none. */
  readonly key?: string | undefined;
  /** Where the doubtful text stands. */
  readonly origin?: Origin | undefined;
  /** Made to be shown as it is, like an error's. */
  readonly message: string;
}
