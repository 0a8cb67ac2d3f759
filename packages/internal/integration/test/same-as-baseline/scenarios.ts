import { inline } from "./code.ts";
import { randomData } from "./data.ts";
import { randomOf } from "./random.ts";
import { keysOf, randomSchema, randomType, smallSchema } from "./schemas.ts";
import { randomKind } from "./sources.ts";
import { ENTRIES, FIELDS } from "./vocabulary.ts";

export const SOURCE_NAMES = ["a", "b", "c", "d"];

const GETTERS = ["String", "Object", "Integer", "Integer", "Boolean", "StringList", "Secret", "Duration"];

function nestedIn(random, prefix, data) {
  if (!prefix) return data;
  const { "": whole, ...members } = data;
  // A reference leads to a key of the source that interpolates, which may be the one outside the prefix.
  const outside = Object.entries(members).filter(([name]) => /^ref/i.test(name) || random.chance(0.1));
  return { ...Object.fromEntries(outside), [prefix]: whole ?? members };
}

function randomChain(random, links, { prefix, references }) {
  const wrapped = (text, share) => {
    const cache = random.pick(["", "", "{ maxEntries: 2 }"]);
    return random.chance(share)
      ? random.pick([`${text}.withCache(${cache})`, `${text}.withCache(${cache})`, `reopening(() => ${text})`])
      : text;
  };
  function joined(some) {
    if (some.length === 1)
      return wrapped(some[0] + (random.chance(references / 2) ? ".withInterpolation()" : ""), 0.08);
    const cut = random.between(1, some.length - 1);
    return wrapped(`${joined(some.slice(0, cut))}.withFallback(${joined(some.slice(cut))})`, 0.08);
  }
  let chain = joined(links);
  if (references) {
    const only = SOURCE_NAMES[random.between(0, links.length - 1)];
    const options = random.pick(["", "", "", "", "{ shell: true }", `{ only: [${only}] }`, `{ alsoFrom: ${only} }`]);
    chain = wrapped(`${chain}.withInterpolation(${options})`, 0.15);
  }
  if (prefix) chain += `.subSource("${prefix}")`;
  // One adapter in two places.
  return random.chance(0.04) ? `${chain}.withFallback(${random.pick(["a", 'a.subSource("db")'])})` : chain;
}

/** What is asked of `source`. */
function randomCalls(random, declared) {
  const someKey = () => {
    const [{ key }, other] = [random.pick(declared), random.pick(FIELDS)];
    return inline(
      random.chance(0.8) ? key : random.pick([other, `${key}.${other}`, `${key}.a`, `${key}[1]`, key.toUpperCase()]),
    );
  };
  const get = (method) => {
    const { key, node } = random.pick(declared);
    return `source.${method}(${inline(key)}, ${(random.chance(0.85) ? node : randomType(random, 2)).text})`;
  };
  return [
    "source.load(schema, { onWarning })",
    "source.load(schema, { strict: true, onWarning })",
    random.pick(["twice(() => source.load(schema))", "twice(() => source.load(schema), () => source.refresh())"]),
    "source.explain(schema)",
    "source.explain()",
    `source.explain(${someKey()}, schema)`,
    `source.explain(${someKey()}${random.pick(["", ", schema"])})`,
    "source.describe(schema)",
    get("get"),
    get("getOptional"),
    `source.get${random.pick(["", "Optional"])}${random.pick(GETTERS)}(${someKey()})`,
    "inspect(source, schema)",
    "readStored(source, schema)",
  ];
}

/** A schema, sources that hold data for it, their chain, and calls on that. All of them are source text. */
export function scenarioOf(seed) {
  const random = randomOf(seed);
  const isSmall = random.chance(0.45);
  const schema = (isSmall ? smallSchema : randomSchema)(random);
  const declared = keysOf(schema);
  const keys = declared.map(({ key }) => key);
  const noise = random.pick([0, 0, 0, 0.02, 0.02, 0.06, 0.06, 0.2]);
  const slips = isSmall ? random.pick([0, 0.1, 0.3]) : noise;
  const entries = random.some(1, 2, ENTRIES).flat();
  const references = random.chance(0.25) ? 0.25 : 0;
  const prefix = random.chance(schema.kind === "group" ? 0.08 : 0.6) ? "app" : "";
  const names = SOURCE_NAMES.slice(0, random.pick([isSmall ? 2 : 1, 1, 2, 2, 2, 3, 3, 4]));
  const prefixes = names.map(() => (random.chance(0.08) ? "own" : ""));
  const sources = names.map((name, index) => {
    const { write, asText } = randomKind(random);
    const isFull = random.chance(index === names.length - 1 ? 0.95 : 0.2);
    const data = randomData(random, schema, { isFull, noise, slips, asText, references, keys, entries });
    return write(random, nestedIn(random, prefixes[index], nestedIn(random, prefix, data)), {
      name,
      noise,
      slips,
      keys,
    });
  });
  const links = names.map((name, index) => (prefixes[index] ? `${name}.subSource("${prefixes[index]}")` : name));
  const chain = randomChain(random, links, { prefix, references });
  return {
    seed,
    schema: schema.text,
    sources,
    chain,
    calls: randomCalls(random, declared).filter((call) => !schema.isMisuse || call.startsWith("source.")),
    isLogged: random.chance(0.5),
  };
}
