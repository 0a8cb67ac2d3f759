import { setTimeout as sleep } from "node:timers/promises";
import type { AnyParameterSource } from "@parameter-source/core";
import { outcomeOf } from "./check.ts";
import type { ServerHarness } from "./harness.ts";
import { Relay } from "./relay.ts";

/** The deadline of a source that is about to meet an outage. */
export const SHORT_TIMEOUT = "1s";
/** Longer than that deadline, and shorter than a test runner's. */
const PATIENCE_MILLIS = 3000;

export const NO_ANSWER = Symbol("no answer");

/** What a check of a networked store works with. */
export interface Network {
  readonly relay: Relay;
  /** A new source that reaches the server through the relay. */
  connect(timeout?: string): Promise<AnyParameterSource>;
}

/** Runs a check with a relay of its own, and closes all that it opened. */
export async function withNetwork(server: ServerHarness, run: (network: Network) => Promise<void>): Promise<void> {
  const relay = new Relay(typeof server.url === "function" ? server.url() : server.url);
  const url = await relay.start();
  const sources: AnyParameterSource[] = [];
  async function connect(timeout = "10s"): Promise<AnyParameterSource> {
    const source = await server.connect({ url, timeout });
    sources.push(source);
    return source;
  }
  try {
    await run({ relay, connect });
    if (relay.accepted === 0) throw new Error("server.connect must make its source with the url that it is given");
  } finally {
    // A close may wait for a lookup that is stalled.
    relay.set("up");
    await Promise.all(sources.map((source) => outcomeInTime(() => source.close())));
    relay.stop();
  }
}

/** What the work gives or throws, or `NO_ANSWER` if it is still at it well after the short timeout. */
export async function outcomeInTime(work: () => unknown): Promise<unknown> {
  const timer = new AbortController();
  const late = sleep(PATIENCE_MILLIS, NO_ANSWER, { signal: timer.signal });
  return Promise.race([outcomeOf(work), late]).finally(() => timer.abort());
}

/** Whether a condition comes true in about that time. It counts pauses, so a busy machine gets longer. */
export async function comesTrue(millis: number, condition: () => boolean): Promise<boolean> {
  for (let waited = 0; waited < millis && !condition(); waited += 20) await sleep(20);
  return condition();
}
