/** What an adapter knows of a stored value, beyond the value itself. */
export interface ValueNotes {
  /** The scalar as a typed format has it, like `1.10` for the number 1.1. Types that read text get this. */
  readonly written?: string | undefined;
  /** An explicit null stands at the key or above it, so later sources are not asked. */
  readonly isUnset?: boolean | undefined;
  /** The value is a mapping or list whose parts are keys too: `key[name]` by its exact name, and `key[0]`. */
  readonly isBranch?: boolean | undefined;
  /** It is in single quotes, so `withInterpolation({ shell: true })` leaves it as it is. */
  readonly isLiteral?: boolean | undefined;
  /** Its format took quotes off it, so any that are left were meant. */
  readonly isQuoted?: boolean | undefined;
  /** Its store has neither quotes nor comments after a value, so a writer may have left a comment in it. */
  readonly mayHoldComment?: boolean | undefined;
  /** Every value of a key that was given several times. A list or a map reads them all. */
  readonly repeats?: readonly string[] | undefined;
  /** It is a flag with no value, which only a boolean takes. */
  readonly isBare?: boolean | undefined;
  /** Its backslashes were read as escapes, probably by mistake. A path is refused, and any other type warns. */
  readonly badEscape?: { readonly problem: string; readonly hint: string } | undefined;
  /** Why it may not be the value that was meant. It is a warning where the value is used, and must quote no value. */
  readonly warning?: { readonly problem: string; readonly hint: string } | undefined;
}
