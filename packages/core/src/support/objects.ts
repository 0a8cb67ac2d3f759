/** Whether this is an object literal, parsed JSON or a module namespace, from any realm. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether this is the named built-in, from any realm. */
export function isBuiltIn<Name extends keyof BuiltIns>(value: unknown, name: Name): value is BuiltIns[Name] {
  return typeof value === "object" && Object.prototype.toString.call(value) === `[object ${name}]`;
}

interface BuiltIns {
  Date: Date;
  Error: Error;
  Map: Map<unknown, unknown>;
  RegExp: RegExp;
  Set: Set<unknown>;
  URL: URL;
}

/** The method by which Node's `console.log` prints an object. */
export const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

/** Whether this is data with parts, and no value of a class. */
export function isContainer(value: unknown): value is object {
  if (typeof value !== "object") return false;
  return Array.isArray(value) || isPlainObject(value) || isBuiltIn(value, "Map") || isBuiltIn(value, "Set");
}
