import { ParameterSource, ParameterSourceError } from "@parameter-source/core";
import { find, leafKeys, type Tree, treeOf, write } from "./tree.ts";

/**
 * Values of any type, held in memory: defaults at the end of a chain, parsed JSON or YAML, or a test's settings.
 * Dotted keys reach into nested plain objects.
 *
 * @example new InMemoryParameterSource({ http: { port: 8080 } }).put("http.timeout", "30s")
 */
export class InMemoryParameterSource extends ParameterSource {
  override readonly name: string = "memory";
  readonly #tree: Tree;

  /** Takes an object or a `Map`, and never changes it. */
  constructor(values: ReadonlyMap<string, unknown> | object = {}) {
    super();
    if (typeof values !== "object" || values === null || Array.isArray(values)) {
      throw new ParameterSourceError("USAGE", "InMemoryParameterSource takes an object or a Map");
    }
    this.#tree = treeOf(Symbol.iterator in values ? (values as ReadonlyMap<string, unknown>) : Object.entries(values));
  }

  /** Sets a key. `null` and `undefined` make it absent. */
  put(key: string, value: unknown): this {
    write(this.#tree, key, value);
    return this;
  }

  /** Makes a key absent. */
  delete(key: string): this {
    return this.put(key, undefined);
  }

  override getOptionalObject(key: string): unknown {
    return find(this.#tree, key);
  }

  override keys(): Iterable<string> {
    return leafKeys(this.#tree);
  }
}
