import { expect, test } from "vitest";
import { BAD, keyOf, scenarioOf, sourcesOf } from "./fates/scenario.ts";

// The law: every key that a source lists is used, hidden, exempt or unread, and strict mode names exactly the unread.
// A key's fate is found by experiment, with no word from the ledger.

const SEEDS = Number(process.env.TEST_SEEDS ?? 200);

function load(schema, layers, strict) {
  const warnings = [];
  try {
    sourcesOf(layers).chain.load(schema, { strict, onWarning: (each) => warnings.push(each) });
    return { errors: [], warnings };
  } catch (error) {
    if (!error.errors) throw error;
    return { errors: error.errors, warnings };
  }
}

const idOf = ({ source, spelling }) => `${source} ${spelling}`;
const unknownIn = (reports) =>
  reports.filter(({ message }) => /is not a known key/.test(message)).map(({ origin }) => idOf(origin));
const namedIn = (schema, layers) => unknownIn(Object.values(load(schema, layers, true)).flat());

const mapWrites = (layers, change) => layers.map((layer) => ({ ...layer, writes: layer.writes.flatMap(change) }));

/** Whether an invalid value in the key's place makes a difference. */
function isUsed(schema, layers, write) {
  const spoilt = mapWrites(layers, (each) => [each === write ? [each[0], BAD] : each]);
  const [before, after] = [layers, spoilt].map((each) => load(schema, each).errors.map(({ message }) => message));
  return String(before) !== String(after);
}

/** The same layers less what may hide a key of one of them: other layers, a value above it, or the variants' tags. */
function* uncovered(layers, layer, write) {
  const isAbove = ([path]) => path.length < write[0].length && path.every((name, at) => name === write[0][at]);
  for (let mask = 0; mask < 2 ** layers.length; mask++) {
    const some = layers.filter((each, rank) => each === layer || mask & (2 ** rank));
    yield some;
    yield mapWrites(some, (each) => (isAbove(each) ? [] : [each]));
    const tags = [write, ...layer.writes].flatMap(([path]) => path.map((_, at) => [...path.slice(0, at), "kind"]));
    const untagged = mapWrites(some, (each) => (each !== write && each[0].at(-1) === "kind" ? [] : [each]));
    yield untagged;
    for (const tag of new Map(tags.map((path) => [keyOf(path), path])).values()) {
      yield untagged.map((each) =>
        each.name === layer.name ? { ...each, writes: [[tag, "b"], ...each.writes] } : each,
      );
    }
  }
}

function fatesIn({ schema, layers }) {
  const { sources } = sourcesOf(layers);
  const named = namedIn(schema, layers);
  const warned = load(schema, layers, "warn");
  const told = new Set(warned.warnings.flatMap(({ origin }) => (origin ? idOf(origin) : [])));
  expect(warned.errors).toEqual([]);
  expect(named.filter((id) => !told.has(id))).toEqual([]);
  expect(unknownIn(warned.warnings).filter((id) => !named.includes(id))).toEqual([]);
  const fates = layers.flatMap((layer, rank) =>
    layer.writes.map((write) => {
      const id = `${layer.name} ${sources[rank].locate(keyOf(write[0])).spelling}`;
      const [used, unread] = [isUsed(schema, layers, write), named.includes(id)];
      if (used || unread) return { id, fate: used && unread ? "used and unread" : used ? "used" : "unread" };
      for (const world of uncovered(layers, layer, write)) {
        // Uncovered, it is used, or named, or a part of what is refused as a whole.
        const isRefused = load(schema, world).errors.some(({ origin }) => origin?.source === layer.name);
        const shows = isRefused || isUsed(schema, world, write) || namedIn(schema, world).includes(id);
        if (shows) return { id, fate: "hidden" };
      }
      return { id, fate: "lost" };
    }),
  );
  // So `$schema`, which every JSON layer has, is exempt.
  expect(named.filter((id) => !fates.some((each) => each.id === id))).toEqual([]);
  return fates;
}

test("every written key has exactly one fate", () => {
  const counts = { used: 0, hidden: 0, unread: 0 };
  const broken = [];
  for (let seed = 0; seed < SEEDS; seed++) {
    const scenario = scenarioOf(seed);
    if (load(scenario.schema, scenario.layers).errors.length > 0) continue;
    for (const { id, fate } of fatesIn(scenario)) {
      if (fate in counts) counts[fate]++;
      else broken.push(`seed ${seed}: ${id} is ${fate}`);
    }
  }
  expect(broken).toEqual([]);
  for (const count of Object.values(counts)) expect(count).toBeGreaterThan(SEEDS / 8);
});
