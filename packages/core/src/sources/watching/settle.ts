import { SourceError } from "../../errors/errors.ts";
import { log } from "../../support/log.ts";
import { changedKeys, type Snapshot } from "./snapshot.ts";

// Long enough for an editor or a deploy tool to finish writing a file.
const SETTLING_MILLIS = 250;
// A shell empties a file before the command that fills it has begun.
const EMPTY_FILE_MILLIS = 10_000;
const EMPTY_FILE_POLL_MILLIS = 1000;
const MAX_UNSETTLED_MILLIS = 30_000;

/** Reads until the result can be trusted: it is the current one, or two reads agree and no file was just emptied. */
export async function readSettled(
  current: Snapshot,
  read: () => Promise<Snapshot>,
  pause: (millis: number) => Promise<void>,
): Promise<Snapshot> {
  let previous: Snapshot | undefined;
  let agreedAt: number | undefined;
  let emptySince = new Map<string, number>();
  for (;;) {
    const latest = await read();
    if (changedKeys(current, latest).length === 0) return latest;
    const now = performance.now();
    const emptied = [...current.files].filter((file) => !latest.files.has(file));
    emptySince = new Map(emptied.map((file) => [file, emptySince.get(file) ?? now]));
    const awaited = [...emptySince].find(([, since]) => now - since < EMPTY_FILE_MILLIS)?.[0];
    const agrees = previous !== undefined && changedKeys(previous, latest).length === 0;
    if (agrees && awaited === undefined) return latest;
    if (agrees || agreedAt === undefined) agreedAt = now;
    if (now - agreedAt > MAX_UNSETTLED_MILLIS) {
      throw new SourceError(`the configuration keeps changing: no two reads agreed in ${MAX_UNSETTLED_MILLIS / 1000}s`);
    }
    if (awaited !== undefined) log(`waiting for ${awaited}, which is empty or gone`);
    previous = latest;
    await pause(awaited === undefined ? SETTLING_MILLIS : EMPTY_FILE_POLL_MILLIS);
  }
}
