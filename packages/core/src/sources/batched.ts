import { SourceError, usageError } from "../errors/errors.ts";
import { abandon } from "../support/eventually.ts";
import { MAX_DELAY } from "../support/limits.ts";
import { log } from "../support/log.ts";
import { isBuiltIn } from "../support/objects.ts";
import { Duration } from "../values/duration.ts";

/** How `batched` groups and limits its calls. */
export interface BatchOptions {
  /** The most keys in one call. No limit by default. */
  readonly maxSize?: number | undefined;
  /** The deadline that all calls of one tick share. 10 seconds by default. */
  readonly timeout?: Duration | string | undefined;
  /**
   * A key that must exist. It is fetched along with the keys of each tick, and if it is absent they all fail: the
   * wrong region or too few rights can look exactly like an empty store.
   */
  readonly probeKey?: string | undefined;
}

type FetchMany<Value> = (keys: string[], signal: AbortSignal) => Promise<readonly (Value | undefined | Error)[]>;

interface Waiter<Value> {
  readonly key: string;
  readonly promise: Promise<Value | undefined>;
  resolve(value: Value | undefined): void;
  reject(error: unknown): void;
}

/** Runs `task` once every promise chain that can go on has done so, without the millisecond that a timer costs. */
function whenTickEnds(task: () => void): void {
  queueMicrotask(() => {
    try {
      // Next warns of a bare `process` in edge code.
      globalThis.process.nextTick(task);
    } catch {
      // Browsers have no `process`, and some edge runtimes have one whose functions throw.
      setTimeout(task);
    }
  });
}

/**
 * Turns the lookups of one tick into few calls of `fetchMany`. That gets distinct keys and a signal that fires at
 * the deadline, and gives a value, `undefined` or an `Error` for each key, in order.
 *
 * @example
 * const lookUp = batched((keys) => redis.mget(keys), { maxSize: 500, timeout: "5s" });
 * const [a, b] = await Promise.all([lookUp("a"), lookUp("b")]); // one call
 */
export function batched<Value>(
  fetchMany: FetchMany<Value>,
  { maxSize = Number.MAX_SAFE_INTEGER, timeout = "10s", probeKey }: BatchOptions = {},
): (key: string) => Promise<Value | undefined> {
  if (!(maxSize >= 1)) throw usageError("maxSize must be at least 1");
  const deadline = Math.min(Duration.parse(timeout).toMillis(), MAX_DELAY);
  if (deadline === 0) throw usageError("timeout must be more than zero");
  let waiting = new Map<string, Waiter<Value>>();

  function dispatch(): void {
    const waiters = [...waiting.values()];
    const probe = probeKey === undefined ? undefined : waiting.get(probeKey);
    waiting = new Map();
    const failAll = (error: unknown): void => {
      for (const waiter of waiters) waiter.reject(error);
    };
    probe?.promise.catch(failAll);
    const underWay = new Set<AbortController>();
    const timer = setTimeout(() => {
      const error = new SourceError(`timed out: no answer within ${deadline / 1000}s`);
      for (const controller of underWay) controller.abort(error);
      // An adapter that heeds the signal has this tick to say what it was waiting for.
      whenTickEnds(() => failAll(error));
    }, deadline);
    for (let start = 0; start < waiters.length; start += Math.floor(maxSize)) {
      const controller = new AbortController();
      underWay.add(controller);
      void serve(waiters.slice(start, start + Math.floor(maxSize)), probe, fetchMany, controller.signal).then(() => {
        underWay.delete(controller);
        if (underWay.size === 0) clearTimeout(timer);
      });
    }
  }

  function lookUp(key: string): Promise<Value | undefined> {
    const known = waiting.get(key);
    if (known) return known.promise;
    const waiter = waiterFor<Value>(key);
    if (waiting.set(key, waiter).size === 1) {
      whenTickEnds(dispatch);
      if (probeKey !== undefined) lookUp(probeKey);
    }
    return waiter.promise;
  }

  return lookUp;
}

function waiterFor<Value>(key: string): Waiter<Value> {
  let resolve!: Waiter<Value>["resolve"];
  let reject!: Waiter<Value>["reject"];
  const promise = new Promise<Value | undefined>((onValue, onError) => {
    resolve = onValue;
    reject = onError;
  });
  return { key, promise, resolve, reject };
}

/** Makes one call. Its failures are told at once, and its values when the tick's `probe` has been found. */
async function serve<Value>(
  waiters: Waiter<Value>[],
  probe: Waiter<Value> | undefined,
  fetchMany: FetchMany<Value>,
  signal: AbortSignal,
): Promise<void> {
  try {
    log(`fetching a batch of ${waiters.length}`);
    const results = await fetchMany(
      waiters.map(({ key }) => key),
      signal,
    );
    // A short array must not read as absent keys.
    if (!Array.isArray(results) || results.length !== waiters.length) {
      throw new SourceError("fetchMany must give an array with one result for each key");
    }
    waiters.forEach((waiter, index) => {
      const result = results[index];
      if (result instanceof Error || isBuiltIn(result, "Error")) waiter.reject(result);
      else if (waiter === probe && result == null) {
        const message = `the probe key ${probe.key} is absent: this is the wrong store, or its keys are hidden`;
        waiter.reject(new SourceError(message));
      } else if (!probe || waiter === probe) waiter.resolve(result);
    });
    if (probe) abandon(probe.promise.then(() => waiters.map((waiter, index) => waiter.resolve(results[index]))));
  } catch (error) {
    const reason: unknown = signal.aborted && !(error instanceof SourceError) ? signal.reason : error;
    for (const waiter of waiters) waiter.reject(reason);
  }
}
