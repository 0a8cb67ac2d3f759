import { usageError } from "../errors/errors.ts";
import type { Infer, Schema } from "../nodes/shape.ts";
import { type LoadOptions, load } from "../schema/load.ts";
import { after, type Eventually, settle } from "../support/eventually.ts";
import { log } from "../support/log.ts";
import { checkOptions } from "../support/options.ts";
import type { Type } from "../types/converter.ts";
import { Duration } from "../values/duration.ts";
import { type Answer, answer, type Mode } from "./mode.ts";
import type { Source } from "./source.ts";
import { Schedule } from "./watching/schedule.ts";
import { readSettled } from "./watching/settle.ts";
import { changedKeys, type Snapshot, snapshotOf } from "./watching/snapshot.ts";
import { WatchWarnings } from "./watching/warnings.ts";

/** When `watch` reloads, and whom it tells. The options of `load` hold for every reload. */
export interface WatchOptions<Config> extends LoadOptions {
  /** The time between reloads, give or take a tenth. 30 seconds by default. */
  readonly every?: Duration | string;
  /** Called after `current` has changed, with the keys that did. */
  readonly onChange?: (config: Config, changedKeys: string[], previous: Config) => unknown;
  /**
   * Called for each reload that fails, and with what `onChange` throws. `current` stays as it was. Without it, a
   * failure is a warning, once for each cause.
   */
  readonly onError?: (error: Error) => unknown;
}

/** A configuration that keeps itself up to date. */
export interface Watcher<Config> {
  /** The last good configuration. It is frozen, and replaced as a whole. */
  readonly current: Config;
  /**
   * Reloads now, or after the reload that is running, and gives `current` once two reads agree. It rejects if the
   * reload fails, which is also reported as any other failure is, and after `stop()`.
   *
   * @example process.on("SIGHUP", () => settings.reload());
   */
  reload(): Promise<Config>;
  /** Ends the reloading. No callback is called after it, and the source stays open. */
  stop(): void;
}

/**
 * Loads a schema now, then again on a timer that does not hold the process. A change is taken only once two reads
 * agree on it, since a file may be half written. The first load fails as `load` does.
 *
 * @example
 * const settings = watch(source, schema, { every: "10s", onChange: (_, keys) => console.log(keys) });
 * settings.current.http.timeout;
 */
export function watch<M extends Mode, S extends Schema | Type>(
  source: Source<M>,
  schema: S,
  options: WatchOptions<Infer<S>> = {},
): Answer<M, Watcher<Infer<S>>> {
  return answer(source, (reader) => {
    checkOptions(options, 'watch(source, schema, { every: "10s" })');
    const every = Duration.parse(options.every ?? "30s").toMillis();
    if (every === 0) throw usageError("every must be more than zero");
    const warnings = new WatchWarnings(options.onWarning);
    const read = (): Eventually<Snapshot> =>
      after(load(reader, schema, { ...options, onWarning: warnings.ofLoad }), snapshotOf);
    async function readAgain(): Promise<Snapshot> {
      await reader.refresh();
      return read();
    }
    return after(read(), (first) => startWatching(first, readAgain, every, warnings, options));
  });
}

function startWatching<Config>(
  first: Snapshot,
  read: () => Promise<Snapshot>,
  every: number,
  warnings: WatchWarnings,
  { onChange, onError }: WatchOptions<Config>,
): Watcher<Config> {
  let current = first;
  // Calls of `onChange` take turns apart from the reloads, so that one may wait for `reload()`.
  let telling = Promise.resolve();
  const schedule = new Schedule(every, reload, () => telling);

  async function reload(): Promise<Config> {
    try {
      take(await readSettled(current, read, (millis) => schedule.pause(millis)));
      warnings.recovered();
      return current.config as Config;
    } catch (error) {
      log("a reload failed");
      report("a reload failed, so the last good configuration stays", error);
      throw error;
    }
  }

  function take(latest: Snapshot): void {
    const previous = current;
    const changed = changedKeys(previous, latest);
    if (schedule.isStopped) return;
    current = changed.length > 0 ? latest : { ...previous, files: latest.files };
    if (changed.length === 0) return;
    log(`reloaded ${changed.join(", ")}`);
    telling = telling
      .then(async () => {
        if (!schedule.isStopped) await onChange?.(latest.config as Config, changed, previous.config as Config);
      })
      .catch((error) => report("onChange failed", error));
  }

  function report(what: string, error: unknown): void {
    if (schedule.isStopped) return;
    settle<unknown, unknown>(
      () => (onError ? onError(error as Error) : warnings.failed(what, error)),
      Boolean,
      () => log(`${onError ? "onError" : "onWarning"} failed`),
    );
  }

  return {
    get current() {
      return current.config as Config;
    },
    reload: () => schedule.request(),
    stop() {
      schedule.stop();
      warnings.stop();
    },
  };
}
