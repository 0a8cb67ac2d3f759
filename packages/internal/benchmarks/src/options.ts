import { parseArgs } from "node:util";

/** The command line: `[SUITE…] [--cpu] [--rounds N]`. */
export const { positionals: WORDS, values: OPTIONS } = parseArgs({
  allowPositionals: true,
  options: {
    /** Counts CPU time, which a busy machine disturbs less. It includes V8's own threads, and no waiting. */
    cpu: { type: "boolean" },
    /** How many processes each program gets, in place of its suite's number. */
    rounds: { type: "string" },
  },
});
