import { execFileSync } from "node:child_process";
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { LoadError, reopening, Secret, t, watch } from "../src/index.ts";
import { FileStore, Remote, Store } from "./support.ts";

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

describe("reload", () => {
  test("gives the new configuration once two reads agree, after telling onChange", async () => {
    const { store, watcher, onChange } = watching({ a: "1" }, { a: t.integer() });
    expect(await watcher.reload()).toBe(watcher.current);
    store.values.set("a", "2");
    const reloaded = watcher.reload().then((config) => [config, onChange.mock.calls.length]);
    await vi.advanceTimersByTimeAsync(100);
    store.values.set("a", "23");
    await vi.advanceTimersByTimeAsync(500);
    expect([await reloaded, vi.getTimerCount()]).toEqual([[{ a: 23 }, 1], 1]);
  });

  test("starts after the running one, and the calls that wait share one", async () => {
    const remote = new Remote({ a: "1" });
    const watcher = await watch(remote, { a: t.integer() });
    const starts = [];
    remote.refresh = () => new Promise((resolve) => starts.push(Date.now()) && setTimeout(resolve, 1000));
    const reloads = Promise.all([watcher.reload(), watcher.reload(), watcher.reload()]);
    await vi.advanceTimersByTimeAsync(5000);
    expect([await reloads, starts]).toEqual([Array(3).fill({ a: 1 }), [starts[0], starts[0] + 1000]]);
  });

  test("rejects with the failure that onError gets", async () => {
    const { store, watcher, onError } = watching({ a: "1" }, { a: t.integer() });
    store.values.set("a", "x");
    const error = await watcher.reload().catch((thrown) => thrown);
    expect([error, onError.mock.calls, watcher.current]).toEqual([expect.any(LoadError), [[error]], { a: 1 }]);
  });

  test("rejects when the watcher stops, and after", async () => {
    const { store, watcher } = watching({ a: "1" }, { a: t.integer() });
    store.values.set("a", "2");
    const reloads = [watcher.reload(), watcher.reload()];
    await vi.advanceTimersByTimeAsync(10);
    watcher.stop();
    for (const reload of [...reloads, watcher.reload()]) await expect(reload).rejects.toThrow("has been stopped");
    expect([watcher.current, vi.getTimerCount()]).toEqual([{ a: 1 }, 0]);
  });

  test("rejects if no two reads ever agree", async () => {
    const { store, watcher } = watching({ a: "0" }, { a: t.integer() });
    store.refresh = () => store.values.set("a", `${Date.now()}`);
    const reloaded = watcher.reload();
    await vi.advanceTimersByTimeAsync(31_000);
    await expect(reloaded).rejects.toThrow("keeps changing");
  });

  test("may be awaited in onChange, whose calls never overlap", async () => {
    const { store, watcher, onChange } = watching({ a: "1" }, { a: t.integer() });
    const steps = [];
    onChange.mockImplementation(async ({ a }) => {
      steps.push(`start ${a}`);
      store.values.set("a", "3");
      await watcher.reload();
      steps.push(`end ${a}`);
    });
    store.values.set("a", "2");
    await vi.advanceTimersByTimeAsync(13_000);
    expect([steps, vi.getTimerCount()]).toEqual([["start 2", "end 2", "start 3", "end 3"], 1]);
  });

  test("holds the process until it is done, and a failure that is ignored does not end it", () => {
    const script = `
      const { ParameterSource, t, watch } = require("./dist/index.cjs");
      let value = "1";
      class One extends ParameterSource {
        getOptionalString = () => value;
      }
      const watcher = watch(new One(), { a: t.integer() }, { onError: ({ code }) => console.log(code) });
      value = "2";
      watcher.reload().then(({ a }) => {
        console.log(a);
        value = "x";
        watcher.reload();
      });`;
    expect(execFileSync(process.execPath, ["-e", script], { encoding: "utf8" })).toBe("2\nLOAD\n");
  });
});

