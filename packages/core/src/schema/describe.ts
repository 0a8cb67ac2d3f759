import { childOf } from "../cursors/cursor.ts";
import type { Setting } from "../cursors/setting.ts";
import { skipped } from "../nodes/result.ts";
import type { Shape } from "../nodes/shape.ts";
import { spellingOf } from "../readers/layer.ts";
import type { Reader } from "../readers/reader.ts";
import { Findings } from "../reports/findings.ts";
import { walk } from "../support/walk.ts";
import { exampleKey, holdsGroup, isGroup, isOpenData, itemOf } from "../types/layout.ts";
import { conceals, mayBeAbsent, writeAs } from "../types/type.ts";
import { rootOf } from "./load.ts";

/** What a schema says of one key, for documentation and templates. */
export interface Description<Source> {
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
  readonly places: readonly { readonly source: Source; readonly spelling: string }[];
}

/** What the schema declares beneath a setting, with one item to stand for all those of a collection. */
function beneath(setting: Setting): readonly Setting[] {
  const { type, key, cursors, declared } = setting;
  const item = itemOf(type);
  if (!holdsGroup(type) || isOpenData(type)) return [];
  if (!item) return declared;
  const step = (at: string): string => exampleKey(at, item);
  const examples = cursors.map((cursor) => childOf(cursor, step));
  return [setting.item("", step(key), examples)];
}

export function describe<Source>(reader: Reader, schema: Shape): Description<Source>[] {
  const root = rootOf(reader, schema);
  const { secrecy } = new Findings([skipped(root)]);
  const settings = walk([root], beneath).filter((setting) => !isGroup(setting.type));
  return settings.map((setting) => {
    const { type, places } = setting;
    const { fallback, description } = type.modifiers;
    const written = fallback === undefined ? undefined : writeAs(type, fallback);
    const hides = (each: Setting): boolean => secrecy.hides(skipped(each));
    const hasSecretField = written !== undefined && walk(beneath(setting), beneath).some(hides);
    const isSecret = hides(setting) || (written !== undefined && secrecy.masked(setting, written) !== written);
    return {
      key: setting.fullKey,
      type: type.name,
      constraint: type.converter.constraint || type.converter.typeArguments?.at(-1)?.converter.constraint || undefined,
      description,
      // A key may be left out for the sake of what is around it: a collection, a branch or an optional group.
      isRequired: !setting.lineage().some((each) => mayBeAbsent(each.type) || each.role !== "field"),
      isSecret,
      // The default of a collection of groups may hold a secret field.
      default: isSecret || hasSecretField || conceals(type) ? undefined : written,
      places: places.map((cursor) => ({
        source: cursor.store.adapter as Source,
        spelling: spellingOf(cursor),
      })),
    };
  });
}
