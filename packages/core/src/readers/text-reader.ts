import { Refusal } from "../errors/refusal.ts";
import { after, drive, type Eventually, type Steps, wait } from "../support/eventually.ts";
import { isContainer } from "../support/objects.ts";
import { type Ask, type Found, type Layer, type Place, peek, type Visit } from "./layer.ts";
import { changeParts, type Part } from "./parts.ts";
import { WrappingReader } from "./wrapper.ts";

function isItem({ store, key }: Place): boolean {
  const index = /\[\d+\]$|\.\d+$/.exec(key)?.index;
  return index !== undefined && Array.isArray(peek({ store, key: key.slice(0, index) }));
}

/** A reader that changes the texts in values: all at once, or after a shallow lookup as each part is read. */
export abstract class TextReader extends WrappingReader {
  /** Whether `change` ever makes a text absent. */
  protected abstract readonly omits: boolean;

  /** Whether the value may hold a text that changes. */
  protected abstract mayChange(found: Found): boolean;

  /** Changes every text in a value. It gives `undefined` only if the value `mayBeAbsent`. */
  protected abstract change(found: Found, mayBeAbsent: boolean, visit: Visit, ask?: Ask): Eventually<Found | undefined>;

  protected override wrap(layer: Layer): Layer {
    return {
      ...layer,
      find: (key, visit, asked) => {
        // An overridden getter would convert the text before it is changed.
        const ask = asked && { isShallow: asked.isShallow };
        const found = layer.find(key, visit, ask);
        return found && after(found, (settled) => settled && this.#read(settled, visit, ask));
      },
    };
  }

  #read(found: Found, visit: Visit, ask?: Ask): Eventually<Found | undefined> {
    if (found.refusal || !this.mayChange(found)) return found;
    if (!ask?.isShallow || !isContainer(found.value)) {
      return this.change(found, this.omits && !isItem(found), visit, ask);
    }
    // The parts of a branch are looked up one by one, and are absent then.
    if (!this.omits || found.notes?.isBranch) return this.#deferred(found);
    return after(drive(this.#withoutAbsent(found, visit)), (rest) => this.#deferred(rest));
  }

  #deferred(found: Found): Found {
    return {
      ...found,
      expand: (part, visit, ask) =>
        after(found.expand?.(part, visit, ask) ?? part, (inner) => {
          if (inner.refusal || !this.mayChange(inner)) return inner;
          if (ask?.isShallow && isContainer(inner.value)) return this.#deferred(inner);
          return after(this.change(inner, false, visit, ask), (changed) => changed ?? inner);
        }),
    };
  }

  /** A stored object, less the members that are absent. The others stay as they are written. */
  *#withoutAbsent(found: Found, visit: Visit): Steps<Found> {
    const { key, value } = found;
    const leaf = (part: Part): Steps<unknown> => this.#unlessAbsent(part, found, visit);
    try {
      return { ...found, value: yield* changeParts({ value, key, mayBeAbsent: false }, { leaf }) };
    } catch (refusal) {
      if (!(refusal instanceof Refusal)) throw refusal;
      return { ...found, refusal };
    }
  }

  *#unlessAbsent({ value, key, mayBeAbsent }: Part, holder: Found, visit: Visit): Steps<unknown> {
    if (!mayBeAbsent) return value;
    const part = { store: holder.store, key, value };
    const inner = yield* wait<Found>(holder.expand?.(part, visit) ?? part);
    if (inner.refusal || !this.mayChange(inner)) return value;
    return (yield* wait(this.change(inner, true, visit))) && value;
  }
}