describe("a file that loses all its keys, or goes,", () => {
  function layers() {
    const production = new FileStore({ host: "prod", port: "443" }, "production.yaml");
    const files = [production, new FileStore({ host: "dev", port: "80" }, "default.yaml")];
    const chain = reopening(() => files.reduce((first, next) => first.withFallback(next)));
    const onChange = vi.fn();
    const watcher = watch(chain, { host: t.string(), port: t.port() }, { every: "100ms", onChange });
    return { production, files, watcher, onChange };
  }

  test("changes nothing until it is written", async () => {
    const { production, onChange } = layers();
    for (const host of ["new", "newer"]) {
      production.values.clear();
      await vi.advanceTimersByTimeAsync(9000);
      production.values.set("host", host).set("port", "443");
      await vi.advanceTimersByTimeAsync(500);
    }
    expect(onChange.mock.calls.map(([{ host }]) => host)).toEqual(["new", "newer"]);
  });

  test.each([
    ["empty", ({ production }) => production.values.clear()],
    ["gone", ({ files }) => files.shift()],
  ])("counts as %s after ten seconds, for reload too", async (_state, change) => {
    const made = layers();
    change(made);
    const reloaded = made.watcher.reload();
    await vi.advanceTimersByTimeAsync(9900);
    expect(made.watcher.current.host).toBe("prod");
    await vi.advanceTimersByTimeAsync(300);
    expect(await reloaded).toEqual({ host: "dev", port: 80 });
  });

  test("is not one that loses some, or a store that is no file", async () => {
    const { production, watcher } = layers();
    const other = watching({ a: "1" }, { a: t.integer().default(0) });
    production.values.delete("host");
    other.store.values.clear();
    other.watcher.reload();
    await vi.advanceTimersByTimeAsync(400);
    expect([watcher.current.host, other.watcher.current.a]).toEqual(["dev", 0]);
  });

  test("may be one value in a folder", async () => {
    const { store, watcher } = watching({}, { pin: t.string().optional() });
    store.locate = (key) => ({ spelling: key, file: `secrets/${key}` });
    for (const pin of ["1234", ""]) {
      store.values.set("pin", new Secret(pin));
      watcher.reload();
      await vi.advanceTimersByTimeAsync(9000);
      expect(watcher.current.pin).toBe("1234");
    }
  });
});

describe("warnings", () => {
  const reloads = () => vi.advanceTimersByTimeAsync(5000);

  test.each(["onWarning", "the console"])("tell %s of a failed reload, once for each cause", async (target) => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const store = new Store({ a: "1" });
    const onWarning = target === "onWarning" ? ({ message }) => warn(message) : undefined;
    watch(store, { a: t.integer() }, { every: "1s", onWarning });
    for (const value of ["x", "y", "x", "1", "x"]) {
      store.values.set("a", value);
      await reloads();
    }
    const shown = warn.mock.calls.map(([message]) => /a reload failed.*"(.)"/s.exec(message)?.[1]);
    expect(shown).toEqual(["x", "y", "x"]);
  });

  test("quote no error but our own, and leave a failure to onError where there is one", async () => {
    const store = Object.assign(new Store(), { refresh: () => JSON.parse("hunter2") });
    const [alone, beside] = [vi.fn(), vi.fn()];
    watch(store, {}, { every: "1s", onWarning: alone });
    watch(store, {}, { every: "1s", onWarning: beside, onError() {} });
    await reloads();
    expect(alone.mock.calls.map(([{ message }]) => message)).toEqual([
      "a reload failed, so the last good configuration stays: give watch an onError to see why",
    ]);
    expect(beside).not.toHaveBeenCalled();
  });

  test("of a load come with every load", async () => {
    const [store, onWarning] = [new Store({ timeotu: "1" }), vi.fn()];
    await watch(store, { timeout: t.integer().default(5) }, { onWarning }).reload();
    expect(onWarning).toHaveBeenCalledTimes(2);
  });

  test("fail every reload if onWarning throws", async () => {
    const store = new Store({ a: "1" });
    function onWarning({ message }) {
      throw new Error(message);
    }
    const watcher = watch(store, { a: t.integer(), timeout: t.integer().default(5) }, { every: "1s", onWarning });
    store.values.set("a", "2").set("timeotu", "1");
    await reloads();
    expect(watcher.current.a).toBe(1);
  });
});

test("passes strict on to every load", async () => {
  const [store, schema] = [new Store({ a: "1" }), { a: t.integer() }];
  const watcher = watch(store, schema, { strict: true, onError() {} });
  store.values.set("b", "2");
  await expect(watcher.reload()).rejects.toThrow(LoadError);
  expect(() => watch(store, schema, { strict: true })).toThrow(LoadError);
});
