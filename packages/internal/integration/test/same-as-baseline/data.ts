import { Code, inline, isObject } from "./code.ts";
import { ODD_VALUES, STRAYS } from "./vocabulary.ts";

// Data is made from the schema and then spoilt. A `plan` says how:
//   isFull      every required key is there
//   noise       the chance of a bad value or a bad key at each step
//   slips       the chance that a collection or a choice is written amiss
//   asText      the chance that a collection is written as one value
//   references  the chance that a value is a reference, and `keys`, which it may name
//   entries     the names that a map may have
//   top         takes the keys that stand at the top, whatever is around them

export const textOf = (value) => (typeof value === "object" ? JSON.stringify(value) : String(value));

function misspelt(random, name) {
  const at = random.between(1, Math.max(1, name.length - 2));
  const [head, tail] = [name.slice(0, at), name.slice(at)];
  return random.pick([head + tail.slice(1), head + tail.charAt(0) + tail, `${name}s`, name.toUpperCase(), `${name}2`]);
}

function reference(random, value, { keys, top }) {
  const [name, text] = [random.pick(["ref", "REF_2", "refs.password", "refs.deep"]), textOf(value)];
  const form = random.weighted({ set: 6, chained: 1, fallback: 3, shell: 1, declared: 2, odd: 1 });
  if (form === "fallback") return `\${${random.pick(["NOWHERE", "NO_TOKEN"])}:${text}}`;
  if (form === "shell")
    return `\${${random.pick(["NOWHERE", "NOWHERE", random.pick(keys)])}:${random.pick(["-", "-", "+", "?"])}${text}}`;
  if (form === "declared") return `\${${random.pick(keys)}${random.pick(["", `:${text}`])}}`;
  if (form === "odd") return random.pick(["${", "${}", "$${a}", "a${nowhere}b", "${${nowhere:ref}}"]);
  const unique = name + Object.keys(top).length;
  Object.assign(
    top,
    form === "set"
      ? { [unique]: text }
      : { [unique]: `\${${unique}x}`, [`${unique}x`]: random.chance(0.8) ? text : "${nowhere}" },
  );
  return `\${${unique}}`;
}

function group(random, { fields, options }, plan) {
  const data = {};
  const isOneValue = options.format && random.chance(0.5);
  for (const [name, field] of fields) {
    const isNeeded = plan.isFull && !field.mayBeAbsent;
    if (random.chance(isNeeded ? plan.noise / 2 : 0.45)) continue;
    const own = (!plan.isDefault && field.own) || { key: name };
    const places = field.aliases && !plan.isDefault ? random.some(1, 2, [own, ...field.aliases]) : [own];
    // An optional group is mostly written whole, or not at all.
    const inner = field.mayBeAbsent && random.chance(0.7) ? { ...plan, isFull: true } : plan;
    const value = dataFor(random, field, inner);
    for (const { key, absolute } of places) {
      const spelling = random.chance(plan.noise * (field.mayBeAbsent ? 2 : 1)) ? misspelt(random, key) : key;
      (absolute ? plan.top : data)[spelling] = random.chance(plan.noise) ? dataFor(random, field, inner) : value;
    }
  }
  if (random.chance(plan.noise)) Object.assign(data, Object.fromEntries([random.pick(STRAYS)]));
  return isOneValue ? JSON.stringify(data) : data;
}

function variant(random, { tag, branches, options }, plan) {
  const [name, branch] = random.pick(branches);
  const hasTag = random.chance(plan.isFull && name !== options.default ? 1 - plan.noise : 0.5);
  const fieldsOf = (node, isFull) =>
    KINDS[node.kind](random, { ...node, options: { default: node.options.default } }, { ...plan, isFull });
  return {
    ...(hasTag && { [tag]: random.chance(plan.noise) ? random.pick(["bad", null]) : name }),
    ...(random.chance(plan.isDefault ? 0 : plan.slips + 0.1) && fieldsOf(random.pick(branches)[1], false)),
    ...fieldsOf(branch, hasTag || plan.isFull),
  };
}

