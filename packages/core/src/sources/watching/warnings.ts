import { ParameterSourceError } from "../../errors/errors.ts";
import type { Warning } from "../../errors/warning.ts";
import { deliver } from "../../reports/warnings.ts";
import { logging } from "../../support/log.ts";

// An outage whose message differs each time must not fill the memory.
const MAX_CAUSES = 100;

/** Delivers the warnings of a watcher: those of each load, and one for each cause of a failed reload. */
export class WatchWarnings {
  readonly #onWarning: ((warning: Warning) => unknown) | undefined;
  readonly #causes = new Set<string>();
  #isStopped = false;

  constructor(onWarning: ((warning: Warning) => unknown) | undefined) {
    this.#onWarning = onWarning;
  }

  /** The `onWarning` of a load. */
  readonly ofLoad = (warning: Warning): void => {
    if (!this.#isStopped) deliver([warning], this.#onWarning);
  };

  /** After a reload that worked: the next failure is news, whatever its cause. */
  recovered(): void {
    for (const message of this.#causes) logging.warned?.delete(message);
    this.#causes.clear();
  }

  /** A load may still be under way. */
  stop(): void {
    this.#isStopped = true;
  }

  failed(what: string, error: unknown): unknown {
    // Only our own errors are known to hold no secret.
    const reason = error instanceof ParameterSourceError ? error.message : "give watch an onError to see why";
    const message = `${what}: ${reason}`;
    if (this.#causes.has(message)) return undefined;
    if (this.#causes.size >= MAX_CAUSES) this.#causes.clear();
    this.#causes.add(message);
    const warning: Warning = { code: "RELOAD_FAILED", message };
    return this.#onWarning ? this.#onWarning(warning) : deliver([warning]);
  }
}
