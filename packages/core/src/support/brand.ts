/**
 * Makes `instanceof` hold for instances made by any copy of this package: a program that mixes `import` and
 * `require` has two. Subclasses keep the ordinary meaning.
 */
export function brand(branded: { readonly prototype: object }, name: string): void {
  const mark = Symbol.for(`parameter-source.${name}`);
  Object.defineProperty(branded.prototype, mark, { value: true });
  Object.defineProperty(branded, Symbol.hasInstance, {
    value(this: unknown, candidate: unknown): boolean {
      if (this !== branded) return Function.prototype[Symbol.hasInstance].call(this, candidate);
      return typeof candidate === "object" && candidate !== null && mark in candidate;
    },
  });
}
