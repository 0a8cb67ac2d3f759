/** A value, or a promise of it. The helpers below let one piece of code serve both modes. */
export type Eventually<T> = T | Promise<T>;

// By `then`, because `instanceof Promise` fails across realms, as under Jest.
export function isPromise<T>(value: Eventually<T>): value is Promise<T> {
  return typeof (value as Promise<T> | undefined)?.then === "function";
}

/** Drops a promise that came where a value was needed, so that its failure does not end the process. */
export function abandon(result: unknown): void {
  if (isPromise(result)) result.then(undefined, () => {});
}

export function after<T, U>(value: Eventually<T>, next: (value: T) => Eventually<U>): Eventually<U> {
  return isPromise(value) ? value.then(next) : next(value);
}

export function all<T>(values: Eventually<T>[]): Eventually<T[]> {
  return values.some(isPromise) ? Promise.all(values) : (values as T[]);
}

/** Runs `work` and passes its result to `next`, or its failure, thrown or rejected, to `failed`. */
export function settle<T, U>(
  work: () => Eventually<T>,
  next: (value: T) => U,
  failed: (error: unknown) => U,
): Eventually<U> {
  let value: Eventually<T>;
  try {
    value = work();
  } catch (error) {
    return failed(error);
  }
  return isPromise(value) ? value.then(next, failed) : next(value);
}

/** Work that is written like an async function, with `yield* wait(…)` for `await`. */
export type Steps<T = void> = Generator<unknown, T, unknown>;

export function* wait<T>(value: Eventually<T>): Steps<T> {
  return (isPromise(value) ? yield value : value) as T;
}

/** Runs steps to their end, and stays synchronous while it can. */
export function drive<T>(steps: Steps<T>, { done, value } = steps.next()): Eventually<T> {
  if (done) return value;
  return (value as Promise<unknown>).then(
    (settled) => drive(steps, steps.next(settled)),
    (error) => drive(steps, steps.throw(error)),
  );
}
