import { block, inline, member, optionsArgument } from "./code.ts";
import { defaultFor } from "./data.ts";
import { BRANCHES, FIELDS, LEAVES, MAP_KEYS, MISUSES, NEIGHBOURS, OTHER_KEYS, TAGS } from "./vocabulary.ts";

// A node is the `text` of a type, with what it takes to make data for that type.

const textOfFields = (fields) =>
  block(
    "{",
    fields.map(([name, node]) => member(name, node.text)),
    "}",
  );

function leaf(random) {
  const [text, values] = random.pick(random.narrowed(LEAVES, 4));
  return { kind: "leaf", text, values, mayBeAbsent: text.endsWith(".optional()") };
}

function group(random, depth, pool = random.narrowed(FIELDS, 6)) {
  const names = random.some(1, depth >= 3 ? 4 : 3, pool);
  if (random.chance(0.15)) names.push(names[0] + random.pick(NEIGHBOURS));
  const fields = names.map((name) => [name, keyed(random, randomType(random, depth - 1))]);
  const options = random.options({ format: [0.15, "json"] });
  const isPlain = !options.format && random.chance(0.55);
  const text = isPlain ? textOfFields(fields) : `t.group(${textOfFields(fields)}${optionsArgument(options)})`;
  return { kind: "group", text, fields, options, isPlain, holdsGroup: true };
}

function variant(random, depth) {
  const tag = random.pick(TAGS);
  // One branch may have a collection where another has a field beneath it.
  const pool = random.chance(0.5) ? ["limits", "limits", "limits.main", "limitsMain", "limits.eu"] : undefined;
  const branches = random.some(2, 3, BRANCHES).map((name) => {
    if (random.chance(0.1)) return [name, { kind: "group", text: "{}", fields: [], options: {} }];
    return [
      name,
      (depth > 1 && random.chance(0.1) ? variant : group)(
        random,
        random.between(depth - 1, depth + (pool && depth < 2 ? 1 : 0)),
        pool,
      ),
    ];
  });
  const options = random.options({ default: [0.35, branches[0][0]] });
  const text = `t.variant("${tag}", ${textOfFields(branches)}${optionsArgument(options)})`;
  return { kind: "variant", text, tag, branches, options, holdsGroup: true };
}

const notation = (random) => random.options({ separator: [0.1, ";"], format: [0.1, "json"], sorted: [0.3, true] });

function list(random, depth) {
  const [item, options] = [randomType(random, depth - 1), notation(random)];
  const text = `t.${random.chance(0.15) ? "set" : "list"}(${item.text}${optionsArgument(options)})`;
  return { kind: "list", text, item, options, holdsGroup: item.holdsGroup };
}

