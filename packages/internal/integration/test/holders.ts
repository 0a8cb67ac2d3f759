import { AsyncParameterSource, ParameterSource } from "@parameter-source/core";
import { EnvParameterSource } from "@parameter-source/env";
import { InMemoryParameterSource } from "@parameter-source/memory";
import { PropertiesParameterSource } from "@parameter-source/properties";
import { expect } from "vitest";

/** An adapter of one method, as it was written before there were trees. It records the keys of each round. */
export class OneMethod extends AsyncParameterSource {
  name = "remote";
  rounds = [];
  #round = null;

  constructor(values = {}) {
    super();
    this.values = new Map(Object.entries(values));
  }

  async ask(what) {
    this.#round ??= new Promise((resolve) => {
      this.rounds.push([]);
      setImmediate(() => {
        this.#round = null;
        resolve();
      });
    });
    this.rounds.at(-1).push(what);
    await this.#round;
  }

  async getOptionalObject(key) {
    await this.ask(key);
    if (this.values.get(key) instanceof Error) throw this.values.get(key);
    return this.values.get(key);
  }
}

export class Listing extends OneMethod {
  async keysBeneath(key) {
    await this.ask(`${key}.*`);
    return [...this.values.keys()].filter((each) => !key || each.startsWith(`${key}.`) || each.startsWith(`${key}[`));
  }
}

export class LocalOneMethod extends ParameterSource {
  constructor(values) {
    super();
    this.values = new Map(Object.entries(values));
  }

  getOptionalObject(key) {
    return this.values.get(key);
  }
}

export const memory = (values) => new InMemoryParameterSource(values);
export const properties = (...lines) => PropertiesParameterSource.fromString(lines.join("\n"));
export const env = (variables, options) => new EnvParameterSource({ env: variables, ...options });
export const app = (variables, options) => env(variables, { prefix: "APP", ...options });
export const chain = (...sources) => sources.reduce((first, second) => first.withFallback(second));

/** The leaves of a tree by their keys, like `upstreams[0].url`. */
export function flatten(tree, head = "") {
  if (typeof tree !== "object") return [[head, String(tree)]];
  return Object.entries(tree).flatMap(([name, part]) =>
    flatten(part, Array.isArray(tree) ? `${head}[${name}]` : head ? `${head}.${name}` : name),
  );
}

const variableOf = (key) =>
  `APP_${key.replace(/[A-Z]/g, "_$&").replace(/[.[]/g, "_").replaceAll("]", "").toUpperCase()}`;

/** The ways to make a source that holds a tree, and lists its keys. */
export const LISTING = {
  memory,
  properties: (tree) => properties(...flatten(tree).map((pair) => pair.join("="))),
  environment: (tree) => app(Object.fromEntries(flatten(tree).map(([key, value]) => [variableOf(key), value]))),
};

/** A one-method adapter cannot list, so it holds a list as one value. */
function withWholeLists(tree, head = "") {
  if (Array.isArray(tree)) return [[head, typeof tree[0] === "object" ? JSON.stringify(tree) : tree.join()]];
  if (typeof tree !== "object") return [[head, String(tree)]];
  return Object.entries(tree).flatMap(([name, part]) => withWholeLists(part, head ? `${head}.${name}` : name));
}

export const HOLDERS = { ...LISTING, remote: (tree) => new OneMethod(Object.fromEntries(withWholeLists(tree))) };

export const pairsOf = (first, second = first) =>
  Object.entries(first).flatMap(([upper, over]) =>
    Object.entries(second).map(([lower, under]) => ({
      name: `${upper} over ${lower}`,
      layers: (top, bottom) => over(top).withFallback(under(bottom)),
    })),
  );

/** The configuration, or the errors, and the warnings. */
export async function outcome(source, schema, options) {
  const warnings = [];
  try {
    return { config: await source.load(schema, { ...options, onWarning: (each) => warnings.push(each) }), warnings };
  } catch (error) {
    if (!error.errors) throw error;
    return { errors: error.errors, message: error.message, warnings };
  }
}

/** Loads what must be a correct configuration: strict mode passes, and there is no warning. */
export async function loaded(source, schema) {
  const { config, ...rest } = await outcome(source, schema);
  expect(rest).toEqual({ warnings: [] });
  expect((await outcome(source, schema, { strict: true })).message).toBeUndefined();
  return config;
}

export const problems = async (source, schema, options) =>
  (await outcome(source, schema, options)).errors?.map(({ code, key }) => `${code} ${key}`);

export const messages = async (source, schema, options) =>
  (await outcome(source, schema, options)).errors?.map(({ message }) => message);
