import { type BatchOptions, batched, SourceError } from "../index.ts";
import type { Question, RemoteStore } from "./store.ts";

/** A store's lookups and listings one by one, each under the deadline and the probe of its tick. */
export interface Batches {
  lookUp(name: string): Promise<unknown>;
  readonly list?: ((start: string) => Promise<Iterable<string>>) | undefined;
}

/** Marks a listing among the names of a batch. It is random, so that no name starts with it. */
const LISTING = `\0${Math.random()}:`;

function questionOf(text: string): Question {
  const isListing = text.startsWith(LISTING);
  return { name: isListing ? text.slice(LISTING.length) : text, isListing };
}

/** Like `batched`, but every failure is safe to show. */
export function safelyBatched<Value>(
  { connection }: RemoteStore,
  fetchMany: (names: string[], deadline: AbortSignal) => Promise<readonly Value[]> | undefined,
  options: BatchOptions,
): (name: string) => Promise<Value> {
  const lookUp = batched(async (names, deadline) => (await fetchMany(names, deadline)) ?? [], options);
  return (name) => lookUp(name).catch((error) => Promise.reject(connection.safe(error))) as Promise<Value>;
}

export function batchesOf(store: RemoteStore, { timeout, probeKey }: BatchOptions): Batches {
  const options = { maxSize: store.maxBatch, timeout, probeKey };
  if (store.answer) {
    const ask = safelyBatched(store, (texts, deadline) => store.answer?.(texts.map(questionOf), deadline), options);
    const list = async (start: string): Promise<string[]> => {
      const names = await ask(LISTING + start);
      if (Array.isArray(names)) return names;
      throw new SourceError("answer must give an array of names for a listing");
    };
    return { lookUp: ask, list };
  }
  const lookUp = safelyBatched(store, (names, deadline) => store.read?.(names, deadline), options);
  const listNames = store.list?.bind(store);
  if (!listNames) return { lookUp };
  const list = safelyBatched(store, async ([start = ""], deadline) => [[...(await listNames(start, deadline))]], {
    maxSize: 1,
    timeout,
  });
  return {
    lookUp,
    list: async (start) => (await Promise.all([list(start), probeKey !== undefined && lookUp(probeKey)]))[0],
  };
}
