import { bySource, type Cursor, flatten } from "../cursors/cursor.ts";
import { Setting } from "../cursors/setting.ts";
import { resolve } from "../nodes/resolve.ts";
import type { Result } from "../nodes/result.ts";
import type { Visit } from "../readers/layer.ts";
import { type Steps, wait } from "../support/eventually.ts";
import { remember } from "../support/maps.ts";
import type { Converter, Field, Layout, Type } from "../types/converter.ts";
import { fits } from "../types/layout.ts";
import { checkType, define, type ModifiableType } from "../types/type.ts";
import type { TreeNode } from "./older-types.ts";

/** A setting of an earlier release, which expects its node to fill it in. */
interface OlderSetting extends Pick<Setting, "type" | "name" | "key"> {
  readonly mode: Setting["context"];
  readonly resolution: Pick<Setting["chain"], "reader" | "getter"> & {
    visit: Visit;
    spots: Spot[];
    hasOpened?: boolean;
  };
  readonly parent: OlderSetting | undefined;
  readonly spots: readonly Spot[];
  readonly declared: readonly OlderSetting[];
  field(name: string, type: Type): OlderSetting;
  as(type: Type): OlderSetting;
}

type Spot = Omit<Cursor, "visit"> & { readonly isTaken?: boolean; readonly isOwn?: boolean };

/** Makes a type of a node. A source that stands on a copy of an earlier release reads it through `treeNode`. */
export function defineNode<Value, Default>(converter: Converter<Value>): ModifiableType<Value, Default> {
  return define(Object.assign(converter, { treeNode: converter.layout && treeNodeOf(converter, converter.layout) }));
}

function treeNodeOf(converter: Converter, { kind, holdsGroup, item, fields = [] }: Layout): TreeNode {
  const named = (some: readonly Field[]) => ({
    names: some.map(({ name }) => name),
    types: some.map(({ type }) => type),
  });
  const tagged = kind === "variant" && {
    ...named(fields.slice(1)),
    tagGroup: { converter: { treeNode: named(fields.slice(0, 1)) } },
  };
  const running = {
    isStructured: holdsGroup,
    declare: (older: OlderSetting) =>
      fields.map(({ role, name, type }) => (role === "choice" ? older.as(type) : older.field(name, type))),
    *resolve(older: OlderSetting): Steps {
      older.resolution.hasOpened = true;
      fillIn(older, yield* wait(resolve(mirrorOf(older))));
    },
  };
  return {
    kind,
    // An earlier release would follow the item of open data without end.
    item: kind === "value" ? undefined : item?.type,
    fits: (tail, goal) => fits({ converter } as Type, tail, goal),
    ...(tagged || (kind === "group" && named(fields))),
    ...running,
  };
}

const mirrors = new WeakMap<OlderSetting, Setting>();

function mirrorOf(older: OlderSetting): Setting {
  return remember(mirrors, older, ({ resolution: { reader, getter, visit, spots }, name, type }) => {
    const cursorOf = ({ isTaken, isOwn, ...spot }: Spot): Cursor => ({
      ...spot,
      visit,
      others: undefined,
      ownValue: isTaken ? "taken" : isOwn ? "data" : undefined,
    });
    const parent = older.parent && mirrorOf(older.parent);
    const chain = parent?.chain ?? { reader, getter, cursors: spots.map(cursorOf) };
    const field: Field = { role: name ? "field" : "choice", name, type: checkType(type) };
    return new Setting(chain, parent, field, older.key, bySource(older.spots.map(cursorOf)), older.mode);
  });
}

function fillIn(
  older: OlderSetting,
  { setting, parts, unused = [], listedRanks, isSkipped, ...facts }: Result,
): OlderSetting {
  const Older = older.constructor as new (...given: unknown[]) => OlderSetting;
  function child(result: Result): OlderSetting {
    const { type, name, key, cursors, context } = result.setting;
    const spots = cursors.flatMap((cursor) =>
      flatten([cursor]).map((at) => ({
        ...at,
        isTaken: cursor.ownValue === "taken",
        isOwn: cursor.ownValue === "data",
      })),
    );
    return fillIn(new Older(older, type, name, key, spots, context), result);
  }
  const made = parts.map(child);
  const fields = setting.type.converter.layout?.fields
    ? made.filter(({ mode }) => mode.isDefault === older.mode.isDefault)
    : [];
  return Object.assign(older, facts, {
    isResolved: !isSkipped,
    warnings: setting.warnings,
    opened: older.spots.filter(({ rank }) => listedRanks?.includes(rank)),
    parts: made,
    declared: parts.length + unused.length > 0 ? [...fields, ...unused.map(child)] : older.declared,
  });
}
