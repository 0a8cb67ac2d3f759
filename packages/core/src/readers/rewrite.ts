import { usageError } from "../errors/errors.ts";
import type { Origin } from "../errors/origin.ts";
import { Refusal, refuse } from "../errors/refusal.ts";
import { withDots } from "../keys/path.ts";
import { abandon, isPromise } from "../support/eventually.ts";
import { isContainer } from "../support/objects.ts";
import { isSecret, Secret } from "../values/secret.ts";
import { type Ask, type Found, type Layer, originOf, type Store, type Visit } from "./layer.ts";
import { changePartsNow, type Part } from "./parts.ts";
import type { Reader } from "./reader.ts";
import { resealed, sealed, secretPart } from "./sealed.ts";
import { TextReader } from "./text-reader.ts";

/**
 * What `withRewrite` makes of a stored text: another text, a `Secret`, or `undefined` for absent. It throws to refuse
 * the value, and what it throws is not shown. It may be called more than once for one value.
 */
export type Rewrite = (
  text: string,
  place: { readonly key: string; readonly origin: Origin },
) => string | Secret | undefined;

const REFUSED = "is refused by the source's rewrite";

export function isRefusedByRewrite({ verdict }: Refusal): boolean {
  return verdict === REFUSED;
}

/** The text may be a secret that only the rewrite would have known for one, so it is not quoted. */
function refuseText(verdict: string, hint?: string): never {
  return refuse(verdict, hint, { isSecret: true });
}

export class RewritingReader extends TextReader {
  protected readonly omits = true;
  readonly #rewrite: Rewrite;

  constructor(inner: Reader, rewrite: Rewrite) {
    super(inner);
    this.#rewrite = rewrite;
  }

  protected override wrap(layer: Layer): Layer {
    const rewritten = (stored: unknown, key: string): unknown => {
      const value = layer.rewritten ? layer.rewritten(stored, key) : stored;
      try {
        return sealed(this.#data({ value, key, mayBeAbsent: true }, layer.store)).value;
      } catch {
        return new Secret(value);
      }
    };
    return { ...super.wrap(layer), rewritten };
  }

  protected mayChange({ value, notes }: Found): boolean {
    return !notes?.isBare && (typeof value === "string" || isContainer(value) || isSecret(value));
  }

  protected change(found: Found, mayBeAbsent: boolean, _visit: Visit, ask?: Ask): Found | undefined {
    const { store, key, notes } = found;
    const written = found.unsealed ?? found.value;
    // A collection reads every value of an argument that was given several times.
    const repeats = ask?.isShallow && notes?.repeats && notes.repeats.length > 1 ? notes.repeats : undefined;
    try {
      const data = this.#data({ value: repeats ?? written, key, mayBeAbsent }, store);
      if (data === (repeats ?? written)) return found;
      if (data === undefined) return undefined;
      const changed = { ...found, notes: { ...notes, written: undefined, repeats: undefined } };
      const made = isContainer(data) ? sealed(data) : { value: data };
      if (!repeats || isSecret(made.value)) return { ...changed, ...made };
      const texts = data as string[];
      return { ...changed, value: texts.at(-1), notes: { ...changed.notes, repeats: texts } };
    } catch (refusal) {
      if (!(refusal instanceof Refusal)) throw refusal;
      return { ...found, notes: { ...notes, repeats: undefined }, refusal };
    }
  }

  #data(whole: Part, store: Store): unknown {
    return changePartsNow(whole, (part) => {
      const { value } = part;
      if (typeof value === "string") return this.#text(value, part, store);
      if (!isSecret(value)) return value;
      const data = this.#data({ ...part, value: value.reveal() }, store);
      if (Object.is(data, value.reveal())) return value;
      return data === undefined ? data : resealed(value, data);
    });
  }

  #text(text: string, { key, mayBeAbsent }: Part, store: Store): unknown {
    const [rewrite, place] = [this.#rewrite, { key: withDots(key), origin: originOf({ store, key }) }];
    let made: unknown;
    try {
      made = rewrite(text, place);
    } catch {
      refuseText(REFUSED);
    }
    if (made === undefined && !mayBeAbsent)
      refuseText(REFUSED, "it gives undefined, but a list's item cannot be absent");
    if (made === undefined || typeof made === "string") return made;
    if (isSecret(made) && typeof made.reveal() === "string") return secretPart(made.reveal());
    abandon(made);
    throw usageError(
      `a rewrite must ${isPromise(made) ? "be synchronous" : "give text, a Secret of text, or undefined"}`,
    );
  }
}