function map(random, depth) {
  const item = randomType(random, depth - 1);
  const options = { ...notation(random), ...random.options({ merge: [0.4, random.chance(0.5)] }) };
  const [key, names] = random.chance(0.2) ? random.pick(MAP_KEYS) : [];
  const text = `${key ? `t.map(${key}, ` : "t.record("}${item.text}${optionsArgument(options)})`;
  return { kind: "map", text, item, names, options, holdsGroup: item.holdsGroup };
}

function union(random, depth) {
  const members = random.times(1, 2, () => leaf(random));
  const tree = random.chance(0.75) && random.pick([group, group, list, list, map, map, variant])(random, depth);
  if (tree) members.splice(random.between(0, members.length), 0, modified(random, tree, 0.3));
  const texts = members.map(({ text }) => text);
  return { kind: "union", text: block("t.union([", texts, "])"), members, holdsGroup: tree.holdsGroup };
}

const KINDS = { leaf, group, variant, list, map, union };

const TREES = [group, group, group, list, list, map, map, map, map, variant, union, union];

const withCall = (node, call, facts) => ({ ...node, ...facts, text: `${node.text}.${call}` });

/** Adds the modifiers of a value. `rate` scales how often. */
function modified(random, plain, rate = 1) {
  let node = plain;
  const add = (share, call, facts) => {
    if (!node.isPlain && random.chance(share * rate)) node = withCall(node, call(), facts);
  };
  add(0.2, () => "optional()", { mayBeAbsent: true });
  // A default that its own fields refuse throws at once, and leaves nothing else to compare.
  add(/fail|never right/.test(plain.text) ? 0.02 : 0.2, () => `default(${inline(defaultFor(random, plain))})`, {
    mayBeAbsent: true,
  });
  add(0.05, () => "transform((value) => ({ wrapped: value }))");
  add(plain.holdsGroup ? 0.04 : 0.005, () => "transform(fail)");
  add(0.04, () => 'check((value) => value !== undefined, "is lost")');
  add(plain.holdsGroup ? 0.04 : 0.01, () => 'check(() => false, "is never right")');
  add(0.08, () => "secret()");
  add(0.04, () => "visible()");
  add(0.05, () => 'describe("What it is for.")');
  return node;
}

/** Adds the modifiers that move a field. */
function keyed(random, field) {
  if (field.isPlain) return field;
  let node = field;
  const place = (more) => ({ key: random.pick(OTHER_KEYS), ...random.options({ absolute: [0.3, true], ...more }) });
  const call = (method, { key, ...options }) => `${method}("${key}"${optionsArgument(options)})`;
  if (random.chance(0.08)) {
    const own = place();
    node = withCall(node, call("key", own), { own });
  }
  while (random.chance(0.12)) {
    const alias = place({ deprecated: [0.5, true] });
    node = withCall(node, call("alias", alias), { aliases: [...(node.aliases ?? []), alias] });
  }
  return node;
}

export function randomType(random, depth) {
  const isLeaf = random.chance(depth > 1 ? 0.3 : 0.45);
  // Even at the bottom, a collection may hold groups of leaves.
  if (depth <= 0 || isLeaf) return modified(random, (depth === 0 && random.chance(0.35) ? group : leaf)(random, depth));
  return modified(random, random.pick(random.narrowed(TREES, 3))(random, depth));
}

/** More keys than a report has room or advice for. */
function wide(random) {
  const fields = random.times(55, 70, (index) => [
    random.pick(FIELDS) + random.pick(["", "Of"]) + index,
    modified(random, leaf(random)),
  ]);
  return { kind: "group", text: textOfFields(fields), fields, options: {}, holdsGroup: true };
}

/** One collection or choice and little else, so that what the sources do to it decides the result. */
export function smallSchema(random) {
  const name = random.pick(["limits", "db", "logging", "secrets", "path", "user"]);
  const tree = random.pick([map, map, map, map, list, list, variant, union])(random, random.pick([0, 1, 1, 2]));
  const fields = [[name, keyed(random, modified(random, tree))]];
  if (random.chance(0.3)) fields.push([name + random.pick(NEIGHBOURS), randomType(random, 1)]);
  return { kind: "group", text: textOfFields(fields), fields, options: {}, holdsGroup: true };
}

export function randomSchema(random) {
  if (random.chance(0.01)) return wide(random);
  if (random.chance(0.025)) return { kind: "leaf", text: random.pick(MISUSES), values: [{ a: 1 }], isMisuse: true };
  const kind = random.weighted({ group: 40, map: 3, variant: 3, list: 1, union: 1 });
  return modified(random, KINDS[kind](random, random.pick([1, 2, 2, 3, 3, 3, 4])), 0.5);
}

/** Keys that the schema may have, each with its node. */
export function keysOf(node, key = "") {
  const at = (name) => (key ? `${key}.${name}` : name);
  const beneath = {
    leaf: () => [],
    group: () =>
      node.fields.flatMap(([name, field]) =>
        keysOf(field, field.own?.absolute ? field.own.key : at(field.own?.key ?? name)),
      ),
    variant: () => node.branches.flatMap(([, branch]) => keysOf(branch, key)),
    union: () => node.members.flatMap((each) => keysOf(each, key)),
    list: () => keysOf(node.item, `${key}[0]`),
    map: () => keysOf(node.item, at("main")),
  };
  return [{ key, node }, ...beneath[node.kind]()];
}
