import { type AnyParameterSource, InvalidParameterError, LoadError, SourceError, t } from "@parameter-source/core";
import { type Check, expectAbsent, expectEntries, Fallback, fail, listerOf, needs, outcomeOf } from "./check.ts";
import type { AdapterHarness } from "./harness.ts";

const entries = [["db.host", "localhost"]] as const;

/** A source that reads its store at once fails in `refresh`, and may keep its values. Any other fails in the read. */
async function expectFailure(source: AnyParameterSource): Promise<{ failsInRefresh: boolean }> {
  const chain = source.withFallback(new Fallback());
  const refreshed = await outcomeOf(() => source.refresh());
  const failsInRefresh = refreshed instanceof Error;
  const read = await outcomeOf(() => chain.getString("db.host"));
  if (failsInRefresh && read === "localhost") return { failsInRefresh };
  if (!(read instanceof SourceError)) fail("a read from a broken store", "a SourceError", read);
  const absent = await outcomeOf(() => chain.getString("db.port"));
  if (!(absent instanceof SourceError)) fail("a read of another key from a broken store", "a SourceError", absent);
  const loaded = await outcomeOf(() => chain.load({ db: { host: t.string(), port: t.string().optional() } }));
  if (!(loaded instanceof LoadError) || loaded.errors.some(({ code }) => code !== "SOURCE")) {
    fail("a load from a broken store", "a LoadError of SourceErrors", loaded);
  }
  const list = listerOf(source);
  if (list) {
    const listed = await outcomeOf(() => list("db"));
    if (!(listed instanceof Error)) fail("a listing of a broken store", "an error", listed);
  }
  return { failsInRefresh };
}

async function breakAndMend(source: AnyParameterSource, harness: AdapterHarness): Promise<{ failsInRefresh: boolean }> {
  const mend = await harness.breakStore?.(source);
  return expectFailure(source).finally(mend);
}

/** Runs a check while a value is broken, if the harness can break one. */
export async function withBrokenValue(
  harness: AdapterHarness,
  source: AnyParameterSource,
  key: string,
  run: () => Promise<void>,
): Promise<void> {
  if (!harness.breakValue) return;
  const undo = await harness.breakValue(source, key);
  await run().finally(() => typeof undo === "function" && undo());
}

async function expectUnreadable(source: AnyParameterSource, canList: boolean): Promise<void> {
  const failsInRefresh = (await outcomeOf(() => source.refresh())) instanceof Error;
  const read = await outcomeOf(() => source.getOptional("dbs.main.host", t.string()));
  if (failsInRefresh && read === "one") return;
  if (!(read instanceof SourceError || read instanceof InvalidParameterError)) {
    fail("a value that cannot be read", "a SourceError or an InvalidParameterError", read);
  }
  if (!canList && !source.keysBeneath) return;
  const map = await outcomeOf(() => source.get("dbs", t.record({ host: t.string() })));
  if (!(map instanceof Error)) fail("a map with an entry that cannot be read", "an error", map);
}

/** The checks of a store, or a value, that cannot be read. */
export const failureChecks = (harness: AdapterHarness): Check[] => [
  {
    title: "never reads a failure as absence",
    advice:
      "Let the error of a lookup or a listing through. Give undefined only where the store says that the key is absent.",
    skip: needs(harness, "breakStore"),
    entries,
    async run(source) {
      await breakAndMend(source, harness);
    },
  },
  {
    title: "recovers once the store is back",
    advice: "Do not keep a failed connection or a rejected promise: connect again on the next lookup.",
    skip: needs(harness, "breakStore"),
    entries,
    async run(source) {
      await expectEntries(source, entries);
      const { failsInRefresh } = await breakAndMend(source, harness);
      if (failsInRefresh) await source.refresh();
      await expectEntries(source, entries);
      await expectAbsent(source, ["db.port"]);
    },
  },
  {
    title: "never reads an unreadable value as absent",
    advice:
      "Throw for a key that is there but cannot be read, and keep it in listings. Some batch calls give null for it.",
    skip: needs(harness, "breakValue"),
    entries: [
      ["dbs.main.host", "one"],
      ["dbs.spare.host", "two"],
    ],
    async run(source) {
      await withBrokenValue(harness, source, "dbs.main.host", () => expectUnreadable(source, harness.canList ?? false));
    },
  },
];

export const CLOSING_CHECKS: readonly Check[] = [
  {
    title: "closes twice, and before any read",
    advice: "Make close do nothing where nothing is open.",
    entries,
    async run(source) {
      await source.close();
      await source.close();
    },
  },
  {
    title: "does not read as empty once closed",
    advice: "Throw from a lookup after close.",
    entries,
    async run(source) {
      await expectEntries(source, entries);
      await source.close();
      const read = await outcomeOf(() => source.getOptionalString("db.host"));
      if (read !== "localhost" && !(read instanceof SourceError)) {
        fail("a read after close", "the value or a SourceError", read);
      }
    },
  },
  {
    title: "stays open when a sub-source is closed",
    advice: "Leave subSource to core.",
    entries,
    async run(source) {
      await source.subSource("db").close();
      await expectEntries(source, entries);
    },
  },
];
