import { textOf, unwrapped } from "../cursors/held.ts";
import { usageError } from "../errors/errors.ts";
import { type Result, rowsOf } from "../nodes/result.ts";
import type { Infer, Schema, Shape } from "../nodes/shape.ts";
import type { Reader } from "../readers/reader.ts";
import { type LoadOptions, load } from "../schema/load.ts";
import { after, settle } from "../support/eventually.ts";
import { MAX_DELAY } from "../support/limits.ts";
import { log } from "../support/log.ts";
import { checkOptions } from "../support/options.ts";
import type { Type } from "../types/converter.ts";
import { Duration } from "../values/duration.ts";
import { losslessText } from "../values/text.ts";
import { type Answer, answer, type Mode } from "./mode.ts";
import type { Source } from "./source.ts";

/** When `watch` reloads, and whom it tells. */
export interface WatchOptions<Config> extends Pick<LoadOptions, "onWarning"> {
  /** The time between reloads, give or take a tenth. 30 seconds by default. */
  readonly every?: Duration | string;
  /** Called after `current` has changed, with the keys that did. */
  readonly onChange?: (config: Config, changedKeys: string[], previous: Config) => unknown;
  /** Called for each reload that fails, and with what `onChange` throws. `current` stays as it was. */
  readonly onError?: (error: Error) => unknown;
}

/** A configuration that keeps itself up to date. */
export interface Watcher<Config> {
  /** The last good configuration. It is frozen, and replaced as a whole. */
  readonly current: Config;
  /** Ends the reloading. No callback is called after it, and the source stays open. */
  stop(): void;
}

interface Row {
  readonly stored: string | undefined;
  readonly value: unknown;
}

interface Snapshot {
  readonly config: unknown;
  readonly keys: ReadonlyMap<string, Row>;
}

// Long enough for an editor or a deploy tool to finish writing a file.
const SETTLING_MILLIS = 250;

function snapshotOf(root: Result): Snapshot {
  const keys = new Map<string, Row>();
  for (const { setting, found, value: made } of rowsOf(root)) {
    const value = unwrapped(made);
    keys.set(setting.fullKey, {
      stored: found && textOf(found),
      value: typeof value === "object" ? (losslessText(value) ?? value) : value,
    });
  }
  return { config: root.value, keys };
}

// What a transform makes may not be comparable, so a key is also unchanged when what is stored is.
function changedKeys({ keys: before }: Snapshot, { keys: now }: Snapshot): string[] {
  return [...new Set([...now.keys(), ...before.keys()])].filter((key) => {
    const [old, latest] = [before.get(key), now.get(key)];
    return !old || !latest || (latest.stored !== old.stored && latest.value !== old.value);
  });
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
    return after(load(reader, schema, { onWarning: options.onWarning }), (first) =>
      startWatching(reader, schema, snapshotOf(first), every, options),
    );
  });
}

function startWatching<Config>(
  reader: Reader,
  schema: Shape,
  first: Snapshot,
  every: number,
  { onChange, onError, onWarning }: WatchOptions<Config>,
): Watcher<Config> {
  let current = first;
  let isStopped = false;
  let timer: ReturnType<typeof setTimeout>;

  function schedule(candidate?: Snapshot): void {
    // The jitter keeps a fleet that started together from asking together.
    const delay = (candidate ? Math.min(every, SETTLING_MILLIS) : every) * (0.9 + Math.random() / 5);
    timer = setTimeout(() => reload(candidate), Math.min(delay, MAX_DELAY));
    timer.unref?.();
  }

  async function reload(candidate: Snapshot | undefined): Promise<void> {
    let unconfirmed: Snapshot | undefined;
    try {
      await reader.refresh();
      const latest = snapshotOf(await load(reader, schema, { onWarning }));
      const changed = changedKeys(current, latest);
      if (isStopped || changed.length === 0) return;
      if (!candidate || changedKeys(candidate, latest).length > 0) {
        unconfirmed = latest;
        return;
      }
      const previous = current;
      current = latest;
      log(`reloaded ${changed.join(", ")}`);
      await onChange?.(latest.config as Config, changed, previous.config as Config);
    } catch (error) {
      log("a reload failed");
      if (!isStopped) {
        settle<unknown, unknown>(
          () => onError?.(error as Error),
          Boolean,
          () => log("onError failed"),
        );
      }
    } finally {
      if (!isStopped) schedule(unconfirmed);
    }
  }

  schedule();
  return {
    get current() {
      return current.config as Config;
    },
    stop() {
      isStopped = true;
      clearTimeout(timer);
    },
  };
}
