import { type Cursor, NOWHERE } from "../cursors/cursor.ts";
import { hasOwnName, isCommonVariable } from "../cursors/dialect.ts";
import type { Setting } from "../cursors/setting.ts";
import { usageError } from "../errors/errors.ts";
import { type Place, spellingOf } from "../readers/layer.ts";
import { all, type Eventually, type Steps, wait } from "../support/eventually.ts";
import { isPlainObject } from "../support/objects.ts";
import { checkOptions } from "../support/options.ts";
import type { Field } from "../types/converter.ts";
import { enumOf } from "../types/enum.ts";
import { holdsGroup, isGroup } from "../types/layout.ts";
import { type ModifiableType, mayBeAbsent } from "../types/type.ts";
import { asType, changed, grouping, startGroup } from "./group.ts";
import { fromParts, frozenFor, resolve } from "./resolve.ts";
import { inEffect, type Result, skipped } from "./result.ts";
import type { Given, Shape, Written } from "./shape.ts";

type Flat<T> = { [Name in keyof T]: T[Name] } & {};

/** One of the branches, with the tag that names it. The `infer` makes editors show the union, and not this name. */
export type Tagged<Tag extends string, Branches> = {
  [Name in keyof Branches & string]: Flat<{ readonly [_ in Tag]: Name } & Given<Branches[Name]>>;
}[keyof Branches & string] extends infer Union
  ? Union
  : never;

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
  const isBareGroup = ({ type }: Field): boolean => isGroup(type) && !type.modifiers.isSecret;
  if (typeof tag !== "string" || names.length === 0 || !choices.every(isBareGroup)) {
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
  const [draft, [field, ...branches]] = yield* startGroup(setting);
  if (!field) return draft;
  const chooser = yield* wait(resolve(field));
  const wanted = branches.filter((_, index) => setting.context.isTrial || names[index] === chooser.value);
  // The other branches are only looked at. What stands in a later source than the tag is just overridden.
  const lookAtOther = (branch: Setting): Eventually<Result> => {
    const earlier = wanted.includes(branch) ? [] : branch.cursors.filter(({ rank }) => rank < chooser.rank);
    return earlier.length > 0 ? resolve(setting.as(branch.type, earlier, { isTrial: true })) : skipped(branch);
  };
  const results = yield* wait(all([...wanted.map(resolve), ...branches.map(lookAtOther)]));
  const [chosen, trials] = [results.slice(0, wanted.length), results.slice(wanted.length)];
  if (!chooser.hasFailed) warnOfOtherBranches(chooser, chosen, trials, names);
  // With no tag, an optional variant is absent only if no branch has a key. A lookup that failed may have had one.
  const deciding = chooser.rank === NOWHERE && mayBeAbsent(setting.type) ? trials : [];
  const rank = Math.min(draft.rank, ...deciding.map((trial) => trial.rank));
  const parts = [chooser, ...chosen, ...deciding.filter(({ hasFailed }) => hasFailed)];
  const unused = [...branches.filter((branch) => !wanted.includes(branch)).map(skipped), ...(draft.unused ?? [])];
  return yield* fromParts({ ...draft, rank, parts, unused }, () => {
    const made = { [tag]: chooser.value, ...(chosen[0]?.value as object) };
    return frozenFor(setting.context, made);
  });
}

function warnOfOtherBranches(chooser: Result, chosen: Result[], trials: Result[], names: readonly string[]): void {
  if (trials.every(({ rank }) => rank === NOWHERE)) return;
  const { fullKey: tag, parent: variant } = chooser.setting;
  const idOf = (place: Place): string => `${place.store.name} ${spellingOf(place)}`;
  const used = new Set(chosen.flatMap(inEffect).flatMap(({ setting }) => setting.places.map(idOf)));
  trials.forEach((trial, index) => {
    for (const { setting, found, rank } of inEffect(trial)) {
      if (!found || rank >= chooser.rank || holdsGroup(setting.type) || used.has(idOf(found))) continue;
      if (servesOthers(setting, found, trial.setting)) continue;
      used.add(idOf(found));
      const hint = `set ${tag} to ${names[index]}, or remove this key`;
      variant?.warn("OTHER_BRANCH", found, `is not used, since ${tag} chooses another branch`, hint, setting.fullKey);
    }
  });
}

/** A variable like `AWS_REGION`, whose name does not lie beneath the variant, is no sign that its branch was meant. */
function servesOthers(setting: Setting, found: Place & { readonly cursor?: Cursor }, branch: Setting): boolean {
  const lineage = setting.lineage();
  const isAbsolute = lineage.slice(0, lineage.indexOf(branch)).some(({ type }) => type.modifiers.isAbsolute);
  return isCommonVariable(found) && (isAbsolute || found.cursor?.alias?.absolute === true || hasOwnName(found));
}