/** A collection as one value, in the notation of its type. */
function asText(random, { options, holdsGroup }, data, plan) {
  if (Boolean(options.format || holdsGroup) !== random.chance(plan.noise)) return JSON.stringify(data);
  const pieces = Object.entries(data).map(([name, part]) =>
    isObject(data) ? `${name}=${textOf(part)}` : textOf(part),
  );
  if (random.chance(plan.slips)) pieces.push(pieces[0]);
  return pieces.join(options.separator ?? random.pick([",", ", "]));
}

/** A collection inside another cannot be written with the same separator. */
const mayBeText = ({ item, holdsGroup, options }) =>
  holdsGroup || options.format || item.values?.every((value) => typeof value !== "object");

function list(random, node, plan) {
  const mayBeNull = node.item.mayBeAbsent && !plan.isDefault;
  const item = () => (mayBeNull && random.chance(0.25) ? null : dataFor(random, node.item, { ...plan, isFull: true }));
  const items = random.times(random.chance(0.1) ? 0 : 1, 3, item);
  if (mayBeText(node) && random.chance(plan.asText)) return asText(random, node, items, plan);
  if (!random.chance(plan.slips * 2)) return items;
  // Numbered from 1, with a gap, or with no number at all.
  const numberOf = random.pick([(index) => index + 1, (index) => index * 2, (index) => index]);
  const numbered = Object.fromEntries(items.map((item, index) => [numberOf(index), item]));
  return isObject(items[0]) && random.chance(0.4) ? { ...items[0], ...(random.chance(0.5) && numbered) } : numbered;
}

function map(random, node, plan) {
  const names = random.some(random.chance(0.1) ? 0 : 1, 3, node.names ?? plan.entries);
  const entry = (name) => {
    // A null for `org` bears on `org.hibernate`.
    if (!plan.isFull && plan.entries.some((other) => other.startsWith(`${name}.`)) && random.chance(0.4)) return null;
    if (!plan.isDefault && random.chance(plan.isFull ? 0.04 : 0.15 + plan.slips)) return null;
    return dataFor(random, node.item, { ...plan, isFull: plan.isFull || random.chance(0.7 - plan.slips * 2) });
  };
  const entries = Object.fromEntries(
    names.slice(0, plan.isDefault && node.names ? 1 : 3).map((name) => [name, entry(name)]),
  );
  return mayBeText(node) && random.chance(plan.asText) ? asText(random, node, entries, plan) : entries;
}

function leaf(random, { values }, plan) {
  const value = random.pick(values);
  if (random.chance(plan.references)) return reference(random, value, plan);
  return typeof value === "object" && random.chance(plan.asText) ? JSON.stringify(value) : value;
}

const union = (random, { members }, plan) =>
  dataFor(random, random.pick(members), { ...plan, isFull: plan.isFull || random.chance(0.6) });

const KINDS = { leaf, group, variant, list, map, union };

function dataFor(random, node, plan) {
  if (random.chance(plan.noise)) return random.pick(ODD_VALUES);
  if (!plan.isDefault && random.chance(node.mayBeAbsent ? 0.1 : plan.isFull ? 0.005 : 0.03 + plan.slips / 4))
    return null;
  if (node.mayBeAbsent && random.chance(plan.noise)) return "";
  const data = KINDS[node.kind](random, node, plan);
  return typeof data === "string" && node.kind !== "leaf" && random.chance(plan.references)
    ? reference(random, data, plan)
    : data;
}

/** A default that the type nearly always takes. */
export function defaultFor(random, node) {
  const plan = {
    isDefault: true,
    isFull: true,
    noise: random.chance(0.02) ? 0.3 : 0,
    slips: 0,
    entries: ["main", "eu", "password"],
    asText: 0.15,
    references: 0,
    top: {},
  };
  const data = dataFor(random, node, plan);
  return node.text.startsWith("t.map") && isObject(data) ? new Code(`new Map(${inline(Object.entries(data))})`) : data;
}

/** What one source holds for a schema, as nested data. */
export function randomData(random, schema, plan) {
  const top = {};
  const data = dataFor(random, schema, { ...plan, top });
  if (random.chance(plan.noise * 2)) Object.assign(top, Object.fromEntries([random.pick(STRAYS)]));
  return typeof data === "object" ? { ...top, ...data } : { ...top, ...(random.chance(0.5) && { "": data }) };
}
