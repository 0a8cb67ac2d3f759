import { Refusal, refuse } from "../errors/refusal.ts";
import { joinKey } from "../keys/path.ts";
import { hasSecretWord, looksSecret } from "../keys/secret-words.ts";
import { type Steps, wait } from "../support/eventually.ts";
import { MAX_DEPTH, MAX_VALUE_LENGTH } from "../support/limits.ts";
import { isPlainObject } from "../support/objects.ts";
import { shorten } from "../support/printable.ts";
import { isSecret, Secret } from "../values/secret.ts";
import { losslessText } from "../values/text.ts";
import { type Found, type Layer, type Place, spellingOf, type Visit } from "./layer.ts";
import { changeParts } from "./parts.ts";
import { isRefusedByRewrite } from "./rewrite.ts";
import { sealed } from "./sealed.ts";
import {
  colonFormOf,
  isWrittenOut,
  LITERAL_HINT,
  mayRefer,
  parseTemplate,
  type Reference,
  refuseDepth,
  type Syntax,
  shellFormOf,
  type Template,
} from "./template.ts";

/** How references are read, and where they lead. */
export interface Scope extends Syntax {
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

/** How a key is looked up: one that is `required` has no default, and a `guess` may be no key at all. */
type Need = "required" | "optional" | "guess";

function isAmong(places: readonly Place[], place: Place): boolean {
  return places.some((other) => other.store === place.store && spellingOf(other) === spellingOf(place));
}

function isData(value: unknown): value is object {
  return Array.isArray(value) || isPlainObject(value);
}

/** `${PORT}` names a variable, which must not find a file's `port`. */
function answersTo(key: string, found: Found): boolean {
  return found.store.adapter.keyStyle !== "relaxed" || /[a-z]/.test(key) || spellingOf(found).endsWith(key);
}

/** What follows `PW` in a guess like `PW-x` is most likely a default, which the log must not show. */
function veilingDefault(visit: Visit, { prefix }: Layer, key: string): Visit {
  return { ...visit, veiled: [...(visit.veiled ?? []), joinKey(prefix, key.replace(/[-+?=].*/s, ""))] };
}

/** The expansion of one value. */
export class Expansion {
  readonly #scope: Scope;
  readonly #visit: Visit;
  /** Outermost first. */
  readonly #trail: Frame[] = [];
  /** Each key is expanded once, or a doubling chain would take exponential time. */
  readonly #expanded = new Map<string, string | Refusal | undefined>();
  /** So is each name that may be in the shell's form, or defaults within defaults would. */
  readonly #areKeys = new Map<Template, boolean>();
  readonly #references = new Set<Place>();
  #isSecret = false;
  #hasShellForm = false;

  constructor(scope: Scope, visit: Visit) {
    this.#scope = scope;
    this.#visit = visit;
  }

