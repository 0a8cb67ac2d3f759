import { delimiter } from "node:path";
import { type Tree, variableOf, variablesOf, yamlOf } from "./data.ts";
import { type Kind, kindAt, literal } from "./kinds.ts";
import { type Contest, measure, type Program } from "./measure.ts";
import { comparison, type Table } from "./table.ts";

type Format = "yaml" | "json";

const GROUPS = (
  "http database cache queue mail search storage session logging metrics " +
  "tracing billing uploads webhooks scheduler rateLimit featureFlags geoLookup imageProxy audit"
).split(" ");

/** In the order of the kinds: text, integer, boolean, port, choice. */
const FIELDS = (
  "host poolSize enabled port mode " +
  "displayName maxRetries verifyPeer adminPort startupMode " +
  "region batchSize compress healthPort fallbackMode"
).split(" ");

/** Each layer sets the fields that pass its test: all 300 keys, then 60 of them, then 20. */
const LAYERS: readonly ((group: number, field: number) => boolean)[] = [
  () => true,
  (group, field) => (group + field) % 5 === 0,
  (group, field) => field === (group * 2) % 15,
];

/** The keys of one layer, each with what `value` gives for it. */
function layer(
  index: number,
  value = (kind: Kind, _key: string): Tree[string] => kind.values[index] ?? "",
): Record<string, Tree> {
  const groups = GROUPS.map((group, groupAt) => {
    const fields = FIELDS.flatMap((field, at) =>
      LAYERS[index]?.(groupAt, at) ? [[field, value(kindAt(at), `${group}.${field}`)]] : [],
    );
    return [group, Object.fromEntries(fields)];
  });
  return Object.fromEntries(groups);
}

const [DEFAULTS, PRODUCTION, VARIABLES] = [layer(0), layer(1), layer(2)];

/** One more group, with collections. Scalars alone would flatter us: they leave much of the library unused. */
const ROUTING = {
  defaults: {
    origins: ["a.example", "b.example"],
    limits: { free: 10, team: 100 },
    upstreams: [{ host: "a.internal", weight: 1 }],
  },
  production: { upstreams: ["b.internal", "c.internal"].map((host) => ({ host, weight: 2 })) },
  ours: "{ origins: t.list(t.string()), limits: t.record(t.integer()), upstreams: t.list({ host: t.string(), weight: t.integer() }) }",
  convict:
    "{ origins: { format: Array, default: null }, limits: { format: Object, default: null }, upstreams: { format: Array, default: null } }",
  zod: "z.object({ origins: z.array(z.string()), limits: z.record(z.string(), z.int()), upstreams: z.array(z.object({ host: z.string(), weight: z.int() })) })",
};

function schema(
  field: (kind: Kind, key: string) => string,
  routing: string | undefined,
  group = (fields: string) => fields,
): string {
  const groupOf = (name: string): string => group(literal(FIELDS, (each, at) => field(kindAt(at), `${name}.${each}`)));
  return literal(routing ? [...GROUPS, "routing"] : GROUPS, (name) => (name === "routing" && routing) || groupOf(name));
}

/** The source of an object with the variables that are set, for those who read none by themselves. */
const BY_HAND = literal(GROUPS, (group) =>
  literal(Object.keys(VARIABLES[group] ?? {}), (field) => {
    const [text, type] = [`process.env.${variableOf(`${group}.${field}`)}`, typeof VARIABLES[group]?.[field]];
    return type === "number" ? `Number(${text})` : type === "boolean" ? `${text} === "true"` : text;
  }),
);

/** node-config's list of variables. It names only those that are set, which is the least that it can be given. */
const MAPPING = layer(2, ({ values: [value] }, key) =>
  typeof value === "string" ? variableOf(key) : { __name: variableOf(key), __format: typeof value },
);

