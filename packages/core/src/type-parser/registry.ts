import type { Type } from "../types/converter.ts";
import type { Parser, Target } from "./contracts.ts";
import { type Registration, Targets } from "./targets.ts";

/** No parser means that the target is unregistered. */
interface Entry {
  readonly target: Target | string;
  readonly parser?: Parser;
}

/** What a builder has been told. */
export interface Settings {
  /** In order, since the last word on a target counts. */
  readonly parsers: readonly Entry[];
  readonly dynamicParsers: readonly Parser[];
  readonly classes: readonly Registration[];
  readonly takesSchemas?: boolean;
  readonly preprocess?: Parser<string>;
  readonly split?: Parser<readonly string[]>;
  readonly splitKeyValue?: Parser<readonly string[]>;
  readonly isNullString?: Parser<boolean>;
}

/** A built parser's settings, with its registered parsers indexed by type. */
export class Registry {
  readonly settings: Settings;
  readonly targets: Targets;
  readonly #parsers = new Map<string, Entry>();
  readonly #identities = new WeakMap<object, number>();
  #identityCount = 0;

  constructor(settings: Settings) {
    this.settings = settings;
    this.targets = new Targets(settings.classes, settings.takesSchemas ?? false);
    for (const entry of settings.parsers) this.#parsers.set(this.#signature(this.targets.typeOf(entry.target)), entry);
  }

  /** A parser for `int` also serves `Optional<int>` and `Secret<int>`, unless those have their own. */
  entryFor(type: Type): Entry | undefined {
    if (this.#parsers.size === 0) return undefined;
    return this.#parsers.get(this.#signature(type)) ?? this.#parsers.get(this.#signature({ ...type, modifiers: {} }));
  }

  /** Like the type's name, but it tells apart two classes of one name, two enums, or two ranges. */
  #signature({ converter: { kind, identity, constraint, typeArguments }, modifiers }: Type): string {
    if (identity && !this.#identities.has(identity)) this.#identities.set(identity, ++this.#identityCount);
    const detail = typeArguments?.map((each) => this.#signature(each)) ?? (identity ? "" : constraint);
    const marks = `${modifiers.isOptional ? "?" : ""}${modifiers.isSecret ? "!" : ""}`;
    return `${identity ? this.#identities.get(identity) : kind}<${detail || ""}>${marks}`;
  }
}
