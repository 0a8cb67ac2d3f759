import { ParameterSource, ParameterSourceError } from "@parameter-source/core";
import { find, isTree, leafKeys, type Tree, treeOf, write } from "./tree.ts";

/**
 * Values of any type, held in memory: defaults at the end of a chain, parsed JSON or YAML, or a test's settings.
 * Dotted keys reach into nested plain objects.
 *
 * @example new InMemoryParameterSource({ http: { port: 8080 } }).put("http.timeout", "30s")
 */
export class InMemoryParameterSource extends ParameterSource {
  override readonly name: string = "memory";
  readonly #tree: Tree;
  #unshared: WeakSet<Tree> | undefined;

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
    this.#unshared ??= new WeakSet();
    write(this.#tree, key, value, this.#unshared);
    return this;
  }

  /** Makes a key absent. */
  delete(key: string): this {
    return this.put(key, undefined);
  }

  override getOptionalObject(key: string): unknown {
    const value = find(this.#tree, key);
    // An object that has been handed out must not change with a later `put`.
    if (isTree(value)) this.#unshared = undefined;
    return value;
  }

  override keyDialect(): { prefix: string; separator: string } {
    return { prefix: "", separator: "." };
  }

  override keys(): Iterable<string> {
    return leafKeys(this.#tree);
  }

  static {
    Object.defineProperty(InMemoryParameterSource, "name", { value: "InMemoryParameterSource" }); // outlasts a minifier
  }
}
