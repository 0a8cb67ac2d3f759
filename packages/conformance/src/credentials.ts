import { inspect } from "node:util";
import { type AnyParameterSource, t } from "@parameter-source/core";
import { type Check, listerOf, needs } from "./check.ts";
import { type Network, outcomeInTime, SHORT_TIMEOUT, withNetwork } from "./connections.ts";
import type { AdapterHarness } from "./harness.ts";
import { withBrokenValue } from "./lifecycle.ts";

const KEY = "db.host";

/** A credential as it is, in a URL, in quoted text, and at each offset in base64, as in a Basic header. */
function formsOf(credential: string): string[] {
  const bytes = Buffer.from(credential);
  const inBase64 = [0, 1, 2]
    .map((start) => bytes.subarray(start, bytes.length - ((bytes.length - start) % 3)).toString("base64"))
    .filter((form) => form.length >= 8);
  return [credential, encodeURIComponent(credential), inspect(credential).slice(1, -1), ...inBase64];
}

/** All that a program which logs the value would print. For an error, that has its cause and its fields. */
function printed(value: unknown): string {
  return inspect(value, { depth: 10, maxArrayLength: null, maxStringLength: null, breakLength: Infinity });
}

/** Looks in all that a source shows. What it throws names the place, and never quotes it. */
async function expectHidden(source: AnyParameterSource, forms: readonly string[], when: string): Promise<void> {
  const look = (place: string, value: unknown): void => {
    const text = printed(value);
    if (forms.some((form) => text.includes(form))) throw new Error(`a credential is in ${place}`);
  };
  look("the source's name", source.name);
  look("what locate gives", source.locate(KEY));
  const calls = {
    get: () => source.get(KEY, t.string()),
    getOptionalString: () => source.getOptionalString(KEY),
    getOptionalObject: () => source.getOptionalObject(KEY),
    keysBeneath: () => listerOf(source)?.("db"),
    refresh: () => source.refresh(),
  };
  const outcomes = await Promise.all(Object.values(calls).map(outcomeInTime));
  for (const [index, call] of Object.keys(calls).entries()) {
    const error = outcomes[index] as Error | undefined;
    look(`the message that ${call} throws ${when}`, error?.message);
    look(`the cause of what ${call} throws ${when}`, error?.cause);
    look(`a field of what ${call} throws ${when}`, error);
  }
}

async function expectHiddenInOutages({ relay, connect }: Network, forms: readonly string[]): Promise<void> {
  for (const outage of ["down", "stalled"] as const) {
    relay.set(outage);
    await expectHidden(await connect(SHORT_TIMEOUT), forms, `when the server is ${outage}`);
  }
}

/** Makes the source fail in every way that the harness allows, and looks for its credentials. */
export function credentialCheck(harness: AdapterHarness): Check {
  const { credentials = [], server } = harness;
  const forms = credentials.filter(Boolean).flatMap(formsOf);
  return {
    title: "shows no credential",
    advice:
      "Name the store by its host alone. In place of a driver's error, throw a SourceError in your own words, with no " +
      "cause. If the test's credential is an ordinary word, choose another.",
    skip: needs(harness, "credentials") ?? (forms.length === 0 ? "credentials is empty" : undefined),
    entries: [[KEY, "localhost"]],
    async run(source) {
      await expectHidden(source, forms, "when the store works");
      if (server) await withNetwork(server, (network) => expectHiddenInOutages(network, forms));
      const repair = await harness.breakStore?.(source);
      if (repair) await expectHidden(source, forms, "when the store is broken").finally(repair);
      await withBrokenValue(harness, source, KEY, () => expectHidden(source, forms, "for a broken value"));
      await source.close();
      await expectHidden(source, forms, "after close");
    },
  };
}
