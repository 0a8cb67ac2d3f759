import { ArgsParameterSource } from "@parameter-source/args";
import { t } from "@parameter-source/core";
import { FORMATS } from "../formats.ts";
import { app, chain, memory, properties } from "../holders.ts";

// Random schemas, and layers that write keys of them, with slips among those. Every leaf refuses the text BAD.

export const BAD = "bad!";
const NAMES = ["alpha", "poolSize", "retry", "zone", "maxAge", "tls"];

function randomOf(seed) {
  let state = seed * 2654435761 + 1;
  const below = (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
  return { below, pick: (list) => list[below(list.length)], some: (list) => list.filter(() => below(2)) };
}

const sound = (type) => type.check((value) => !JSON.stringify(value).includes(BAD), "is bad");
const beneath = (name, writes) => writes.map(([path, value]) => [[name, ...path], value]);

/** A type, and a function that writes some of its keys as `[path, value]`. */
function nodeOf(random, depth) {
  const { below, pick, some } = random;
  const one = () => [[[], String(below(9))]];
  const numbered = (write) => Array.from({ length: 1 + below(2) }, (_, index) => beneath(index, write())).flat();
  const named = (write) => some(["red", "blue"]).flatMap((name) => beneath(name, write()));
  const either = (text, write) => () => (below(3) ? write() : [[[], text]]);
  const leaves = [
    () => ({ type: t.integer().default(1), write: one }),
    () => ({ type: t.integer().optional(), write: one }),
    () => ({ type: t.list(t.integer()).optional(), write: either("1,2", () => numbered(one)) }),
    () => ({ type: t.list(t.integer(), { merge: "append" }).optional(), write: () => numbered(one) }),
    () => ({ type: t.record(t.integer()).optional(), write: either("red=1", () => named(one)) }),
    () => ({ type: t.record(t.integer(), { merge: false }).optional(), write: () => named(one) }),
    () => ({ type: sound(t.json()).optional(), write: either('{"red":1}', () => named(one)) }),
    () => ({ type: sound(t.data()).optional(), write: () => named(() => named(one)) }),
  ];
  const trees = [
    ({ fields, write }) => ({ type: fields, write }),
    ({ fields, write }) => ({ type: t.group(fields).optional(), write }),
    ({ fields, write }) => ({ type: t.group(fields, { rest: t.integer() }), write }),
    ({ fields, write }) => ({ type: t.list(fields).optional(), write: () => numbered(write) }),
    ({ fields, write }) => ({ type: t.list(fields, { merge: "position" }).optional(), write: () => numbered(write) }),
    ({ fields, write }) => ({ type: t.record(fields).optional(), write: () => named(write) }),
    ({ fields, write }) => ({ type: t.union([t.integer(), fields]).optional(), write: either("1", write) }),
    ({ fields, write }) => ({
      type: t.variant("kind", { a: fields, b: { other: t.integer().optional() } }, { default: "a" }),
      write: () => [
        ...write(),
        ...some([
          [["kind"], pick(["a", "b"])],
          [["other"], "1"],
        ]),
      ],
    }),
  ];
  return depth > 0 && below(2) ? pick(trees)(groupOf(random, depth - 1)) : pick(leaves)();
}

function groupOf(random, depth) {
  const start = random.below(NAMES.length - 2);
  const nodes = NAMES.slice(start, start + 2 + random.below(2)).map((name) => [name, nodeOf(random, depth)]);
  return {
    fields: Object.fromEntries(nodes.map(([name, { type }]) => [name, type])),
    write: () => nodes.flatMap(([name, { write }]) => (random.below(3) ? beneath(name, write()) : [])),
  };
}

const SLIPS = [
  (path) => [...path.slice(0, -1), "junk"],
  (path) => [...path, "junk"],
  (path) => [...path, 1],
  (path) => ["junk", ...path],
  (path) => path.slice(1),
  (path) => path.slice(0, -1),
  (path) => path.map((name, index) => (index === 0 ? name.toUpperCase() : name)),
];

export const keyOf = (path) =>
  path.map((name, index) => (typeof name === "number" ? `[${name}]` : index ? `.${name}` : name)).join("");

function nested(writes) {
  const tree = {};
  for (const [path, value] of writes) {
    let parent = tree;
    for (const name of path.slice(0, -1)) parent = parent[name] ??= {};
    parent[path.at(-1)] = value;
  }
  const listed = (node) => {
    if (typeof node !== "object") return node;
    const entries = Object.entries(node).map(([name, part]) => [name, listed(part)]);
    const isList = entries.length > 0 && entries.every(([name], index) => name === String(index));
    return isList ? entries.map(([, part]) => part) : Object.fromEntries(entries);
  };
  return listed(tree);
}

const variableOf = (path) =>
  `APP_${path
    .join("_")
    .replace(/(?<=[a-z])(?=[A-Z])/g, "_")
    .toUpperCase()}`;
const tomlOf = (value) => JSON.stringify(value).replace(/(?<=[{,]"\w+"):/g, " = ");

const WRITERS = {
  yaml: (writes) => FORMATS.yaml.fromString(JSON.stringify(nested(writes))),
  json: (writes) => FORMATS.json.fromString(JSON.stringify({ $schema: "./schema.json", ...nested(writes) })),
  toml: (writes) =>
    FORMATS.toml.fromString(
      Object.entries(nested(writes))
        .map(([name, value]) => `${name} = ${tomlOf(value)}`)
        .join("\n"),
    ),
  properties: (writes) => properties(...writes.map(([path, value]) => `${keyOf(path)}=${value}`)),
  memory: (writes) => memory(new Map(writes.map(([path, value]) => [keyOf(path), value]))),
  variables: (writes) => app(Object.fromEntries(writes.map(([path, value]) => [variableOf(path), value]))),
  arguments: (writes) =>
    new ArgsParameterSource({ argv: writes.map(([path, value]) => `--${path.join(".")}=${value}`) }),
};

/** Drops a key that the format cannot hold beside an earlier one. */
function holdable(format, writes) {
  const clash = (one, other) => {
    const [short, long] = [one, other].map((path) => `${variableOf(path)}_`).sort((a, b) => a.length - b.length);
    return short === long || (format in FORMATS && long.startsWith(short));
  };
  const kept = [];
  for (const write of writes) if (!kept.some(([path]) => clash(path, write[0]))) kept.push(write);
  return kept;
}

export function scenarioOf(seed) {
  const random = randomOf(seed);
  const { below, pick } = random;
  const { fields, write } = groupOf(random, 2);
  const layers = Array.from({ length: 1 + below(3) }, (_, rank) => {
    const slipped = write().map(([path, value]) => [below(5) ? path : pick(SLIPS)(path), value]);
    const writes = slipped.filter(([[first]]) => typeof first === "string");
    const referring = writes.find(([, value]) => /^\d$/.test(value));
    if (referring && below(4) === 0) {
      referring[1] = `\${base${rank}}`;
      writes.push([[`base${rank}`], "7"]);
    }
    const format = pick(Object.keys(WRITERS));
    return { name: `layer ${rank}`, format, writes: holdable(format, writes) };
  });
  return { schema: fields, layers };
}

export function sourcesOf(layers) {
  const sources = layers.map(({ name, format, writes }) => Object.assign(WRITERS[format](writes), { name }));
  return { sources, chain: chain(...sources).withInterpolation() };
}
