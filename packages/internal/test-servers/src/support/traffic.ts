import { setTimeout as sleep } from "node:timers/promises";

/** The quota and the pace of a stand-in, and what it has seen of its clients. */
export class Traffic {
  /** The calls that all clients together may make in one window. A throttled call does not count. */
  quota = { calls: Infinity, millis: 1000 };
  /** Milliseconds before each answer. `Infinity` stalls. */
  latency = 0;
  throttled = 0;
  /** The most calls that were under way at once. */
  peak = 0;
  #underWay = 0;
  #window = { start: -Infinity, calls: 0 };

  /** Whether a call is within the quota. If so, it resolves when its answer is due. */
  async admit(): Promise<boolean> {
    const now = performance.now();
    if (now >= this.#window.start + this.quota.millis) this.#window = { start: now, calls: 0 };
    if (++this.#window.calls > this.quota.calls) {
      this.throttled++;
      return false;
    }
    this.peak = Math.max(this.peak, ++this.#underWay);
    if (this.latency > 0) await (this.latency === Infinity ? new Promise(() => {}) : sleep(this.latency));
    this.#underWay--;
    return true;
  }
}
