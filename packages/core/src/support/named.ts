import { brand } from "./brand.ts";

/** Brands a class that users see printed, and gives it a name that survives a minifier. */
export function named(target: { readonly prototype: object }, name: string): void {
  brand(target, name);
  Object.defineProperty(target, "name", { value: name });
}
