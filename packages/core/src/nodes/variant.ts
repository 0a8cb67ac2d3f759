import { type Cursor, NOWHERE } from "../cursors/cursor.ts";
import type { Setting } from "../cursors/setting.ts";
import { usageError } from "../errors/errors.ts";
import { type Place, spellingOf } from "../readers/layer.ts";
import { type Steps, wait } from "../support/eventually.ts";
import { isPlainObject } from "../support/objects.ts";
import { checkOptions } from "../support/options.ts";
import type { Field } from "../types/converter.ts";
import { enumOf } from "../types/enum.ts";
import { holdsGroup, isGroup } from "../types/layout.ts";
import { type ModifiableType, mayBeAbsent } from "../types/type.ts";
import { asType, changed, fieldsOf, grouping } from "./group.ts";
import { fromParts, resolve, resolveAll } from "./resolve.ts";
import { inEffect, type Result, skipped } from "./result.ts";
import type { Given, Shape, Written } from "./shape.ts";

type Flat<T> = { [Name in keyof T]: T[Name] } & {};

/** One of the branches, with the tag that names it. */
export type Tagged<Tag extends string, Branches> = {
  [Name in keyof Branches & string]: Flat<{ readonly [_ in Tag]: Name } & Given<Branches[Name]>>;
}[keyof Branches & string];

/** What a default may hold for a variant. */
export type WrittenVariant<Tag extends string, Branches> = {
  [Name in keyof Branches & string]: { readonly [_ in Tag]?: Name } & Written<Branches[Name]>;
}[keyof Branches & string];

/**
 * One of several groups, chosen by the key `tag`, which reads like an enum. Only that branch is required and converted.
 * `default` is the branch where the tag is absent.
 *
 * @example t.variant("driver", { disk: { root: t.path() }, s3: { bucket: t.string() } }, { default: "disk" })
 */
export function variant<const Tag extends string, Branches extends Readonly<Record<string, Shape>>>(
  tag: Tag,
  branches: Branches,
  options?: { readonly default?: NoInfer<keyof Branches & string> | undefined },
): ModifiableType<Tagged<Tag, Branches>, WrittenVariant<Tag, Branches>> {
  const example = 't.variant("driver", { disk: { root: t.path() } }, { default: "disk" })';
  checkOptions(options, example);
  const names = isPlainObject(branches) ? Object.keys(branches) : [];
  const choices = names.map((name): Field => ({ role: "choice", name, type: asType(branches[name], name) }));
  const isBranch = ({ type }: Field): boolean => isGroup(type) && !type.modifiers.isSecret;
  if (typeof tag !== "string" || names.length === 0 || !choices.every(isBranch)) {
    throw usageError(`a variant takes a tag, and branches that are groups and no Secret: ${example}`);
  }
  if (names.some((name) => Object.hasOwn(branches[name] as object, tag) && isPlainObject(branches[name]))) {
    throw usageError(`${tag} is the variant's tag, so no branch may have it as a field`);
  }
  const choice = options?.default === undefined ? enumOf(names) : enumOf(names).default(options.default);
  return grouping({
    kind: "variant",
    fields: [{ role: "field", name: tag, type: choice }, ...choices],
    remake: (change) => variant(tag, changed(choices, change), options),
    resolve: (setting) => resolveVariant(setting, tag, names),
  });
}

/** The tag is read first, and then the branch that it names. */
function* resolveVariant(setting: Setting, tag: string, names: readonly string[]): Steps<Result> {
  const [draft, [field, ...branches]] = yield* fieldsOf(setting);
  if (!field) return draft;
  const chooser = yield* wait(resolve(field));
  const isChosen = (_: Setting, index: number): boolean => setting.mode.isTrial || names[index] === chooser.value;
  const others = branches.filter((branch, index) => !isChosen(branch, index));
  // What stands in a later source than the tag is only overridden.
  const earlier = ({ cursors }: Setting): Cursor[] => cursors.filter(({ rank }) => rank < chooser.rank);
  const tried = others.filter((branch) => earlier(branch).length > 0);
  const trials = tried.map((branch) => setting.as(branch.type, earlier(branch), { isTrial: true }));
  const chosen = yield* resolveAll([...branches.filter(isChosen), ...trials]);
  const unchosen = chosen.splice(chosen.length - trials.length);
  const nameOf = (index: number): string | undefined => names[branches.indexOf(tried[index] as Setting)];
  if (!chooser.hasFailed) warnOfOtherBranches(setting, chooser, chosen, unchosen, nameOf);
  // With no tag, any key decides that the variant is not absent, and so would one that could not be read.
  const deciding = chooser.rank === NOWHERE && mayBeAbsent(setting.type) ? unchosen : [];
  const rank = Math.min(draft.rank, ...deciding.map((trial) => trial.rank));
  const parts = [chooser, ...chosen, ...deciding.filter(({ hasFailed }) => hasFailed)];
  return yield* fromParts({ ...draft, rank, parts, others: others.map(skipped) }, () => {
    const made = { [tag]: chooser.value, ...(chosen[0]?.value as object) };
    return setting.mode.freeze ? Object.freeze(made) : made;
  });
}

function warnOfOtherBranches(
  variant: Setting,
  chooser: Result,
  chosen: readonly Result[],
  unchosen: readonly Result[],
  nameOf: (index: number) => string | undefined,
): void {
  if (unchosen.every(({ rank }) => rank === NOWHERE)) return;
  const tag = chooser.setting.fullKey;
  const idOf = (place: Place): string => `${place.store.name} ${spellingOf(place)}`;
  const used = new Set(chosen.flatMap(inEffect).flatMap(({ setting }) => setting.places.map(idOf)));
  unchosen.forEach((trial, index) => {
    for (const { setting, found, rank } of inEffect(trial)) {
      if (!found || rank >= chooser.rank || holdsGroup(setting.type) || used.has(idOf(found))) continue;
      used.add(idOf(found));
      const hint = `set ${tag} to ${nameOf(index)}, or remove this key`;
      variant.warn("OTHER_BRANCH", found, `is not used, since ${tag} chooses another branch`, hint, setting.fullKey);
    }
  });
}
