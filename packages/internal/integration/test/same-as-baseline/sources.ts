import { Code, fileText, inline, literal, optionsArgument } from "./code.ts";
import { textOf } from "./data.ts";
import {
  enriched,
  flat,
  flatText,
  jsonLines,
  kebab,
  reshaped,
  respelt,
  snake,
  tomlLines,
  yamlLines,
} from "./notations.ts";
import { FAILURE_KINDS, SPELLINGS } from "./third-party.ts";
import { FIELDS, ODD_VALUES } from "./vocabulary.ts";

// Each of these gives the text of one source that holds `data`.

function memory(random, data, { slips }) {
  const rich = enriched(random, data, random.pick([0, 0, 0.15]));
  const values = random.chance(0.5) ? Object.fromEntries(flat(random, rich, { whole: 0.15, slips })) : rich;
  return `new InMemoryParameterSource(${literal(values)})`;
}

const stub = (random) => `new StubParameterSource(${inline(random.pick(ODD_VALUES))})`;

function variablesOf(random, data, { prefix, separator = "_" }, slips) {
  const nameOf = (key) => {
    if (random.chance(0.04)) return key;
    const name = snake(key).replaceAll("]", "").replace(/[.[]/g, separator);
    if (random.chance(slips / 3))
      return name.toUpperCase().replace(/[A-Z]{2,}$/, (word) => word[0] + word.slice(1).toLowerCase());
    return random.chance(slips / 4) ? name.replace(/[a-z]/, (letter) => letter.toUpperCase()) : name.toUpperCase();
  };
  const pairs = flatText(random, data, { whole: slips / 2, slips });
  return pairs.map(([key, value]) => [(prefix ? `${prefix}_` : "") + nameOf(key), value]);
}

const naming = (random) =>
  random.options({ prefix: [0.6, "APP"], separator: [0.2, "__"], emptyAsMissing: [0.15, true], files: [0.15, true] });

function env(random, data, { name, slips, keys }) {
  const options = naming(random);
  const pairs = variablesOf(random, data, options, slips).map(([variable, value], index) =>
    options.files && random.chance(0.3)
      ? [`${variable}_FILE`, new Code(`file("${name}${index}", ${inline(value)})`)]
      : [variable, value],
  );
  if (random.chance(options.prefix ? 0.2 : 0.7))
    pairs.unshift(["PATH", "/bin"], ["HOME", "/root"], ["USER", "me"], ["DB_OTHER", "1"]);
  if (random.chance(0.1)) {
    options.names = { [random.pick(keys) || "db"]: random.pick(["OWN", ["OWN", "OWN_TOO"]]) };
    if (random.chance(0.6)) pairs.push(["OWN", "1"]);
  }
  return `new EnvParameterSource({ ...${inline(options)}, env: ${literal(Object.fromEntries(pairs))} })`;
}

function dotenvLines(random, data, options, slips) {
  const quoted = (value) => (/^[\w.,:/]*$/.test(value) || random.chance(slips) ? value : `'${value}'`);
  const pairs = variablesOf(random, data, options, slips).filter(([variable]) => /^[a-z][\w.]*$/i.test(variable));
  return pairs.map(([variable, value]) => `${variable}=${quoted(value)}`);
}

function dotenv(random, data, { name, slips }) {
  const options = naming(random);
  const text = fileText(dotenvLines(random, data, options, slips));
  return `EnvParameterSource.fromFile(file("${name}.env", ${text})${optionsArgument(options)})`;
}

function args(random, data, { noise, slips }) {
  const nameOf = random.pick([(key) => key, kebab, (key) => kebab(key).replaceAll(".", "-")]);
  const argv = flat(random, data, { whole: random.pick([0, 0.5, 0.9]), slips }).flatMap(([key, value]) => {
    const option = (each) => `--${nameOf(key)}=${textOf(each)}`;
    if (value === null || !key) return [];
    if (typeof value === "boolean" || random.chance(noise / 2))
      return `--${value === false ? "no-" : ""}${nameOf(key)}`;
    if (typeof value !== "object") return random.chance(noise) ? [option("a"), option(value)] : option(value);
    // A collection as the repeats of one option.
    if (random.chance(slips)) return [option(value), option("[1]")];
    if (Array.isArray(value)) return value.map(option);
    return Object.entries(value).map(([entry, part]) =>
      option(typeof part === "object" ? { [entry]: part } : `${entry}=${part}`),
    );
  });
  return `new ArgsParameterSource({ argv: ${literal(argv)} })`;
}

function properties(random, data, { noise, slips }) {
  const options = random.options({ relaxed: [0.5, random.chance(0.7)] });
  const spellings = options.relaxed ? 0.3 : noise;
  const pairs = flatText(random, data, { whole: slips / 2, slips });
  const lines = pairs.map(([key, value]) => `${random.chance(spellings) ? respelt(random, key) : key}=${value}`);
  return `PropertiesParameterSource.fromString(${fileText(lines)}${optionsArgument(options)})`;
}

const tree =
  (className, extension, linesOf) =>
  (random, data, { name, noise, slips }) => {
    const options = random.options({ relaxed: [0.15, false] });
    const style = {
      dots: random.pick([0, 0.2, 0.5]),
      spellings: options.relaxed === false ? 0 : random.pick([0, 0.3]),
      slips,
    };
    const text = fileText(linesOf(random, reshaped(random, data, style), noise));
    return random.chance(0.15)
      ? `new ${className}(file("${name}.${extension}", ${text})${optionsArgument(options)})`
      : `${className}.fromString(${text}${optionsArgument(options)})`;
  };

const yaml = tree("YamlParameterSource", "yaml", yamlLines);
const toml = tree("TomlParameterSource", "toml", (_random, data) => tomlLines(data));
const json = tree("JsonParameterSource", "json", (random, data) =>
  jsonLines({ ...random.options({ $schema: [0.3, "./schema.json"] }), ...data }),
);

/** Shares the data out among the variables, a .env file and a YAML file. */
function layered(random, data, { name, noise, slips }) {
  const options = { prefix: "APP" };
  const parts = [{}, {}, {}];
  for (const [key, value] of Object.entries(data)) for (const part of random.some(1, 2, parts)) part[key] = value;
  const files = {
    ".env": new Code(fileText(dotenvLines(random, parts[0], options, slips))),
    "config/default.yaml": new Code(fileText(yamlLines(random, parts[1], noise))),
  };
  const variables = Object.fromEntries(variablesOf(random, parts[2], options, slips));
  const dir = `folder("${name}", ${literal(files)}) + "/config"`;
  return `layered({ prefix: "APP", formats: [YamlParameterSource], dir: ${dir}, env: ${literal(variables)} })`;
}

function directory(random, data, { name, slips }) {
  const pairs = flatText(random, data, { brackets: 0, slips }).filter(([key]) => /^\w[\w.-]*$/.test(key));
  return `new DirectoryParameterSource(folder("${name}", ${literal(Object.fromEntries(pairs.slice(0, 12)))}))`;
}

const outsider =
  (isRemote) =>
  (random, data, { name, noise, slips }) => {
    const takesObjects = random.chance(0.5);
    const spelling = random.pick(Object.keys(SPELLINGS));
    const traits = {
      lookup: takesObjects ? "getOptionalObject" : "getOptionalString",
      ...random.options({
        mode: [Number(isRemote), random.pick(["async", "batched"])],
        spelling: [0.5, spelling],
        lines: [0.2, true],
        keyStyle: [0.4, { upper: "variable", dashes: "variable", relaxed: "relaxed" }[spelling]],
        keys: [isRemote ? 0.2 : 0.5, random.pick([true, "frozen"])],
        keysBeneath: [isRemote ? 0.6 : 0.15, true],
        readWhole: [isRemote ? 0.15 : 0, true],
        notesOn: [0.2, true],
        storeWarnings: [0.05, true],
        getOptionalInteger: [0.2, true],
      }),
    };
    if (random.chance(noise * 2))
      Object.assign(traits, {
        failure: random.pick(FAILURE_KINDS),
        failsAt: random.pick(["", random.pick(Object.keys(data)) ?? random.pick(FIELDS)]),
      });
    const pairs = takesObjects
      ? flat(random, enriched(random, data, random.pick([0, 0.15])), { whole: 0.2, slips })
      : flatText(random, data, { slips });
    return `thirdParty("${name}", ${inline(traits)}, ${literal(Object.fromEntries(pairs))})`;
  };

/** It can tell only what it is asked for by name. */
const bare = (random, data, { name }) =>
  `thirdParty("${name}", { lookup: "getOptionalString" }, ${literal(Object.fromEntries(flatText(random, data, { slips: 0 })))})`;

/** Each kind with its weight, and the chance that it has a collection as one text. */
const KINDS = [
  [memory, 10, 0.15],
  [stub, 1, 0],
  [env, 14, 0.4],
  [dotenv, 3, 0.35],
  [args, 8, 0.15],
  [properties, 8, 0.25],
  [yaml, 14, 0.1],
  [json, 6, 0.1],
  [toml, 2, 0.1],
  [layered, 1, 0.2],
  [directory, 1, 0.4],
  [bare, 4, 0.1],
  [outsider(false), 8, 0.4],
  [outsider(true), 12, 0.3],
].flatMap(([write, weight, asText]) => Array(weight).fill({ write, asText }));

export const randomKind = (random) => random.pick(random.narrowed(KINDS, 3));
