import { usageError } from "../../errors/errors.ts";
import { abandon } from "../../support/eventually.ts";
import { MAX_DELAY } from "../../support/limits.ts";

interface Request<T> {
  readonly promise: Promise<T>;
  resolve(value: T): void;
  reject(error: unknown): void;
}

function newRequest<T>(): Request<T> {
  let settlers!: Omit<Request<T>, "promise">;
  const promise = new Promise<T>((resolve, reject) => {
    settlers = { resolve, reject };
  });
  // A signal's handler ignores the promise, and a bad file must not end its process.
  abandon(promise);
  return { promise, ...settlers };
}

/** Runs a job on a timer and on request, never two at once. It holds the process only while a request waits. */
export class Schedule<T> {
  isStopped = false;
  readonly #every: number;
  readonly #job: () => Promise<T>;
  readonly #aftermath: () => unknown;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #running: Request<T> | undefined;
  /** All that ask during one run share the next. */
  #next: Request<T> | undefined;
  #isAwaited = false;

  /** `aftermath` gives what the timer, but no request, must wait for after a run. */
  constructor(every: number, job: () => Promise<T>, aftermath: () => unknown) {
    this.#every = every;
    this.#job = job;
    this.#aftermath = aftermath;
    this.#setTimer(every, () => this.#run());
  }

  /** The result of a run that starts after this call. */
  request(): Promise<T> {
    this.#next ??= newRequest();
    const { promise } = this.#next;
    this.#isAwaited = true;
    if (this.isStopped) this.stop();
    else if (this.#running) this.#timer?.ref?.();
    else void this.#run();
    return promise;
  }

  /** For the job: waits that long, but no longer than between runs. After `stop` it never ends. */
  pause(millis: number): Promise<void> {
    return new Promise((resolve) => this.#setTimer(Math.min(millis, this.#every), resolve));
  }

  stop(): void {
    this.isStopped = true;
    clearTimeout(this.#timer);
    for (const request of [this.#running, this.#next]) request?.reject(usageError("the watcher has been stopped"));
  }

  async #run(): Promise<void> {
    clearTimeout(this.#timer);
    const request = this.#next ?? newRequest();
    this.#isAwaited = request === this.#next;
    this.#running = request;
    this.#next = undefined;
    await this.#job().then(request.resolve, request.reject);
    this.#running = undefined;
    if (this.#next && !this.isStopped) return void this.#run();
    this.#isAwaited = false;
    await this.#aftermath();
    if (!this.#running) this.#setTimer(this.#every, () => this.#run());
  }

  #setTimer(millis: number, then: () => void): void {
    clearTimeout(this.#timer);
    if (this.isStopped) return;
    // The jitter keeps a fleet that started together from asking together.
    this.#timer = setTimeout(then, Math.min(millis * (0.9 + Math.random() / 5), MAX_DELAY));
    if (!this.#isAwaited) this.#timer.unref?.();
  }
}
