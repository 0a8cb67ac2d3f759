import { needsBrackets, relax } from "../keys.ts";
import { isData, namesMap } from "./names.ts";
import { Mapping, type Node } from "./nodes.ts";

/** A key in any spelling, in which all the items of a list are one. */
function pathTo(parent: string, name: string): string {
  return `${parent}.${relax(name)}`;
}

/**
 * Makes paths of the dotted names that are short for nested keys: those whose first part is a key of its own in any
 * file, or starts several names at the top. Any other, like `spec.owner`, may be a name that other code expects.
 */
export function withDotsNested(files: readonly Mapping[], keepsNames: boolean): Mapping[] {
  const paths = new Set<string>();
  const heads = new Set<string>();

  function collect(node: Node, path: string): void {
    if (node.kind === "list") for (const item of node.items) collect(item, path);
    if (node.kind !== "mapping") return;
    for (const [name, member] of node.members) {
      const own = pathTo(path, name);
      const head = pathTo(path, name.split(".")[0] ?? "");
      if (path === "" && !keepsNames && !paths.has(own)) (heads.has(head) ? paths : heads).add(head);
      paths.add(own);
      collect(member, own);
    }
  }

  function nested(node: Node, path: string, ownName: string): Node {
    if (node.kind === "list") return { kind: "list", items: node.items.map((item) => nested(item, path, "")) };
    if (node.kind !== "mapping" || node.isFlat) return node;
    const holdsData = path !== "" && (namesMap(ownName) || [...node.members.keys()].some(isData));
    const mapping = Object.assign(new Mapping(false), { hasComment: node.hasComment });
    for (const [name, member] of node.members) {
      const parts = name.split(".");
      const isPath = !holdsData && !needsBrackets(name) && paths.has(pathTo(path, parts[0] ?? ""));
      mapping.set(isPath ? parts : [name], nested(member, pathTo(path, name), name));
    }
    return mapping;
  }

  for (const file of files) collect(file, "");
  return files.map((file) => nested(file, "", "") as Mapping);
}
