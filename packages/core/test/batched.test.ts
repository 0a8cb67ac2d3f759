import { afterEach, expect, test, vi } from "vitest";
import { batched, SourceError } from "../src/index.ts";

afterEach(() => vi.useRealTimers());

const outcomes = async (promises) =>
  (await Promise.allSettled(promises)).map(({ value, reason }) => reason?.message ?? value);

test("makes few calls of distinct keys, however many promises deep they are asked", async () => {
  const fetchMany = vi.fn(async (keys) => keys.map((key) => key.toUpperCase()));
  const lookUp = batched(fetchMany, { maxSize: 2 });
  const late = async (key) => {
    for (let hop = 0; hop < 20; hop++) await null;
    return lookUp(key);
  };
  expect(await Promise.all([lookUp("a"), late("b"), lookUp("a"), late("c")])).toEqual(["A", "B", "A", "C"]);
  await lookUp("a");
  expect(fetchMany.mock.calls.map(([keys]) => keys)).toEqual([["a", "b"], ["c"], ["a"]]);
});

test("lets one key fail alone", async () => {
  const lookUp = batched(async () => ["", undefined, new Error("denied")]);
  expect(await outcomes([..."abc"].map(lookUp))).toEqual(["", undefined, "denied"]);
});

test("never reads a wrong number of results as absence", async () => {
  await expect(batched(async () => [])("a")).rejects.toThrow("one result for each key");
  await expect(batched(() => JSON.parse("{"))("a")).rejects.toThrow(SyntaxError);
});

test("ends every call at one deadline, and lets an adapter word it", async () => {
  vi.useFakeTimers();
  const onAbort = (signal, error) => new Promise((_, reject) => signal.addEventListener("abort", () => reject(error)));
  const behaviours = {
    quick: async () => ["ok"],
    deaf: () => new Promise(() => {}),
    native: (signal) => onAbort(signal, new Error("aborted")),
    worded: (signal) => onAbort(signal, new SourceError("the table is locked")),
  };
  const lookUp = batched(([key], signal) => behaviours[key](signal), { maxSize: 1, timeout: "2s" });
  const settled = outcomes(Object.keys(behaviours).map(lookUp));
  await vi.advanceTimersByTimeAsync(2000);
  expect(await settled).toEqual([
    "ok",
    "timed out: no answer within 2s",
    "timed out: no answer within 2s",
    "the table is locked",
  ]);
});

test("leaves no timer behind", async () => {
  vi.useFakeTimers();
  await batched(async (keys) => keys)("a");
  await vi.advanceTimersByTimeAsync(0);
  expect(vi.getTimerCount()).toBe(0);
});

test("fetches the probe key in the same call, each time", async () => {
  const store = { probe: "", a: "1" };
  const fetchMany = vi.fn(async (keys) => keys.map((key) => store[key]));
  const lookUp = batched(fetchMany, { probeKey: "probe" });
  expect(await outcomes([lookUp("a"), lookUp("b")])).toEqual(["1", undefined]);
  expect(fetchMany).toHaveBeenCalledOnce();
  store.probe = undefined;
  await expect(lookUp("a")).rejects.toThrow("the probe key probe is absent");
});

test("holds the values of every call until the probe key is found, and tells a key's own failure at once", async () => {
  const probe = {};
  const lookUp = batched(
    ([key]) =>
      key === "probe"
        ? new Promise((resolve, reject) => Object.assign(probe, { resolve, reject }))
        : Promise.resolve([key === "bad" ? new Error("denied") : key]),
    { maxSize: 1, probeKey: "probe" },
  );
  const absent = expect.stringContaining("the probe key probe is absent");
  for (const [end, expected] of [
    [() => probe.resolve([""]), ["a", ""]],
    [() => probe.resolve([null]), [absent, absent]],
    [() => probe.resolve([new Error("hidden")]), ["hidden", "hidden"]],
    [() => probe.reject(new Error("down")), ["down", "down"]],
  ]) {
    const settled = outcomes([lookUp("a"), lookUp("probe")]);
    await expect(lookUp("bad")).rejects.toThrow("denied");
    end();
    expect(await settled).toEqual(expected);
  }
});

test("fails a call that stalls as soon as the probe key is known to be absent", async () => {
  vi.useFakeTimers();
  const fetchMany = ([key]) => (key === "probe" ? Promise.resolve([undefined]) : new Promise(() => {}));
  await expect(batched(fetchMany, { maxSize: 1, probeKey: "probe" })("a")).rejects.toThrow("is absent");
});

test("refuses bad options", () => {
  for (const options of [{ timeout: 5000 }, { timeout: "0s" }, { maxSize: 0 }])
    expect(() => batched(vi.fn(), options)).toThrow();
});
