import type { Converter, Layout, Type } from "../types/converter.ts";
import { checkType, ModifiableType } from "../types/type.ts";

/** What a type of an earlier release has in place of a layout. */
export interface TreeNode {
  readonly kind: Layout["kind"];
  readonly item?: Type | undefined;
  readonly names?: readonly string[] | undefined;
  readonly types?: readonly Type[] | undefined;
  readonly tagGroup?: { readonly converter: { readonly treeNode?: Pick<TreeNode, "names" | "types"> } } | undefined;
  fits(tail: string, goal?: "leaf" | "any"): boolean;
}

/** A type from a copy of an earlier release, with the layout and the traits of its twin in this one. */
export function updated(type: Type, t: Makers): Type {
  const { converter, modifiers } = type;
  const typeArguments = converter.typeArguments?.map((each) => checkType(each));
  return new ModifiableType({ ...twinOf(converter, t)?.converter, ...converter, typeArguments }, modifiers);
}

type Makers = Readonly<Record<string, (...given: never[]) => Type>>;

function twinOf(converter: Converter & { readonly treeNode?: TreeNode }, t: Makers): Type | undefined {
  const { kind, identity, options, typeArguments = [], treeNode } = converter;
  const make = (name: string, ...given: unknown[]): Type | undefined => t[name]?.(...(given as never[]));
  if (Array.isArray(identity) && typeof identity[0] === "object") return make("union", identity);
  if (treeNode?.item) return make(kind.replace("Sorted", "").toLowerCase(), ...typeArguments, options);
  if (treeNode) {
    const parts = Object.fromEntries(treeNode.names?.map((name, index) => [name, treeNode.types?.[index]]) ?? []);
    const tag = treeNode.tagGroup?.converter.treeNode;
    if (tag) return make("variant", tag.names?.[0], parts, { default: tag.types?.[0]?.modifiers.fallback });
    return make("group", parts, { format: treeNode.fits("") ? "json" : undefined });
  }
  if (typeof identity === "function") return make("custom", kind, identity);
  if (kind === "enum") return make(kind, identity);
  // A literal is named by its value as JSON.
  if (/^(?:"|-?\d|true$|false$)/.test(kind)) return make("literal", JSON.parse(kind));
  return /^(?:boolean|port|duration|byteSize|decimal|json)$/.test(kind) ? make(kind) : undefined;
}
