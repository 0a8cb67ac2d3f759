/** Gives up on work that does not heed a signal, with the signal's reason. */
export function until<T>(signal: AbortSignal, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => reject(signal.reason);
    if (signal.aborted) giveUp();
    signal.addEventListener("abort", giveUp);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", giveUp));
  });
}

/** Like `until`, but the work gets a signal of its own. Drivers leave listeners behind, and Node warns of more than ten. */
export function untilWithOwnSignal<T>(signal: AbortSignal, work: (signal: AbortSignal) => T | Promise<T>): Promise<T> {
  const own = new AbortController();
  return until(signal, (async () => work(own.signal))()).finally(() => signal.aborted && own.abort(signal.reason));
}

/** Waits for work, but no longer than `millis`. The timer holds the process, which an idle socket does not. */
export async function atMost(millis: number, work: Promise<unknown>): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise((resolve) => {
    timer = setTimeout(resolve, millis);
  });
  await Promise.race([work.catch(() => {}), late]);
  clearTimeout(timer);
}

/** The pause before another try. It is random, so that a fleet that failed together does not try again together. */
export function backOff(attempt: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(end, Math.random() * Math.min(100 * 2 ** attempt, 2000));
    function end(): void {
      clearTimeout(timer);
      signal.removeEventListener("abort", end);
      resolve();
    }
    if (signal.aborted) end();
    else signal.addEventListener("abort", end);
  });
}

/** Lets a number of tasks run side by side, and the rest in the order in which they came. */
export class Turns {
  readonly #waiting = new Set<() => void>();
  #free: number;

  constructor(count: number) {
    this.#free = count;
  }

  async take<T>(task: () => Promise<T>): Promise<T> {
    if (this.#free > 0) this.#free--;
    else await new Promise<void>((start) => this.#waiting.add(start));
    try {
      return await task();
    } finally {
      const [next] = this.#waiting;
      if (next && this.#waiting.delete(next)) next();
      else this.#free++;
    }
  }
}
