import { childrenOf } from "../cursors/listing.ts";
import type { Setting } from "../cursors/setting.ts";
import { type ErrorDetails, ParameterSourceError } from "../errors/errors.ts";
import type { Origin } from "../errors/origin.ts";
import { namesOf, splitsOf } from "../keys/path.ts";
import { bare } from "../keys/spelling.ts";
import type { Result } from "../nodes/result.ts";
import { hostOf, spellingOf } from "../readers/layer.ts";
import { logging } from "../support/log.ts";
import { addNew } from "../support/maps.ts";
import { walk } from "../support/walk.ts";
import type { Type } from "../types/converter.ts";
import { itemOf } from "../types/layout.ts";
import { conceals } from "../types/type.ts";
import { isInSecret } from "./secret-places.ts";

/** The type of a map's names is the first of two. */
function hasSecretKeyType({ converter: { typeArguments = [] } }: Type): boolean {
  return typeArguments.length === 2 && conceals(typeArguments[0] as Type);
}

/** Whether it is a map whose names are secret, as when they are tokens. */
export function hasSecretNames(setting: Setting): boolean {
  if (itemOf(setting.type)?.role !== "entry") return false;
  return hasSecretKeyType(setting.type) || isInSecret(setting);
}

/** Whether a collection is such a map, or its items may hold one. Their keys are not known before they are read. */
function holdsSecretNames(collection: Type, isWithinSecret: boolean): boolean {
  const seen = new Set<Type>();
  const holds = (type: Type, isInside: boolean): boolean => {
    const { fields = [], item } = type.converter.layout ?? {};
    const isSecret = isInside || type.modifiers.isSecret === true;
    if (item?.role === "entry" && (isSecret || hasSecretKeyType(type))) return true;
    if (!isSecret && !addNew(seen, type)) return false;
    return [...fields, ...(item ? [item] : [])].some((part) => holds(part.type, isSecret));
  };
  return holds(collection, isWithinSecret);
}

/** Keeps the secret names beneath a setting out of the log, while it is read. Gives the setting back. */
export function veiledInLog(root: Setting): Setting {
  if (!logging.logger) return root;
  for (const setting of walk([root], ({ declared }) => declared)) {
    if (!itemOf(setting.type) || !holdsSecretNames(setting.type, isInSecret(setting))) continue;
    for (const { key, visit } of setting.places) visit.veiled?.push(key);
  }
  return root;
}

/** What errors, warnings and rows have that may hold a name. */
interface Report {
  readonly key?: string | undefined;
  readonly origin?: Origin | undefined;
  readonly message: string;
}

/**
 * Puts a number like `[#1]` in place of each secret name in what is about to be shown. Every store spells a name in its
 * own way, and may word its own errors, so this goes by the finished text.
 */
export class SecretNames {
  /** By the bare form of each name. */
  readonly #labels = new Map<string, string>();
  /** The maps' own names, in bare form. A secret name is looked for only in a word that has one of them. */
  readonly #maps = new Set<string>();
  #longest = 0;

  constructor(results: readonly Result[]) {
    this.learn(results);
  }

  learn(results: readonly Result[]): void {
    for (const map of results) if (hasSecretNames(map.setting)) this.#add(map);
  }

  over(text: string): string {
    if (this.#labels.size === 0) return text;
    const runs = [...text.matchAll(/[a-zA-Z\d\x80-\uffff]+/g)];
    let [shown, copied] = ["", 0];
    for (const [first, { index: start }] of runs.entries()) {
      const name = start >= copied && this.#longestFrom(runs, first);
      if (!name || !this.#isBesideMap(text, start)) continue;
      shown += `${text.slice(copied, start).replace(/[.[]$/, "")}[${name.label}]`;
      copied = name.end + Number(text[start - 1] === "[" && text[name.end] === "]");
    }
    return shown + text.slice(copied);
  }

  overOrigin(origin: Origin): Origin {
    if (this.#labels.size === 0) return origin;
    const { spelling, file, source } = origin;
    // A folder has a file for each key.
    return { ...origin, spelling: this.over(spelling), ...(file && file !== source && { file: this.over(file) }) };
  }

  overReport<Shown extends Report>(report: Shown): Shown {
    if (this.#labels.size === 0) return report;
    const { key, origin } = report;
    const [message, details] = [
      this.over(report.message),
      { key: key && this.over(key), origin: origin && this.overOrigin(origin) },
    ];
    if (!(report instanceof ParameterSourceError)) return { ...report, ...details, message };
    if (message === report.message && details.origin?.spelling === origin?.spelling) return report;
    // The stack and the cause hold the name too.
    return new (report.constructor as new (message: string, details: ErrorDetails) => Shown)(message, details);
  }

  #add({ setting, parts, unused = [], problem }: Result): void {
    const entries = [...parts, ...unused].filter((part) => part.setting.role === "entry");
    for (const key of [setting.key, ...setting.places.map(({ key }) => key)])
      this.#maps.add(bare(namesOf(key).at(-1) ?? ""));
    for (const [index, entry] of entries.entries()) this.#hide(entry.setting.name, `#${index + 1}`);
    // A key beneath the map may have made no entry.
    const local = setting.places.filter(({ store }) => !store.isAsync && store === hostOf(store));
    for (const { tail } of local.flatMap((cursor) => childrenOf(cursor))) {
      if (!splitsOf(tail, true).some(({ name }) => this.#labels.has(bare(name)))) this.#hide(tail, "#");
    }
    const refused = problem instanceof ParameterSourceError && problem.origin?.spelling;
    const head = refused && setting.places.map(spellingOf).find((own) => refused.startsWith(own));
    if (refused && typeof head === "string") this.#hide(refused.slice(head.length), "#");
  }

  #hide(name: string, label: string): void {
    const key = bare(name);
    if (key && !this.#labels.has(key)) this.#labels.set(key, label);
    this.#longest = Math.max(this.#longest, key.length);
  }

  /** The longest name that some runs of letters spell together, from one of them on. */
  #longestFrom(runs: readonly RegExpExecArray[], first: number): { label: string; end: number } | undefined {
    let found: { label: string; end: number } | undefined;
    for (let at = first, spelt = ""; at < runs.length && spelt.length < this.#longest; at++) {
      const { 0: run, index } = runs[at] as RegExpExecArray;
      spelt += run.toLowerCase();
      const label = this.#labels.get(spelt);
      if (label) found = { label, end: index + run.length };
    }
    return found;
  }

  #isBesideMap(text: string, at: number): boolean {
    const word = bare(
      /\S*$/.exec(text.slice(Math.max(0, at - 300), at))?.[0] + (/^\S*/.exec(text.slice(at))?.[0] ?? ""),
    );
    return [...this.#maps].some((map) => word.includes(map));
  }
}
