import { looksSecret } from "../errors/redact.ts";
import { Refusal, refuse } from "../errors/refusal.ts";
import { after, drive, type Eventually } from "../support/eventually.ts";
import { MAX_DEPTH, MAX_VALUE_LENGTH } from "../support/limits.ts";
import { isPlainObject } from "../support/objects.ts";
import { shorten } from "../support/printable.ts";
import { isSecret, Secret } from "../values/secret.ts";
import { losslessText } from "../values/text.ts";
import { type Found, type Place, placesOf, type Reader } from "./reader.ts";
import { LITERAL_HINT, parseTemplate, type Reference, refuseDepth, type Template } from "./template.ts";
import { WrappingReader } from "./wrapper.ts";

/** Work that yields each lookup that it must wait for. */
type Steps<T> = Generator<Eventually<Found | undefined>, T, Found | undefined>;

export class InterpolatingReader extends WrappingReader {
  find(key: string): Eventually<Found | undefined> {
    return after(this.inner.find(key), (found) => {
      const isLiteral = !found || found.refusal || (typeof found.value === "string" && !found.value.includes("${"));
      return isLiteral ? found : drive(new Expansion(this.inner, key).run(found));
    });
  }
}

/** The expansion of one value. */
class Expansion {
  readonly #reader: Reader;
  /** The keys being expanded, outermost first. */
  readonly #trail: string[];
  /** Each key is expanded once, or a doubling chain would take exponential time. */
  readonly #expanded = new Map<string, string | undefined>();
  readonly #references = new Set<Place>();
  #isSecret = false;

  constructor(reader: Reader, key: string) {
    this.#reader = reader;
    this.#trail = [key];
  }

  *run(found: Found): Steps<Found> {
    const references = this.#references;
    try {
      const value = yield* this.#data(found.value, 0);
      return references.size === 0 && value === found.value
        ? found
        : { ...found, value: this.#isSecret ? new Secret(value) : value, references };
    } catch (refusal) {
      if (!(refusal instanceof Refusal)) throw refusal;
      refusal.isSecret = this.#isSecret;
      return { ...found, refusal, references };
    }
  }

  /** Expands the text in a value. What holds no reference is returned as the very same object. */
  *#data(value: unknown, depth: number): Steps<unknown> {
    if (typeof value === "string") return value.includes("${") ? yield* this.#text(parseTemplate(value)) : value;
    if (!Array.isArray(value) && !isPlainObject(value)) return value;
    if (depth > MAX_DEPTH) refuseDepth();
    const entries = Object.entries(value);
    let isChanged = false;
    for (const entry of entries) {
      const before: unknown = entry[1];
      entry[1] = yield* this.#data(before, depth + 1);
      isChanged ||= entry[1] !== before;
    }
    if (!isChanged) return value;
    return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
  }

  *#text(template: Template, depth = 0): Steps<string> {
    let text = "";
    for (const piece of template) {
      text += typeof piece === "string" ? piece : yield* this.#reference(piece, depth + 1);
      if (text.length > MAX_VALUE_LENGTH) refuse("expands to more than the limit of 1 MiB");
    }
    return text;
  }

  *#reference({ key: keyTemplate, fallback, standsAlone }: Reference, depth: number): Steps<string> {
    if (depth > MAX_DEPTH) refuseDepth();
    const key = (yield* this.#text(keyTemplate, depth)).trim();
    if (!key) refuse("has an empty reference", LITERAL_HINT);
    const isWrittenOut = keyTemplate.every((piece) => typeof piece === "string");
    // A key that was put together from a secret would carry it into the log and to every remote source.
    if (!isWrittenOut && this.#isSecret) refuse("builds the name of a key from a secret");
    if (this.#trail.includes(key)) {
      refuse(`has references in a cycle: ${[...this.#trail.slice(this.#trail.indexOf(key)), key].join(" -> ")}`);
    }
    if (!this.#expanded.has(key)) this.#expanded.set(key, yield* this.#lookUp(key, depth));
    const text = this.#expanded.get(key) ?? (fallback && (yield* this.#text(fallback, depth)));
    if (text !== undefined) return text;
    const named = `\${${shorten(key, 80)}}${this.#trail.length > 1 ? ` in ${this.#trail.at(-1)}` : ""}`;
    const hint = `set that key, give it a default after a colon, or ${LITERAL_HINT}`;
    if (standsAlone && isWrittenOut) refuse(`refers to ${named}, which no source has`, hint);
    const mayBeSecret = this.#trail.slice(1).some(looksSecret);
    return refuse(
      "refers to a key that no source has",
      hint,
      mayBeSecret ? {} : { detail: `the reference is ${named}` },
    );
  }

  *#lookUp(key: string, depth: number): Steps<string | undefined> {
    const found = yield this.#reader.find(key);
    // An absent key counts too: its default stands for it, and may be a secret.
    const places = found ? [found] : placesOf(this.#reader, key);
    for (const place of [...places, ...(found?.references ?? [])]) {
      this.#references.add(place);
      this.#isSecret ||= looksSecret(place.key);
    }
    if (!found) return undefined;
    if (found.refusal) throw found.refusal;
    const { value } = found;
    this.#isSecret ||= isSecret(value);
    const text =
      losslessText(isSecret(value) ? value.reveal() : value) ?? refuse(`refers to ${key}, which is not text`);
    if (isSecret(value) || !text.includes("${")) return text;
    this.#trail.push(key);
    const expanded = yield* this.#text(parseTemplate(text), depth);
    this.#trail.pop();
    return expanded;
  }
}
