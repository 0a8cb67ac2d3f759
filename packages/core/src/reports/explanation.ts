import { type Origin, originText } from "../errors/origin.ts";
import type { Warning } from "../errors/warning.ts";
import { printable, shorten } from "../support/printable.ts";

/** A value further down the chain that an earlier source hides. */
export interface Shadow {
  readonly origin: Origin;
  /** As text, masked if secret. */
  readonly value?: string;
  /** Why that source could not be read, if it could not. */
  readonly problem?: string;
}

/** Why one key has its value. */
export interface KeyExplanation {
  readonly key: string;
  /** `absent` is an optional key that no source has. The last three come with a `problem`. */
  readonly status: "found" | "default" | "absent" | "missing" | "invalid" | "unreadable";
  /** The value as it is written, after interpolation. Masked if secret, and so is a password inside it. */
  readonly value?: string;
  /** Whether all of the value is masked. */
  readonly isSecret: boolean;
  /**
   * Why any of it is masked. `evident`: it is declared or stored as a secret, its key has a word like password, or it
   * has a password inside. `suspected`: only a wider guess, such as by its shape.
   */
  readonly secrecy?: "evident" | "suspected";
  readonly origin?: Origin | "default" | undefined;
  readonly shadows: readonly Shadow[];
  /** What `load` would report, on one line or several. */
  readonly problem?: string;
}

/** What `explain` gives: data that is safe to log, and a table from `toString()`. */
export class Explanation {
  /** One for each key, in the schema's order. */
  readonly entries: readonly KeyExplanation[];
  /** What `load` would warn of. */
  readonly warnings: readonly Warning[];

  /** @internal */
  constructor(entries: readonly KeyExplanation[], warnings: readonly Warning[]) {
    this.entries = entries;
    this.warnings = warnings;
  }

  /** A table of key, value and origin, with each shadowed value and each problem on a line beneath; then the warnings. */
  toString(): string {
    const room = this.entries.length === 1 ? 200 : 30;
    const cell = (value: string): string => shorten(printable(value), room) || '""';
    const rows = this.entries.map(({ key, value, status, origin = "", shadows, problem }) => ({
      cells: [
        printable(key),
        value === undefined ? `(${status})` : cell(value),
        typeof origin === "string" ? origin : originText(origin),
      ],
      notes: [
        ...(problem?.split("\n").map((line) => `! ${line}`) ?? []),
        ...shadows.map(
          ({ value, origin }) =>
            `shadows ${value === undefined ? "(unreadable)" : cell(value)} (${originText(origin)})`,
        ),
      ],
    }));
    rows.unshift({ cells: ["KEY", "VALUE", "ORIGIN"], notes: [] });
    const [keyWidth = 0, valueWidth = 0] = [0, 1].map((column) =>
      rows.reduce((widest, { cells }) => Math.max(widest, cells[column]?.length ?? 0), 0),
    );
    const lines = rows.flatMap(({ cells: [key = "", value = "", origin], notes }) => [
      `${key.padEnd(keyWidth)}  ${value.padEnd(valueWidth)}  ${origin}`.trimEnd(),
      ...notes.map((note) => `  ${note}`),
    ]);
    return [...lines.map(printable), ...this.warnings.map(({ message }) => `\nwarning: ${message}`)].join("\n");
  }
}
