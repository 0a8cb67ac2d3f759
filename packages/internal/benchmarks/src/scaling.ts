import { flattened, linesOf, numbered, type Tree, variablesOf, yamlOf } from "./data.ts";
import { type Contest, measure, type Program } from "./measure.ts";
import { duration, type Table } from "./table.ts";

const BARE = "a bare loop";
const FILE = 'const read = (name) => process.getBuiltinModule("node:fs").readFileSync(name, "utf8");';

/** Ten times the work, for each program beside the bare loop. */
async function growth(work: string, contestOf: (size: number) => Contest, least = 2000): Promise<Table> {
  // Both sizes do as much work in all. A small one that was still being optimised would hide the growth.
  const at = (size: number) => measure(contestOf(size), { rounds: 3, repeatFor: 150, calls: (least * 20) / size });
  const [small, large] = [await at(least), await at(least * 10)];
  const factorOf = (name: string): number => Number(large.repeated[name]) / Number(small.repeated[name]);
  const rows = Object.keys(small.first).map((name) => [
    name,
    ...[small.first, large.first, small.repeated, large.repeated].map((times) => duration(Number(times[name]))),
    factorOf(name).toFixed(1),
    name === BARE ? "" : (factorOf(name) / factorOf(BARE)).toFixed(2),
  ]);
  const headings = ["First", "Repeated"].flatMap((call) =>
    [least, least * 10].map((size) => `${call}, ${size.toLocaleString("en")}`),
  );
  return [[work, ...headings, "Growth", "Ratio"], ...rows];
}

/** One tree from each kind of source. `schema` is source code, in which `names` are the tree's top-level keys. */
function fromEach(name: string, tree: Tree, schema: string): Contest {
  const ours = (adapter: string, module: string, argument: string, setup = ""): Program => ({
    modules: { "{ t }": "@parameter-source/core", [`{ ${adapter} }`]: `@parameter-source/${module}` },
    setup: `${FILE}\nconst names = JSON.parse(read("names.json")), schema = ${schema};\n${setup}`,
    work: `new ${adapter}(${argument}).load(schema)`,
  });
  return {
    name,
    expected: tree,
    files: {
      "names.json": JSON.stringify(Object.keys(tree)),
      "tree.properties": linesOf(flattened(tree)),
      "tree.yaml": yamlOf(tree),
      "variables.json": JSON.stringify(variablesOf(tree)),
    },
    programs: {
      "from .properties": ours("PropertiesParameterSource", "properties", '"tree.properties"'),
      "from YAML": ours("YamlParameterSource", "yaml", '"tree.yaml"'),
      // No system gives a process so many real ones.
      "from variables": ours(
        "EnvParameterSource",
        "env",
        '{ prefix: "APP", env }',
        'const env = JSON.parse(read("variables.json"));',
      ),
      [BARE]: {
        modules: {},
        setup: `${FILE}
          function build(lines) {
            const tree = {};
            for (const line of lines) {
              const [key, text] = line.split("="), path = key.split(".");
              let parent = tree;
              for (let at = 1; at < path.length; at++) parent = parent[path[at - 1]] ??= path[at] === "0" ? [] : {};
              parent[path.at(-1)] = Number(text);
            }
            return tree;
          }`,
        work: 'build(read("tree.properties").trimEnd().split("\\n"))',
      },
    },
  };
}

const GROUP = 'Object.fromEntries(Array.from({ length: 20 }, (_, index) => ["key" + index, t.integer()]))';
const GROUPS = `names.map((name) => [name, ${GROUP}])`;

function groups(keys: number): Tree {
  return numbered(keys / 20, (group) => [`group${group}`, numbered(20, (index) => [`key${index}`, group + index])]);
}

export function keys(): Promise<Table> {
  return growth("Keys, in groups of 20", (size) =>
    fromEach(`keys-${size}`, groups(size), `Object.fromEntries(${GROUPS})`),
  );
}

export function entries(): Promise<Table> {
  return growth("Entries of a map of groups", (size) => {
    const pools = numbered(size, (index) => [`pool${index}`, { size: index }]);
    return fromEach(`entries-${size}`, { pools }, "{ pools: t.record({ size: t.integer() }) }");
  });
}

export function items(): Promise<Table> {
  return growth("Items of a list of groups", (size) => {
    const pools = Array.from({ length: size }, (_, index) => ({ size: index }));
    return fromEach(`items-${size}`, { pools }, "{ pools: t.list({ size: t.integer() }) }");
  });
}

export function absentRecords(): Promise<Table> {
  return growth("Keys, and a tenth as many absent maps", (size) => {
    const absent = `Array.from({ length: ${size / 10} }, (_, index) => ["absent" + index, t.record(t.string()).optional()])`;
    return fromEach(`absent-${size}`, groups(size), `Object.fromEntries([...${GROUPS}, ...${absent}])`);
  });
}

/** Unread keys beside defaults. They have the same lengths and no digits, or the search would tell them apart at once. */
export function unreadKeys(): Promise<Table> {
  const word = (index: number): string =>
    String(index + 1000).replace(/\d/g, (digit) => "bcdfghjklm".charAt(Number(digit)));
  const contestOf = (size: number): Contest => {
    const section = (head: string, tail: string, value: number): Tree =>
      numbered(size / 20, (group) => [head + word(group), numbered(20, (index) => [tail + word(index), value])]);
    const expected = section("ours", "size", 1);
    const contest = fromEach(`unread-${size}`, section("them", "rate", 2), "");
    const schema = `Object.fromEntries(Object.entries(JSON.parse(read("expected.json"))).map(([name, group]) =>
      [name, Object.fromEntries(Object.keys(group).map((key) => [key, t.integer().default(1)]))]))`;
    const { programs } = fromEach("", {}, schema);
    const bare = programs[BARE] as Program;
    return {
      ...contest,
      expected,
      files: { ...contest.files, "expected.json": JSON.stringify(expected) },
      programs: { ...programs, [BARE]: { ...bare, work: `(${bare.work}, JSON.parse(read("expected.json")))` } },
    };
  };
  return growth("Unread keys, and as many defaults", contestOf, 1000);
}

export function layers(): Promise<Table> {
  const wanted = numbered(20, (index) => [`key${index}`, index]);
  const contestOf = (size: number): Contest => {
    const setup = `const layers = Array.from({ length: ${size - 1} }, (_, index) => ({ ["other" + index]: index }));
      layers.push(${JSON.stringify(wanted)});`;
    return {
      name: `layers-${size}`,
      expected: wanted,
      programs: {
        "from memory": {
          modules: { "{ t }": "@parameter-source/core", "{ InMemoryParameterSource }": "@parameter-source/memory" },
          setup: `${setup}\nconst schema = ${GROUP};`,
          work: "layers.map((layer) => new InMemoryParameterSource(layer)).reduce((chain, next) => chain.withFallback(next)).load(schema)",
        },
        [BARE]: {
          modules: {},
          setup: `${setup}
            const keys = Object.keys(layers.at(-1));
            const build = (maps) => Object.fromEntries(keys.map((key) => [key, maps.find((map) => map.has(key)).get(key)]));`,
          work: "build(layers.map((layer) => new Map(Object.entries(layer))))",
        },
      },
    };
  };
  return growth("Layers, with 20 keys in the last", contestOf, 200);
}
