import { Refusal, refuse } from "../errors/refusal.ts";
import { joinKey } from "../keys/path.ts";
import { hasSecretWord, looksSecret } from "../keys/secret-words.ts";
import { after, type Steps } from "../support/eventually.ts";
import { MAX_DEPTH, MAX_VALUE_LENGTH } from "../support/limits.ts";
import { isPlainObject } from "../support/objects.ts";
import { shorten } from "../support/printable.ts";
import { isSecret, Secret } from "../values/secret.ts";
import { losslessText } from "../values/text.ts";
import { type Found, type Layer, type Place, spellingOf, type Visit } from "./layer.ts";
import { search } from "./reader.ts";
import { LITERAL_HINT, parseTemplate, type Reference, refuseDepth, type Template } from "./template.ts";

/** How references are read, and where they lead. */
export interface Scope {
  readonly isShell: boolean;
  layers(): readonly Layer[];
  /** Whether the references in this value count. */
  expands(found: Found): boolean;
}

/** A value that is being expanded. */
interface Frame {
  readonly key: string;
  /** Its place, and those of the values that reached it by naming themselves. */
  readonly places: readonly Place[];
}

function isAmong(places: readonly Place[], place: Place): boolean {
  return places.some((other) => other.store === place.store && spellingOf(other) === spellingOf(place));
}

/** The expansion of one value. */
export class Expansion {
  readonly #scope: Scope;
  readonly #visit: Visit;
  /** Outermost first. */
  readonly #trail: Frame[] = [];
  /** Each key is expanded once, or a doubling chain would take exponential time. */
  readonly #expanded = new Map<string, string | undefined>();
  readonly #references = new Set<Place>();
  #isSecret = false;
  #hasShellForm = false;

  constructor(scope: Scope, visit: Visit) {
    this.#scope = scope;
    this.#visit = visit;
  }

  *run(found: Found): Steps<Found> {
    const references = this.#references;
    this.#trail.push({ key: found.key, places: [found] });
    try {
      const value = yield* this.#data(found.value, 0);
      if (references.size === 0 && value === found.value) return found;
      return {
        ...found,
        value: this.#isSecret ? new Secret(value) : value,
        notes: { ...found.notes, written: undefined },
        references,
        hasShellForm: this.#hasShellForm,
      };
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
    const text = yield* this.#lookUp(key, depth, !fallback);
    const [first = "", ...rest] = fallback ?? [];
    const sign = typeof first === "string" && /^[-+?=]/.exec(first)?.[0];
    let advice = `set that key, give it a default after a colon, or ${LITERAL_HINT}`;
    if (sign && this.#scope.isShell) {
      const word = [first.slice(1), ...rest];
      if (sign === "+") return text ? yield* this.#text(word, depth) : "";
      if (text || sign !== "?") return text || (yield* this.#text(word, depth));
      const why = word.filter((piece) => typeof piece === "string").join("");
      advice = `set that key${standsAlone && why ? `: ${shorten(why, 200)}` : ""}`;
    } else {
      this.#hasShellForm ||= Boolean(sign);
      if (text !== undefined) return text;
      if (fallback) return yield* this.#text(fallback, depth);
    }
    const named = `\${${shorten(key, 80)}}${this.#trail.length > 1 ? ` in ${this.#trail.at(-1)?.key}` : ""}`;
    const lack = text === "" ? "is empty" : "no source has";
    if (standsAlone && isWrittenOut) refuse(`refers to ${named}, which ${lack}`, advice);
    const mayBeSecret = this.#trail.slice(1).some((frame) => looksSecret(frame.key));
    return refuse(`refers to a key that ${lack}`, advice, mayBeSecret ? {} : { detail: `the reference is ${named}` });
  }

  *#lookUp(key: string, depth: number, isRequired: boolean): Steps<string | undefined> {
    if (this.#expanded.has(key)) return this.#expanded.get(key);
    const trail = this.#trail;
    const own = trail.at(-1)?.places ?? [];
    const layers = this.#scope.layers();
    let passed: readonly Place[] = [];
    const found = yield* search(layers, (layer) =>
      after(layer.find(joinKey(layer.prefix, key), this.#visit), (each) => {
        // `${PORT}` names a variable, which must not find a file's `port`.
        const isVariable = layer.store.adapter.keyStyle === "relaxed" && !/[a-z]/.test(key);
        if (!each || (isVariable && !spellingOf(each).endsWith(key))) return undefined;
        if (!isAmong(own, each)) return each;
        passed = own;
        return undefined;
      }),
    );
    const start = found ? trail.findIndex(({ places }) => isAmong(places, found)) : -1;
    if (start >= 0 || (!found && isRequired && passed === own)) {
      refuse(`has references in a cycle: ${[...trail.slice(start).map((frame) => frame.key), key].join(" -> ")}`);
    }
    // An absent key counts too: its default stands for it, and may be a secret.
    const places = found ? [found] : layers.map(({ store, prefix }) => ({ store, key: joinKey(prefix, key) }));
    for (const place of [...places, ...(found?.references ?? [])]) {
      this.#references.add(place);
      // The program sees this, so a wider guess does not count. Reports follow the references themselves.
      this.#isSecret ||= hasSecretWord(place.key) && looksSecret(place.key);
    }
    const text = found && (yield* this.#textOf(found, { key, places: [found, ...passed] }, depth));
    if (passed !== own) this.#expanded.set(key, text);
    return text;
  }

  *#textOf(found: Found, frame: Frame, depth: number): Steps<string> {
    const { value, notes, refusal } = found;
    if (refusal) throw refusal;
    this.#isSecret ||= isSecret(value);
    const text = notes?.written ?? losslessText(isSecret(value) ? value.reveal() : value);
    if (text === undefined || notes?.isBare) refuse(`refers to ${frame.key}, which is not text`);
    if (isSecret(value) || !text.includes("${") || !this.#scope.expands(found)) return text;
    this.#trail.push(frame);
    const expanded = yield* this.#text(parseTemplate(text), depth);
    this.#trail.pop();
    return expanded;
  }
}
