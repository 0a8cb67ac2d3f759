import { AsyncParameterSource, batched } from "@parameter-source/core";
import { expect, test } from "vitest";
import { describeAdapter } from "../src/index.ts";

class Sound extends AsyncParameterSource {
  isBroken = false;

  constructor(entries) {
    super();
    this.entries = entries;
  }

  async getOptionalObject(key) {
    if (this.isBroken) throw new Error("down");
    return this.entries.get(key);
  }
}

/** Runs the kit on a sound adapter with some methods replaced, and gives the titles of the tests that fail. */
async function failuresOf(fault) {
  const tests = [];
  function create(entries) {
    const source = new Sound(entries);
    return Object.assign(source, fault(source.getOptionalObject.bind(source), source));
  }
  function breakStore(source) {
    source.isBroken = true;
    return () => Object.assign(source, { isBroken: false });
  }
  describeAdapter({
    name: "it",
    test: (title, body) => tests.push({ title, body }),
    create,
    createWithObjects: create,
    breakStore,
  });
  const failures = [];
  for (const { title, body } of tests) await body().catch(() => failures.push(title));
  return failures;
}

const looksUp = (make) => (get, source) => ({ getOptionalObject: make(get, source) });
const changes = (change) => looksUp((get) => async (key) => change(await get(key)));

test("a sound adapter passes", async () => {
  expect(await failuresOf(() => ({}))).toEqual([]);
});

const lists = (change) => (_get, source) => ({
  keysBeneath: async (key) => {
    await source.getOptionalObject(key);
    return change(
      [...source.entries.keys()].filter((each) => !key || each.startsWith(`${key}.`)),
      source,
      key,
    );
  },
});

test("a sound adapter that lists passes", async () => {
  expect(await failuresOf(lists((keys) => keys))).toEqual([]);
});

test.each([
  ["lists only a first page", lists((keys) => keys.slice(0, 10)), "for trees"],
  ["lists only one level", lists((keys) => keys.filter((key) => key.split(".").length < 3)), "for trees"],
  [
    "takes _ for any character",
    lists((_keys, { entries }, key) =>
      [...entries.keys()].filter((each) => each.match(`^${key.replace("_", ".")}\\.`)),
    ),
    "for trees",
  ],
  [
    "lists nothing while it is down",
    (_get, source) => ({
      keysBeneath: (key) =>
        lists((keys) => keys)(_get, source)
          .keysBeneath(key)
          .catch(() => []),
    }),
    "failure as absence",
  ],
  ["drops empty text", changes((value) => (value === "" ? undefined : value)), "empty text"],
  ["drops 0 and false", changes((value) => (value === "" ? value : value || undefined)), "stored 0 and false"],
  ["guesses types", changes((value) => (value === "null" ? null : value)), "falsy text"],
  ["trims", changes((value) => value?.trim?.() ?? value), "text unchanged"],
  ["garbles Unicode", changes((value) => value && Buffer.from(String(value)).toString("latin1")), "Unicode values"],
  ["gives empty text for absence", changes((value) => value ?? ""), "key is absent"],
  ["drops Unicode from keys", looksUp((get) => (key) => get(key.replace(/[^ -~]/g, "?"))), "Unicode keys"],
  [
    "leaks the prototype",
    looksUp((get) => async (key) => (await get(key)) ?? {}[key]),
    "no members of Object.prototype",
  ],
  ["loses __proto__", looksUp((get) => (key) => get(key === "__proto__" ? "" : key)), "named like members"],
  ["keeps only a key's last part", looksUp((get) => (key) => get(key.split(".").at(-1))), "through subSource"],
  ["mixes up a batch", looksUp((get) => batched((keys) => Promise.all(keys.toSorted().map(get)))), "concurrent reads"],
  ["swallows failures", looksUp((get) => (key) => get(key).catch(() => undefined)), "failure as absence"],
  [
    "never recovers",
    looksUp(
      (get, source) => (key) =>
        get(key).catch((error) =>
          Promise.reject(Object.defineProperty(source, "isBroken", { get: () => true, set() {} }) && error),
        ),
    ),
    "recovers",
  ],
  ["is empty once closed", (_get, source) => ({ close: async () => source.entries.clear() }), "empty once closed"],
  [
    "cannot close twice",
    (_get, source) => ({ close: async () => Object.defineProperty(source, "closed", { value: {} }) }),
    "closes twice",
  ],
])("an adapter that %s fails", async (_fault, fault, title) => {
  expect(await failuresOf(fault)).toContainEqual(expect.stringContaining(title));
});
