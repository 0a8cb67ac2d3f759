import type { Type } from "../types/type.ts";
import type { Parser, Target } from "./contracts.ts";
import { type Registration, Targets } from "./targets.ts";

/** What a builder has been told. */
export interface Settings {
  /** In order, since the last word on a target counts. No parser means that the target is unregistered. */
  readonly parsers: readonly { readonly target: Target | string; readonly parser?: Parser }[];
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
  readonly #parsers = new Map<string, { readonly parser?: Parser }>();
  readonly #identities = new WeakMap<object, number>();
  #identityCount = 0;

  constructor(settings: Settings) {
    this.settings = settings;
    this.targets = new Targets(settings.classes, settings.takesSchemas ?? false);
    for (const entry of settings.parsers) this.#parsers.set(this.#signature(this.targets.typeOf(entry.target)), entry);
  }

  entryFor(type: Type): { readonly parser?: Parser } | undefined {
    return this.#parsers.size > 0 ? this.#parsers.get(this.#signature(type)) : undefined;
  }

  /** Like the type's name, but it tells two classes of one name, or two enums, apart. */
  #signature({ converter: { kind, identity, typeArguments = [] } }: Type): string {
    if (identity && !this.#identities.has(identity)) this.#identities.set(identity, ++this.#identityCount);
    return `${identity ? this.#identities.get(identity) : kind}<${typeArguments.map((each) => this.#signature(each))}>`;
  }
}
