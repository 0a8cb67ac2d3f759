import { drive, type Eventually } from "../support/eventually.ts";
import { isContainer } from "../support/objects.ts";
import { Expansion, type Scope } from "./expansion.ts";
import { type Found, hostOf, type Layer, type Store, type Visit } from "./layer.ts";
import { layersOf, type Reader } from "./reader.ts";
import { mayRefer, namesIn, type Syntax } from "./template.ts";
import { TextReader } from "./text-reader.ts";

export class InterpolatingReader extends TextReader {
  protected readonly omits: boolean;
  readonly #scope: Scope;
  readonly #only: readonly Reader[] | undefined;

  /** Expands the values of the readers in `only`, or of all, with references that lead to the keys of `reach`. */
  constructor(inner: Reader, reach: Reader, syntax: Syntax, only: readonly Reader[] | undefined) {
    super(inner);
    this.omits = syntax.omitsUnresolved;
    this.#only = only;
    this.#scope = {
      ...syntax,
      layers: () => layersOf(reach),
      expands: ({ store, notes }) => !(syntax.isShell && notes?.isLiteral) && this.#covers(hostOf(store)),
    };
  }

  #covers(store: Store): boolean {
    return this.#only?.some((reader) => layersOf(reader).some((layer) => layer.store === store)) ?? true;
  }

  protected override wrap(layer: Layer): Layer {
    const referencesIn = (text: string, key = ""): string[] => {
      const seen = this.#covers(layer.store) && (layer.rewritten ? layer.rewritten(text, key) : text);
      const own = typeof seen === "string" ? namesIn(seen, this.#scope) : [];
      return [...new Set([...(layer.referencesIn?.(text, key) ?? []), ...own])];
    };
    return { ...super.wrap(layer), referencesIn };
  }

  protected mayChange(found: Found): boolean {
    const value = found.unsealed ?? found.value;
    return (
      (typeof value === "string" ? mayRefer(value, this.#scope) : isContainer(value)) && this.#scope.expands(found)
    );
  }

  protected change(found: Found, mayBeAbsent: boolean, visit: Visit): Eventually<Found | undefined> {
    return drive(new Expansion(this.#scope, visit).run(found, mayBeAbsent));
  }
}
