import type { AnyParameterSource, Schema, Type } from "@parameter-source/core";
import { inspect, type Outline } from "@parameter-source/core/inspect";
import { EnvParameterSource } from "@parameter-source/env";
import { habitsOf } from "../adapters.ts";
import { groupDefault } from "../defaults.ts";
import { ENTRY, joinKey, stepsOf } from "../keys.ts";

/** A node of the schema, with what it depends on. */
export interface Row {
  readonly outline: Outline;
  /** When it is read, like `storage.driver is s3`. */
  readonly conditions: readonly string[];
  /** The depths in its key at which it may be left out: an optional group, another branch, its own default. */
  readonly waivers: readonly number[];
  /** Whether documents list it. A union speaks for its members, and a plain group has nothing to say. */
  readonly isListed: boolean;
  /** What a group or a variant is if none of its keys is set. */
  readonly groupDefault: string | undefined;
  /** Whether it is the `rest` of a group, which no source need have. */
  readonly isOther?: boolean | undefined;
}

type Context = Pick<Row, "conditions" | "waivers" | "isListed" | "isOther">;

/** Whether a part of a group stands for the keys that it does not declare. */
export function isRest({ name, key }: Outline): boolean {
  return name === "" && key.endsWith(ENTRY);
}

function rowsOf(outline: Outline, around: Context): Row[] {
  const { kind, key, parts, mayBeAbsent, details, description, aliases, options } = outline;
  const depth = stepsOf(key).length;
  const waivers = mayBeAbsent ? [...around.waivers, depth] : around.waivers;
  const whole = groupDefault(outline);
  const hasWords = Boolean(details ?? description ?? aliases[0] ?? options.format ?? whole);
  const row = {
    outline,
    conditions: around.conditions,
    waivers,
    isListed: around.isListed && hasWords,
    groupDefault: whole,
    isOther: around.isOther,
  };
  const isGroup = kind === "group" || kind === "variant";
  const conditions = isGroup && mayBeAbsent ? [...around.conditions, `${key || "any key"} is set`] : around.conditions;

  function contextOf(part: Outline, index: number): Context {
    if (kind === "union") {
      return { conditions: [...conditions, `${key} is a ${part.kind}`], waivers: [...waivers, depth], isListed: false };
    }
    if (kind === "group" && isRest(part)) {
      const other = part.holdsGroup ? [...conditions, `${part.key} is set`] : conditions;
      return { conditions: other, waivers: [...waivers, depth + 1], isListed: true, isOther: true };
    }
    const [tag] = parts;
    if (kind !== "variant" || !tag || index === 0) return { conditions, waivers, isListed: true };
    return {
      conditions: [...around.conditions, `${tag.key} is ${part.name}`],
      waivers: tag.default === part.name ? waivers : [...waivers, depth + 1],
      isListed: true,
    };
  }

  return [row, ...parts.flatMap((part, index) => rowsOf(part, contextOf(part, index)))];
}

/** What the documents are made from: the nodes of a schema, and how each kind of source spells their keys. */
export class Reference {
  readonly rows: readonly Row[];
  readonly #source: AnyParameterSource;
  /** What a sub-source puts before every key. */
  readonly #prefix: string;
  readonly #variables: EnvParameterSource;

  constructor(source: AnyParameterSource, schema: Schema | Type) {
    this.rows = rowsOf(inspect(source, schema), { conditions: [], waivers: [], isListed: true });
    this.#source = source;
    const { key = "", details } = this.rows.find(({ outline }) => outline.details)?.outline ?? {};
    this.#prefix = details?.key.slice(0, details.key.length - key.length).replace(/\.$/, "") ?? "";
    this.#variables = new EnvParameterSource({ ...habitsOf(source, "env")?.naming, env: {} });
  }

  get listed(): Row[] {
    return this.rows.filter(({ isListed }) => isListed);
  }

  /** The key as errors give it, or as the first of these kinds of adapter that is in the chain has it. */
  keyIn(key: string, ...kinds: string[]): string {
    const habits = kinds.map((kind) => habitsOf(this.#source, kind)).find(Boolean);
    return joinKey(habits?.prefix ?? this.#prefix, key);
  }

  /** The key's usual variable, if that is read, then those that the option `names` gives it. */
  variablesOf(key: string): string[] {
    const full = this.keyIn(key, "env");
    const { names = {}, namesOnly } = this.#variables.naming;
    const own = Object.hasOwn(names, full) ? [names[full] ?? []].flat() : [];
    return namesOnly ? own : [this.#variables.locate(full).spelling, ...own];
  }
}