function programs(format: Format, routing: typeof ROUTING | undefined): Record<string, Program> {
  const isYaml = format === "yaml";
  const adapter = isYaml ? "YamlParameterSource" : "JsonParameterSource";
  const parser: Program["modules"] = isYaml ? { "{ load }": "js-yaml" } : {};
  const zod = `z.object(${schema(
    (kind) => kind.zod,
    routing?.zod,
    (fields) => `z.object(${fields})`,
  )})`;
  return {
    ours: {
      modules: {
        "{ t }": "@parameter-source/core",
        "{ layered }": "@parameter-source/layered",
        [`{ ${adapter} }`]: `@parameter-source/${format}`,
      },
      work: `layered({ prefix: "APP", formats: [${adapter}] }).load(${schema((kind) => kind.ours, routing?.ours)})`,
    },
    [isYaml ? "convict with js-yaml" : "convict"]: {
      modules: { convict: "convict", ...parser },
      setup: isYaml ? 'convict.addParser({ extension: "yaml", parse: load });' : "",
      work: `convict(${schema((kind, key) => `{ format: ${kind.convict}, default: null, env: "${variableOf(key)}" }`, routing?.convict)})
        .loadFile(["config/default.${format}", \`config/\${process.env.NODE_ENV}.${format}\`]).validate().getProperties()`,
    },
    "node-config, with no checks": { modules: { config: "config" }, work: "config.util.toObject()" },
    "node-config with zod": {
      modules: { config: "config", "{ z }": "zod" },
      work: `${zod}.parse(config.util.toObject())`,
    },
    "c12 with zod": {
      modules: { "{ loadConfig }": "c12", "{ z }": "zod" },
      // Its own merger would join the lists of two layers.
      setup: `const isMap = (value) => value?.constructor === Object;
        const merger = (...layers) => layers.filter(isMap).reduce((top, under) =>
          Object.fromEntries(Object.entries({ ...under, ...top }).map(([name, value]) => [name, isMap(value) ? merger(value, under[name]) : value])));
        const read = async (name, layers) =>
        (await loadConfig({ cwd: "config", configFile: \`\${name}.${format}\`, rcFile: false, ...layers })).config;`,
      work: `read("default")
        .then((defaults) => read(process.env.NODE_ENV, { defaults, overrides: ${BY_HAND}${routing ? ", merger" : ""} }))
        .then(${zod}.parse)`,
    },
    [`${isYaml ? "js-yaml" : "JSON.parse"} alone, with no checks`]: {
      modules: parser,
      setup: `const read = (name) =>
          ${isYaml ? "load" : "JSON.parse"}(process.getBuiltinModule("node:fs").readFileSync(\`config/\${name}.${format}\`, "utf8"));
        function merge(config, ...layers) {
          for (const layer of layers) for (const group in layer) Object.assign(config[group], layer[group]);
          return config;
        }`,
      work: `merge(read("default"), read(process.env.NODE_ENV), ${BY_HAND})`,
    },
  };
}

function contestOf(format: Format, routing?: typeof ROUTING): Contest {
  const textOf = (tree: Tree): string => (format === "yaml" ? yamlOf(tree) : JSON.stringify(tree, null, 2));
  const defaults = { ...DEFAULTS, ...(routing && { routing: routing.defaults }) };
  const production: Record<string, Tree> = { ...PRODUCTION, ...(routing && { routing: routing.production }) };
  return {
    name: `layered-${format}${routing ? "-collections" : ""}`,
    programs: programs(format, routing),
    files: {
      [`config/default.${format}`]: textOf(defaults),
      [`config/production.${format}`]: textOf(production),
      // In `config`, we would warn that it is not read.
      "mapping/custom-environment-variables.json": JSON.stringify(MAPPING),
    },
    variables: { NODE_ENV: "production", NODE_CONFIG_DIR: `config${delimiter}mapping`, ...variablesOf(VARIABLES) },
    expected: Object.fromEntries(
      Object.entries(defaults).map(([name, group]) => [name, { ...group, ...production[name], ...VARIABLES[name] }]),
    ),
  };
}

export async function layered(format: Format): Promise<Table> {
  return comparison(`300 keys in layers of ${format.toUpperCase()}`, {
    "`import`": (await measure(contestOf(format), { rounds: 21 })).fresh,
    "`require`": (await measure(contestOf(format), { rounds: 11, loader: "require" })).fresh,
    "With collections": (await measure(contestOf(format, ROUTING), { rounds: 21 })).fresh,
    Bundled: (await measure(contestOf(format), { rounds: 11, loader: "bundle" })).fresh,
    "Compile cache": (await measure(contestOf(format), { rounds: 11, cachesCode: true })).fresh,
  });
}
