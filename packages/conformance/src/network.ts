import type { AnyParameterSource } from "@parameter-source/core";
import { type Check, expectEntries, fail, listerOf, needs, outcomeOf } from "./check.ts";
import { comesTrue, type Network, NO_ANSWER, outcomeInTime, SHORT_TIMEOUT, withNetwork } from "./connections.ts";
import { Handles } from "./handles.ts";
import type { AdapterHarness } from "./harness.ts";
import type { RelayState } from "./relay.ts";

const entries = [["db.host", "localhost"]] as const;

/** A question, and whether an answer to it is right. */
interface Question {
  readonly name: string;
  ask(source: AnyParameterSource): unknown;
  isRight(answer: unknown): boolean;
}

const LOOKUP: Question = {
  name: "a lookup",
  ask: (source) => source.getOptionalString("db.host"),
  // An adapter that overrides this getter may give a Secret, so any value will do.
  isRight: (answer) => answer != null && !(answer instanceof Error),
};

const LISTING: Question = {
  name: "a listing",
  ask: (source) => listerOf(source)?.("db"),
  isRight: (answer) => Array.isArray(answer) && answer.length === 1,
};

/** One try may meet a connection that has died, or miss the short timeout on a busy machine. */
async function expectAnswer(source: AnyParameterSource, question: Question, when: string): Promise<void> {
  let answer: unknown;
  for (let tries = 0; tries < 3 && answer !== NO_ANSWER; tries++) {
    answer = await outcomeInTime(() => question.ask(source));
    if (answer !== NO_ANSWER && question.isRight(answer)) return;
  }
  fail(`${question.name} ${when}`, "an answer", answer === NO_ANSWER ? "none" : answer);
}

/** Each question has sources of its own, or one's deadline could end the other's wait by dropping their connection. */
async function survives(outage: RelayState, { relay, connect }: Network, canList: boolean): Promise<void> {
  const cases = [];
  for (const question of canList ? [LOOKUP, LISTING] : [LOOKUP]) {
    const [connected, fresh] = [await connect(SHORT_TIMEOUT), await connect(SHORT_TIMEOUT)];
    await expectAnswer(connected, question, "through server.connect");
    cases.push(
      { question, source: connected, stage: "once connected" },
      { question, source: fresh, stage: "at first" },
    );
  }
  relay.set(outage);
  const answers = await Promise.all(cases.map(({ question, source }) => outcomeInTime(() => question.ask(source))));
  for (const [index, { question, stage }] of cases.entries()) {
    const [what, answer] = [`${question.name} from a server that is ${outage} ${stage}`, answers[index]];
    if (answer === NO_ANSWER) throw new Error(`${what} went on long after its timeout of ${SHORT_TIMEOUT}`);
    // A source that keeps what it has read may still answer.
    if (!(answer instanceof Error) && !question.isRight(answer)) fail(what, "an error", answer);
  }
  relay.set("up");
  for (const { question, source } of cases) await expectAnswer(source, question, "once the server is back");
}

async function connectsOnFirstUse({ relay, connect }: Network): Promise<void> {
  const source = await connect();
  if (await comesTrue(200, () => relay.accepted > 0)) throw new Error("the source connected before any lookup");
  await expectEntries(source, entries);
}

async function letsProcessEnd({ connect }: Network): Promise<void> {
  const handles = new Handles();
  try {
    await handles.follow(async () => {
      const source = await connect();
      await expectEntries(source, entries);
      await listerOf(source)?.("db");
    });
    if (await comesTrue(1000, () => handles.holding().length === 0)) return;
    throw new Error(`the idle source keeps the process from ending, by ${handles.holding().join(" and ")}`);
  } finally {
    handles.stop();
  }
}

const WAYS_TO_CLOSE: Readonly<Record<string, (source: AnyParameterSource) => Promise<unknown>>> = {
  async "after a lookup"(source) {
    await expectEntries(source, entries);
    await listerOf(source)?.("db");
    await source.close();
  },
  "during the first lookup": (source) => Promise.all([outcomeInTime(() => LOOKUP.ask(source)), source.close()]),
  async "before a lookup"(source) {
    await source.close();
    await outcomeOf(() => LOOKUP.ask(source));
  },
};

/** A pool that sources share, as that of `fetch`, stays open but stops growing. A leak grows with every source. */
async function leaks({ relay, connect }: Network, close: (source: AnyParameterSource) => unknown): Promise<boolean> {
  for (let round = 0; round < 6; round++) {
    const before = relay.open;
    await close(await connect());
    // A connection that was being made needs a moment to arrive.
    await comesTrue(40, () => relay.open > before);
    if (await comesTrue(200, () => relay.open <= before)) return false;
  }
  return true;
}

async function leavesNothingOpen(network: Network): Promise<void> {
  for (const [when, close] of Object.entries(WAYS_TO_CLOSE)) {
    if (await leaks(network, close)) throw new Error(`each source that is closed ${when} leaves a connection open`);
  }
}

/** The checks that need `server`. */
export function networkChecks(harness: AdapterHarness): Check[] {
  const check = (title: string, advice: string, run: (network: Network, canList: boolean) => Promise<void>): Check => ({
    title,
    advice,
    skip: needs(harness, "server"),
    entries,
    async run(source) {
      // This loads the driver, so that no short timeout has to cover that.
      await expectEntries(source, entries);
      if (harness.server) await withNetwork(harness.server, (network) => run(network, Boolean(listerOf(source))));
    },
  });
  const again = "After a failure, connect again on the next call.";
  return [
    check(
      "connects on first use",
      "Connect in the first lookup, not in the constructor, and to the url that server.connect is given.",
      connectsOnFirstUse,
    ),
    check(
      "gives up on a stalled server, in lookups and listings",
      `Put connecting, lookups and listings under the timeout that server.connect is given, and throw at it. ${again}`,
      (network, canList) => survives("stalled", network, canList),
    ),
    check(
      "fails while connections drop, and recovers",
      `Throw when a connection is lost, and let no driver retry past the timeout. ${again}`,
      (network, canList) => survives("down", network, canList),
    ),
    check(
      "does not hold the process while idle",
      "Call unref() on the connection and on any timer while no lookup is under way.",
      letsProcessEnd,
    ),
    check(
      "leaves no connection open once closed",
      "In close, end every connection that the source opened or is opening, and open none after it.",
      leavesNothingOpen,
    ),
  ];
}
