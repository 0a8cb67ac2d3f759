import { after, drive, type Eventually } from "../support/eventually.ts";
import { isContainer } from "../support/objects.ts";
import { Expansion, type Scope } from "./expansion.ts";
import { type Ask, type Found, hostOf, type Layer, type Visit } from "./layer.ts";
import { layersOf, type Reader } from "./reader.ts";
import { WrappingReader } from "./wrapper.ts";

export class InterpolatingReader extends WrappingReader {
  readonly #scope: Scope;

  /** Expands the values of the readers in `only`, or of all, with references that lead to the keys of `reach`. */
  constructor(inner: Reader, reach: Reader, isShell: boolean, only: readonly Reader[] | undefined) {
    super(inner);
    this.#scope = {
      isShell,
      layers: () => layersOf(reach),
      expands: ({ store, notes }) =>
        !(isShell && notes?.isLiteral) &&
        (only?.some((reader) => layersOf(reader).some((layer) => layer.store === hostOf(store))) ?? true),
    };
  }

  protected override wrap(layer: Layer): Layer {
    return {
      ...layer,
      find: (key, visit, asked) => {
        // An overridden getter would convert the text before it is expanded.
        const ask = asked && { isShallow: asked.isShallow };
        const found = layer.find(key, visit, ask);
        return found && after(found, (settled) => settled && this.#expand(settled, visit, ask));
      },
    };
  }

  #expand(found: Found, visit: Visit, ask?: Ask): Eventually<Found> {
    const { value, refusal } = found;
    const mayRefer = typeof value === "string" ? value.includes("${") : isContainer(value);
    if (!mayRefer || refusal || !this.#scope.expands(found)) return found;
    if (typeof value === "string" || !ask?.isShallow) return drive(new Expansion(this.#scope, visit).run(found));
    return {
      ...found,
      expand: (part, ...how) => after(found.expand?.(part, ...how) ?? part, (inner) => this.#expand(inner, ...how)),
    };
  }
}
