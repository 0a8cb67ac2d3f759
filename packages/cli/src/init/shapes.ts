import { isData, namesMap } from "./names.ts";
import { hasSecretShape, isIssuedName } from "./secrets.ts";
import { entriesIn, isSet, namesIn, nodesIn, type Stack } from "./stacks.ts";

/** Whether the entries of a mapping are objects with mostly the same fields, of the same kinds. */
function areAlike(entries: readonly Stack[]): boolean {
  // An entry counts once, however many profiles have it.
  const distinct = [...new Map(entries.map((entry) => [entry.at(-1), entry])).values()];
  const objects = distinct.filter(isSet).map((entry) => nodesIn([entry], "mapping"));
  const kinds = new Map<string, Set<string>>();
  for (const [name, node] of objects.flat().flatMap(({ members }) => [...members])) {
    const kind = node.kind === "scalar" ? typeof node.value : node.kind;
    kinds.set(name, (kinds.get(name) ?? new Set()).add(kind));
  }
  const fields = objects.map((mappings) => new Set(namesIn(mappings)));
  const shared = [...kinds.keys()].filter((name) => fields.every((each) => each.has(name)));
  const agree = [...kinds.values()].every((each) => [...each].filter((kind) => !/null|blank/.test(kind)).length <= 1);
  const filled = fields.reduce((sum, { size }) => sum + size, 0) / (fields.length * kinds.size);
  return objects.length > 1 && objects.length + shared.length > 3 && shared.length > 0 && agree && filled >= 0.6;
}

/**
 * Whether mappings have fields, entries of one type, or members of any shape. `areItems` says that they are the items
 * of a list, whose name, like `env`, says nothing of theirs.
 */
export function shapeOf(
  stacks: readonly Stack[],
  path: readonly string[],
  areItems: boolean,
): "group" | "record" | "data" {
  const mappings = nodesIn(stacks, "mapping");
  const names = namesIn(mappings);
  const members = mappings.flatMap((mapping) => [...mapping.members.values()]);
  const kinds = new Set(members.map(({ kind }) => kind).filter((kind) => kind !== "null" && kind !== "blank"));
  const hasComment = mappings.some((mapping) => mapping.hasComment);
  const isNamedMap = namesMap(path.at(-1) ?? "");
  if (names.length === 0) return isNamedMap && !hasComment ? "record" : "data";

  const isFlat = mappings.some((mapping) => mapping.isFlat);
  const open = (kinds.size > 1 && !isFlat) || hasComment ? "data" : "record";
  // As fields, names that few of many items have would cost a look-up in every item.
  const isSparse = names.length > 50 && names.length * mappings.length > 20 * members.length;
  if (isSparse || names.some((name) => hasSecretShape(name) || isIssuedName(path, name))) return open;
  const hasOwnValues = [...mappings, ...members].some((node) => node.kind === "mapping" && node.own);
  if (hasOwnValues || hasComment || kinds.size === 0) return "group";
  if (!isFlat && ((isNamedMap && !areItems) || names.filter(isData).length * 2 >= names.length)) return open;
  return kinds.size === 1 && names.length > 1 && areAlike(entriesIn(stacks)) ? "record" : "group";
}
