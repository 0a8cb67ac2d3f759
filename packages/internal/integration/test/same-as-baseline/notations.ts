import { Code, inline, isObject } from "./code.ts";
import { textOf } from "./data.ts";

// The ways to write the same nested data.

const hasParts = (value) => (Array.isArray(value) || isObject(value)) && Object.keys(value).length > 0;

export const snake = (key) => key.replace(/([a-z\d])([A-Z])/g, "$1_$2").replaceAll("-", "_");

export const kebab = (key) => snake(key).replaceAll("_", "-").toLowerCase();

/** Another spelling that a relaxed source takes. */
export const respelt = (random, name) =>
  random.pick([kebab(name), snake(name).toLowerCase(), name.replace(/^./, (first) => first.toUpperCase())]);

/** Pairs of a key and a value. `whole` is the chance that a list or an object is left as one value. */
export function flat(random, data, { whole = 0, brackets = random.pick([0, 1, 1, 0.5]), slips }, head = "") {
  return Object.entries(data).flatMap(([name, value]) => {
    const isBracketed =
      head && random.chance(Array.isArray(data) ? brackets : name.includes(".") ? brackets / 2 : 0.02);
    const key = isBracketed ? `${head}[${name}]` : head ? `${head}.${name}` : name;
    const isOfScalars = hasParts(value) && !Object.values(value).some(hasParts);
    if (!hasParts(value) || random.chance(Array.isArray(value) || isOfScalars ? whole : whole / 2))
      return [[key, value]];
    const beneath = flat(random, value, { whole, brackets, slips }, key);
    const own = random.pick([value, value, "a", "main=1", null]);
    return random.chance(slips) ? [[key, own], ...beneath] : beneath;
  });
}

/** The same for a store of text, which has no null. */
export function flatText(random, data, options) {
  return flat(random, data, options).flatMap(([key, value]) => {
    if (value === null) return [];
    return [[key, typeof value === "object" && !hasParts(value) ? "" : textOf(value)]];
  });
}

/** Writes some of the nesting as dotted or bracketed names, and spells some names in another way. */
export function reshaped(random, data, options) {
  const { dots, spellings, slips } = options;
  if (Array.isArray(data)) return data.map((item) => reshaped(random, item, options));
  if (!isObject(data)) return data;
  const members = Object.entries(data).flatMap(([own, inner]) => {
    const [name, value] = [random.chance(spellings) ? respelt(random, own) : own, reshaped(random, inner, options)];
    if (random.chance(slips / 8)) return [name, respelt(random, own)].map((each) => [each, value]);
    if (!hasParts(value) || !random.chance(dots)) return [[name, value]];
    const isBracketed = random.chance(Array.isArray(value) ? 0.7 : 0.1);
    const parts = Object.entries(value);
    const kept = parts.splice(0, isObject(value) ? random.between(0, parts.length - 1) : 0);
    const moved = parts.map(([part, each]) => [isBracketed ? `${name}[${part}]` : `${name}.${part}`, each]);
    if (random.chance(slips + 0.1)) return [[name, random.pick([null, null, value, "a"])], ...moved];
    return kept.length > 0 ? [[name, Object.fromEntries(kept)], ...moved] : moved;
  });
  return Object.fromEntries(members);
}

/** Makes some values what only a program can hold: a `Secret`, a `Set` or a `Map`. */
export function enriched(random, data, share) {
  const inner = (value) => {
    const made = enriched(random, value, share);
    if (value === null || !random.chance(share)) return made;
    if (!hasParts(made) || random.chance(0.4)) return new Code(`new Secret(${inline(made)})`);
    return new Code(Array.isArray(made) ? `new Set(${inline(made)})` : `new Map(${inline(Object.entries(made))})`);
  };
  if (Array.isArray(data)) return data.map(inner);
  return isObject(data) ? Object.fromEntries(Object.entries(data).map(([name, value]) => [name, inner(value)])) : data;
}

export function yamlLines(random, data, noise) {
  const anchors = [];
  function scalar(value) {
    if (value === null) return random.pick(["null", "~", "null", ""]);
    if (random.chance(noise / 4)) return "# to do";
    return /^\w[\w.-]*$/.test(value) && typeof value === "string" && random.chance(0.7) ? value : JSON.stringify(value);
  }
  function linesOf(collection, mayRefer) {
    return Object.entries(collection).flatMap(([name, value]) => {
      const head = Array.isArray(collection) ? "-" : `${/^[a-z][\w.-]*$/i.test(name) ? name : JSON.stringify(name)}:`;
      if (mayRefer && value !== null && random.chance(0.05)) {
        const anchor = `base${anchors.length}`;
        anchors.push(`${random.pick(["x-", ""])}${anchor}: &${anchor} ${JSON.stringify(value)}`);
        return isObject(value) && random.chance(0.5) ? [head, `  <<: *${anchor}`] : [`${head} *${anchor}`];
      }
      if (!hasParts(value) || random.chance(0.1)) return [`${head} ${scalar(value)}`];
      // A field of the schema may be an anchor too.
      const isAnchor = mayRefer && collection === data && random.chance(0.05);
      const inside = linesOf(value, mayRefer).map((line) => `  ${line}`);
      return isAnchor ? [`${head} &own`, ...inside, `copy${random.between(0, 999)}: *own`] : [head, ...inside];
    });
  }
  const lines = linesOf(data, random.chance(0.4));
  return [...anchors, ...lines];
}

export const jsonLines = (data) => [
  "{",
  ...Object.entries(data).map(([name, value]) => `${JSON.stringify(name)}: ${JSON.stringify(value)},`),
  "}",
];

export function tomlLines(data) {
  const pairs = (table) =>
    Object.entries(table).flatMap(([name, value]) =>
      value === null ? [] : `${JSON.stringify(name)} = ${write(value)}`,
    );
  function write(value) {
    if (Array.isArray(value))
      return `[${value
        .filter((item) => item !== null)
        .map(write)
        .join(", ")}]`;
    return isObject(value) ? `{ ${pairs(value).join(", ")} }` : JSON.stringify(value);
  }
  return pairs(data);
}
