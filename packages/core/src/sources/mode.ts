import { usageError } from "../errors/errors.ts";
import type { Reader } from "../readers/reader.ts";
import type { Eventually } from "../support/eventually.ts";

/** Whether a source answers at once or with promises. */
export type Mode = "sync" | "async";

/** A `T` from a synchronous source, and a promise of it from an asynchronous one. */
export type Answer<M extends Mode, T> = { sync: T; async: Promise<T> }[M];

/** The property that leads from a source, of any copy of this package, to its reader. */
export const READER: unique symbol = Symbol.for("parameter-source.reader");

export function readerOf(source: object): Reader {
  const reader = (source as { [READER]?: Reader } | undefined)?.[READER];
  if (reader) return reader;
  throw usageError("expected a source that extends ParameterSource or AsyncParameterSource");
}

/**
 * Does some work on a source's reader and gives the result in the source's mode: an asynchronous source always
 * gives a promise and never throws. This is the one place where the mode is cast.
 */
export function answer<M extends Mode, T>(source: object, work: (reader: Reader) => Eventually<unknown>): Answer<M, T> {
  const reader = readerOf(source);
  return (reader.isAsync ? new Promise((resolve) => resolve(work(reader))) : work(reader)) as Answer<M, T>;
}
