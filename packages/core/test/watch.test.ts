import { execFileSync } from "node:child_process";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { LoadError, Secret, t, watch } from "../src/index.ts";
import { Remote, Store } from "./support.ts";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const nextReload = () => vi.advanceTimersToNextTimerAsync();

function watching(values, schema) {
  const store = new Store(values);
  const options = { every: "10s", onChange: vi.fn(), onError: vi.fn() };
  return { store, ...options, watcher: watch(store.withCache({ ttl: "1d" }), schema, options) };
}

test("swaps the whole configuration once two reads agree, and names the changed keys", async () => {
  const { store, watcher, onChange } = watching(
    { a: "1", b: "1", c: "1" },
    { a: t.integer(), b: t.integer(), c: t.integer() },
  );
  const first = watcher.current;
  store.values.set("a", "2");
  await nextReload();
  store.values.set("a", "23").set("b", "2");
  await nextReload();
  expect(watcher.current).toBe(first);
  await nextReload();
  expect(onChange.mock.calls).toEqual([[{ a: 23, b: 2, c: 1 }, ["a", "b"], first]]);
  expect(watcher.current).toEqual({ a: 23, b: 2, c: 1 });
});

test("sees a changed secret, but no change in another spelling or a fresh object", async () => {
  const schema = { pin: t.string().secret(), every: t.duration(), made: t.string().transform(() => ({})) };
  const { store, onChange } = watching({ pin: new Secret("a"), every: "60s", made: "x" }, schema);
  store.values.set("pin", new Secret("b")).set("every", "1m");
  await vi.advanceTimersByTimeAsync(60_000);
  expect(onChange.mock.calls.map(([, keys]) => keys)).toEqual([["pin"]]);
});

test("keeps the last good configuration through a failure, and recovers", async () => {
  const { store, watcher, onError } = watching({ a: "1" }, { a: t.integer() });
  store.values.set("a", "x");
  await nextReload();
  expect([watcher.current, onError.mock.calls]).toEqual([{ a: 1 }, [[expect.any(LoadError)]]]);
  store.values.set("a", "2");
  await vi.advanceTimersByTimeAsync(12_000);
  expect(watcher.current).toEqual({ a: 2 });
});

test("passes what onChange throws to onError, and goes on", async () => {
  const { store, onChange, onError } = watching({ a: "1" }, { a: t.integer() });
  onChange.mockRejectedValue(new Error("mine"));
  store.values.set("a", "2");
  await vi.advanceTimersByTimeAsync(12_000);
  expect([onError.mock.calls[0][0].message, vi.getTimerCount()]).toEqual(["mine", 1]);
});

test("never overlaps itself, and is silent once stopped", async () => {
  const remote = new Remote({ a: "1" });
  const onError = vi.fn();
  const watcher = await watch(remote, { a: t.integer() }, { every: "1s", onError });
  remote.refresh = vi.fn(() => new Promise((_, reject) => setTimeout(reject, 60_000, new Error("late"))));
  await vi.advanceTimersByTimeAsync(30_000);
  watcher.stop();
  await vi.runAllTimersAsync();
  expect([remote.refresh.mock.calls.length, onError.mock.calls.length]).toEqual([1, 0]);
});

test("jitters by a tenth", async () => {
  watching({}, {});
  const gaps = [];
  for (let count = 0; count < 50; count++) {
    const before = Date.now();
    await nextReload();
    gaps.push(Date.now() - before);
  }
  expect(gaps.filter((gap) => gap < 8999 || gap > 11_001)).toEqual([]);
  expect(new Set(gaps).size).toBeGreaterThan(10);
});

test("fails as load does at the start", async () => {
  expect(() => watch(new Store(), { a: t.integer() })).toThrow(LoadError);
  await expect(watch(new Remote(), {}, { every: 5 })).rejects.toThrow("no unit");
});

test("has flat memory over 10,000 reloads, and does not hold the process", () => {
  const script = `
    const { ParameterSource, t, watch } = require("./dist/index.cjs");
    const heap = () => (gc(), process.memoryUsage().heapUsed);
    const hold = setInterval(() => {}, 1000);
    let reloads = 0, start;
    class Changing extends ParameterSource {
      getOptionalString = () => Array(200).fill(reloads >> 1).join();
      refresh() {
        if (++reloads === 1000) start = heap();
        if (reloads === 11000) console.log(heap() - start), clearInterval(hold);
      }
    }
    watch(new Changing().withCache(), { a: t.list(t.integer()) }, { every: "1us" });`;
  // Optimised code is on the heap too, and is made at any time during the run.
  const growth = Number.parseInt(
    execFileSync(process.execPath, ["--expose-gc", "--max-opt=0", "-e", script], { timeout: 55_000 }),
    10,
  );
  expect(growth).toBeLessThan(300_000);
});

test("survives an onError that fails, and tells 1 from the text 1", async () => {
  const { store, watcher, onError } = watching({ a: "1" }, { a: t.json() });
  onError.mockRejectedValue(new Error("mine"));
  store.values.set("a", "{");
  await nextReload();
  store.values.set("a", '"1"');
  await vi.advanceTimersByTimeAsync(12_000);
  expect(watcher.current).toEqual({ a: "1" });
});