  /** Gives `undefined` where an unresolved reference makes the value absent. */
  *run(found: Found, mayBeAbsent: boolean): Steps<Found | undefined> {
    const references = this.#references;
    const { key, unsealed } = found;
    const written = unsealed ?? found.value;
    this.#trail.push({ key, places: [found] });
    try {
      const data = yield* changeParts(
        { value: written, key, mayBeAbsent },
        { leaf: (part) => this.#leaf(part.value, 0, part.mayBeAbsent), opens: isData, tooDeep: refuseDepth },
      );
      if (data === undefined) return undefined;
      if (references.size === 0 && data === written) return found;
      const made = unsealed ? sealed(data) : { value: data };
      if (this.#isSecret) Object.assign(made, { value: unsealed ? made.value : new Secret(data), unsealed: undefined });
      for (const place of found.references ?? []) references.add(place);
      const notes = { ...found.notes, written: undefined };
      return { ...found, ...made, notes, references, hasShellForm: this.#hasShellForm };
    } catch (refusal) {
      if (!(refusal instanceof Refusal)) throw refusal;
      refusal.isSecret = this.#isSecret;
      return { ...found, refusal, references };
    }
  }

  *#leaf<T>(value: T, depth: number, mayBeAbsent: boolean): Steps<T | string | undefined> {
    if (typeof value !== "string" || !mayRefer(value, this.#scope)) return value;
    return yield* this.#whole(parseTemplate(value, this.#scope), depth, mayBeAbsent && this.#scope.omitsUnresolved);
  }

  /** All of a value or of a default. Only one that is a single reference can be absent. */
  *#whole(template: Template, depth: number, mayBeAbsent: boolean): Steps<string | undefined> {
    const [only, ...others] = template.filter((piece) => piece !== "");
    if (!mayBeAbsent || typeof only !== "object" || others.length > 0) return yield* this.#text(template, depth);
    return yield* this.#reference(only, depth + 1, true);
  }

  *#text(template: Template, depth: number): Steps<string> {
    let text = "";
    for (const piece of template) {
      text += typeof piece === "string" ? piece : yield* this.#reference(piece, depth + 1, false);
      if (text.length > MAX_VALUE_LENGTH) refuse("expands to more than the limit of 1 MiB");
    }
    return text;
  }

  *#reference(reference: Reference, depth: number, mayBeAbsent: boolean): Steps<string | undefined> {
    if (depth > MAX_DEPTH) refuseDepth();
    const { fallback } = reference;
    const shellForm = this.#scope.isShell ? shellFormOf(reference) : undefined;
    if (shellForm && !(yield* this.#isKey(reference.key, depth))) {
      const { name, sign, word } = shellForm;
      const text = yield* this.#lookUp(name, depth, "optional");
      if (sign === "+") return text === undefined ? "" : yield* this.#whole(word, depth, mayBeAbsent);
      if (sign !== "?") return text ?? (yield* this.#whole(word, depth, mayBeAbsent));
      return text ?? this.#refuseUnset({ ...reference, key: [name] }, name, text, word);
    }
    const key = (yield* this.#text(reference.key, depth)).trim();
    if (!key) refuse("has an empty reference", LITERAL_HINT);
    if (this.#isFromSecret(reference.key)) refuse("builds the name of a key from a secret");
    const text = yield* this.#lookUp(key, depth, fallback || mayBeAbsent ? "optional" : "required");
    const colonForm = colonFormOf(reference);
    if (colonForm && this.#scope.isShell) {
      const { sign, word } = colonForm;
      if (sign === "+") return text ? yield* this.#whole(word, depth, mayBeAbsent) : "";
      if (sign !== "?") return text || (yield* this.#whole(word, depth, mayBeAbsent));
      return text || this.#refuseUnset(reference, key, text, word);
    }
    this.#hasShellForm ||= colonForm !== undefined;
    if (text !== undefined) return text;
    if (fallback) return yield* this.#whole(fallback, depth, mayBeAbsent);
    return mayBeAbsent ? undefined : this.#refuseUnset(reference, key, text);
  }

  /** A key that was put together from a secret would carry it into the log and to every remote source. */
  #isFromSecret(name: Template): boolean {
    return this.#isSecret && !isWrittenOut(name);
  }

  /** Whether a source has a key like `API-v2`, which then is not `API` with a default. */
  *#isKey(name: Template, depth: number): Steps<boolean> {
    const known = this.#areKeys.get(name);
    if (known !== undefined) return known;
    this.#areKeys.set(name, false);
    let key: string;
    try {
      key = (yield* this.#text(name, depth)).trim();
    } catch (refusal) {
      // It is raised again if the default is needed.
      if (refusal instanceof Refusal) return false;
      throw refusal;
    }
    const isKey = !this.#isFromSecret(name) && (yield* this.#lookUp(key, depth, "guess")) !== undefined;
    this.#areKeys.set(name, isKey);
    return isKey;
  }

  /** `message` is what follows the shell's `?`. */
  #refuseUnset(reference: Reference, key: string, text: string | undefined, message?: Template): never {
    const { standsAlone, isUnbraced } = reference;
    const why = standsAlone && message?.filter((piece) => typeof piece === "string").join("");
    const otherwise = isUnbraced
      ? "or write \\$ for a dollar sign"
      : `give it a default after a colon, or ${LITERAL_HINT}`;
    const advice = `set that key${message ? (why ? `: ${shorten(why, 200)}` : "") : `, ${otherwise}`}`;
    const written = isUnbraced ? `$${shorten(key, 80)}` : `\${${shorten(key, 80)}}`;
    const named = `${written}${this.#trail.length > 1 ? ` in ${this.#trail.at(-1)?.key}` : ""}`;
    const lack = text === "" ? "is empty" : "no source has";
    if (standsAlone && isWrittenOut(reference.key)) refuse(`refers to ${named}, which ${lack}`, advice);
    const mayBeSecret = this.#trail.slice(1).some((frame) => looksSecret(frame.key));
    return refuse(`refers to a key that ${lack}`, advice, mayBeSecret ? {} : { detail: `the reference is ${named}` });
  }

  *#lookUp(key: string, depth: number, need: Need): Steps<string | undefined> {
    if (this.#expanded.has(key)) {
      const known = this.#expanded.get(key);
      if (known instanceof Refusal) throw known;
      return known;
    }
    const own = this.#trail.at(-1)?.places ?? [];
    const layers = this.#scope.layers();
    let passed: readonly Place[] = [];
    let text: string | undefined;
    for (const layer of layers) {
      const visit = need === "guess" ? veilingDefault(this.#visit, layer, key) : this.#visit;
      const found = yield* wait(layer.find(joinKey(layer.prefix, key), visit));
      if (!found || !answersTo(key, found)) continue;
      if (isAmong(own, found)) {
        passed = own;
        continue;
      }
      if (found.notes?.isUnset) break;
      const start = this.#trail.findIndex(({ places }) => isAmong(places, found));
      if (start >= 0) this.#refuseCycle(start, key);
      this.#note([found, ...(found.references ?? [])]);
      text = yield* this.#textOf(found, { key, places: [found, ...passed] }, depth);
      if (text !== undefined) break;
    }
    if (text === undefined) {
      if (need === "guess") return undefined;
      if (need === "required" && passed === own) this.#refuseCycle(-1, key);
      // An absent key counts too: its default stands for it, and may be a secret.
      this.#note(layers.map(({ store, prefix }) => ({ store, key: joinKey(prefix, key) })));
    }
    if (passed !== own) this.#expanded.set(key, text);
    return text;
  }

  #refuseCycle(start: number, key: string): never {
    const keys = [...this.#trail.slice(start).map((frame) => frame.key), key];
    return refuse(`has references in a cycle: ${keys.join(" -> ")}`);
  }

  #note(places: readonly Place[]): void {
    for (const place of places) {
      this.#references.add(place);
      // The program sees this, so a wider guess does not count. Reports follow the references themselves.
      this.#isSecret ||= hasSecretWord(place.key) && looksSecret(place.key);
    }
  }

  /** The expanded text of a value that is referred to, unless that makes it absent. */
  *#textOf(found: Found, frame: Frame, depth: number): Steps<string | undefined> {
    const { value, notes, refusal } = found;
    if (refusal && isRefusedByRewrite(refusal)) refuse(`refers to ${frame.key}, which ${refusal.verdict}`);
    if (refusal) throw refusal;
    this.#isSecret ||= isSecret(value);
    const text = notes?.written ?? losslessText(isSecret(value) ? value.reveal() : value);
    if (text === undefined || notes?.isBare) refuse(`refers to ${frame.key}, which is not text`);
    if (isSecret(value) || !mayRefer(text, this.#scope) || !this.#scope.expands(found)) return text;
    this.#trail.push(frame);
    try {
      return yield* this.#leaf(text, depth, true);
    } catch (problem) {
      // `#isKey` goes on after a refusal, and may come here again.
      if (problem instanceof Refusal) this.#expanded.set(frame.key, problem);
      throw problem;
    } finally {
      this.#trail.pop();
    }
  }
}
