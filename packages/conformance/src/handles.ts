import { AsyncLocalStorage, createHook } from "node:async_hooks";

interface Handle {
  readonly type: string;
  readonly resource: { hasRef?(): boolean | undefined };
}

const WORDS: Readonly<Record<string, string>> = { TCPWRAP: "a socket", Timeout: "a timer" };

/** Follows the sockets and timers that some work makes, apart from the test runner's and a test server's. */
export class Handles {
  readonly #scope = new AsyncLocalStorage<true>();
  readonly #live = new Map<number, Handle>();
  readonly #hook = createHook({
    init: (id, type, _trigger, resource) => {
      if (type !== "PROMISE" && this.#scope.getStore()) this.#live.set(id, { type, resource });
    },
    destroy: (id) => this.#live.delete(id),
  });

  follow(work: () => Promise<void>): Promise<void> {
    this.#hook.enable();
    return this.#scope.run(true, work);
  }

  /** Those that would keep the process from ending, in words. */
  holding(): string[] {
    const held = [...this.#live.values()].filter(({ resource }) => resource.hasRef?.());
    return [...new Set(held.map(({ type }) => WORDS[type] ?? type))];
  }

  stop(): void {
    this.#hook.disable();
    this.#scope.disable();
  }
}
