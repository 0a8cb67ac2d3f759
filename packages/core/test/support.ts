import { inspect } from "node:util";
import { AsyncParameterSource, ParameterSource, setLogger } from "../src/index.ts";

/** An object store that records what it is asked. A stored Error is thrown. */
export class Store extends ParameterSource {
  asked = [];

  constructor(values = {}, name = "store") {
    super();
    this.values = new Map(Object.entries(values));
    this.name = name;
  }

  getOptionalObject(key) {
    this.asked.push(key);
    const value = this.values.get(key);
    if (value instanceof Error) throw value;
    return value;
  }

  keys() {
    return this.values.keys();
  }
}

/** A store with one key on each line. */
export class FileStore extends Store {
  locate(key) {
    const line = [...this.values.keys()].indexOf(key) + 1;
    return { spelling: key, file: this.name, ...(line && { line }) };
  }
}

export class Remote extends AsyncParameterSource {
  name = "remote";

  constructor(values = {}) {
    super();
    this.store = new Store(values);
  }

  async getOptionalObject(key) {
    return this.store.getOptionalObject(key);
  }
}

export const read = (type, value) => new Store({ setting: value }).get("setting", type);

export function errorOf(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error("expected an error, but there was none");
}

export const everythingIn = (value) =>
  [String(value), value?.stack, JSON.stringify(value), inspect(value, { depth: 20, showHidden: true })].join("\n");

export async function logOf(work) {
  const lines = [];
  setLogger({ debug: (line) => lines.push(line.replace("parameter-source: ", "")) });
  try {
    await work();
  } finally {
    setLogger(undefined);
  }
  return lines;
}
