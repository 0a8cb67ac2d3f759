import { type AnyParameterSource, AsyncParameterSource, LoadError, SourceError, t } from "@parameter-source/core";
import { type Check, expectAbsent, expectEntries, Fallback, fail, outcomeOf } from "./check.ts";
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
  if (source instanceof AsyncParameterSource && source.keysBeneath) {
    const listed = await outcomeOf(() => source.keysBeneath?.("db"));
    if (!(listed instanceof Error)) fail("a listing of a broken store", "an error", listed);
  }
  return { failsInRefresh };
}

async function breakAndMend(source: AnyParameterSource, harness: AdapterHarness): Promise<{ failsInRefresh: boolean }> {
  const mend = await harness.breakStore?.(source);
  return expectFailure(source).finally(mend);
}

/** The checks that need `breakStore`. */
export const FAILURE_CHECKS: readonly Check[] = [
  {
    title: "never reads a failure as absence",
    entries,
    async run(source, harness) {
      await breakAndMend(source, harness);
    },
  },
  {
    title: "recovers once the store is back",
    entries,
    async run(source, harness) {
      await expectEntries(source, entries);
      const { failsInRefresh } = await breakAndMend(source, harness);
      if (failsInRefresh) await source.refresh();
      await expectEntries(source, entries);
      await expectAbsent(source, ["db.port"]);
    },
  },
];

export const CLOSING_CHECKS: readonly Check[] = [
  {
    title: "closes twice, and before any read",
    entries,
    async run(source) {
      await source.close();
      await source.close();
    },
  },
  {
    title: "does not read as empty once closed",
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
    entries,
    async run(source) {
      await source.subSource("db").close();
      await expectEntries(source, entries);
    },
  },
];
