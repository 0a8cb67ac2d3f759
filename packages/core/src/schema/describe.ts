import { joinKey } from "../keys/path.ts";
import { partOf } from "../nodes/collection.ts";
import type { Shape } from "../nodes/shape.ts";
import { spellingOf } from "../readers/layer.ts";
import type { Reader } from "../readers/reader.ts";
import { isGroup, type Setting, spotAt, walk } from "../resolution/setting.ts";
import type { AnyParameterSource } from "../sources/source.ts";
import { conceals, mayBeAbsent, writeAs } from "../types/type.ts";
import { Findings } from "./findings.ts";
import { rootOf } from "./load.ts";

/** What a schema says of one key, for documentation and templates. */
export interface KeyDescription {
  /** An item of a list stands as `[0]`, and an entry of a map as `<name>`. */
  readonly key: string;
  /** The type written as text, like `List<duration>`. */
  readonly type: string;
  /** Its limits in a few words, like `at least 1` or `one of dev, prod`. */
  readonly constraint: string | undefined;
  /** The text given to `.describe(…)`. */
  readonly description: string | undefined;
  /** Whether `load` fails without it, whatever else is set or not. */
  readonly isRequired: boolean;
  /** Whether it is declared secret, or looks so by its key or its default. */
  readonly isSecret: boolean;
  /** The default as text that a source could hold. Left out if it is secret. */
  readonly default: string | undefined;
  /** Each adapter that would be asked, in order, with its own spelling of the key. */
  readonly places: readonly { readonly source: AnyParameterSource; readonly spelling: string }[];
}

/** What the schema declares beneath a setting, with one item to stand for all those of a collection. */
function beneath(setting: Setting): readonly Setting[] {
  const { treeNode } = setting.type.converter;
  if (!treeNode?.isStructured) return [];
  if (!treeNode.item) return setting.declared;
  const at = (key: string): string => (treeNode.kind === "list" ? `${key}[0]` : joinKey(key, "<name>"));
  return [
    partOf(
      setting,
      "",
      at(setting.key),
      setting.spots.map((spot) => spotAt(spot, at(spot.key))),
    ),
  ];
}

/** Whether a key may be left out for the sake of what is around it: a collection, a branch or an optional group. */
function isConditional({ parent, name }: Setting): boolean {
  const kind = parent?.type.converter.treeNode?.kind;
  return kind !== undefined && kind !== "group" && !(kind === "variant" && name);
}

export function describe(reader: Reader, schema: Shape): KeyDescription[] {
  const root = rootOf(reader, schema);
  const { secrecy } = new Findings([root]);
  const settings = walk([root], beneath).filter((setting) => !isGroup(setting));
  return settings.map((setting) => {
    const { type, spots } = setting;
    const { fallback, description } = type.modifiers;
    const written = fallback === undefined ? undefined : writeAs(type, fallback);
    const hasSecretField = written !== undefined && walk(beneath(setting), beneath).some((each) => secrecy.hides(each));
    const isSecret = secrecy.hides(setting) || (written !== undefined && secrecy.masked(setting, written) !== written);
    return {
      key: setting.fullKey,
      type: type.name,
      constraint: type.converter.constraint || type.converter.typeArguments?.at(-1)?.converter.constraint || undefined,
      description,
      isRequired: !setting.lineage().some((each) => mayBeAbsent(each.type) || isConditional(each)),
      isSecret,
      // The default of a collection of groups may hold a secret field.
      default: isSecret || hasSecretField || conceals(type) ? undefined : written,
      places: spots.map((spot) => ({
        source: spot.store.adapter as unknown as AnyParameterSource,
        spelling: spellingOf(spot),
      })),
    };
  });
}
