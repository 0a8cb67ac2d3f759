import type { Setting } from "../cursors/setting.ts";
import { MASK, mask, maskPasswords } from "../errors/redact.ts";
import { maskShapes } from "../errors/secret-shapes.ts";
import { dotted, headsOf } from "../keys/path.ts";
import { hasSecretWord, looksSecret, namesIdentifier } from "../keys/secret-words.ts";
import type { Ledger, Unread } from "../ledger/ledger.ts";
import type { Result } from "../nodes/result.ts";
import type { Found, Place } from "../readers/layer.ts";
import { dataText } from "../support/data-text.ts";
import { MAX_VALUE_LENGTH } from "../support/limits.ts";
import { remember } from "../support/maps.ts";
import type { Type } from "../types/converter.ts";
import { isGroup } from "../types/layout.ts";
import { conceals } from "../types/type.ts";
import { isSecret } from "../values/secret.ts";
import type { KeyExplanation } from "./explanation.ts";
import { isDeclaredSecret, SecretPlaces } from "./secret-places.ts";

function isVisible(setting: Setting): boolean {
  return setting.lineage().some(({ type }) => type.modifiers.isVisible);
}

/** A guess at whether a name is that of a secret. */
type NameTest = (name: string) => boolean;

/** Its key, or its path in the schema where that differs, passes the test. */
function hasSecretName(setting: Setting, test: NameTest): boolean {
  const pathBy = (step: (each: Setting) => string): string =>
    setting.lineage().reduce((rest, each) => `${step(each)} ${rest}`, "");
  // Within a default, keys are made of the schema's names.
  const isRekeyed = setting.context.isDefault && test(pathBy(({ name, type }) => type.modifiers.key ?? name));
  return !isVisible(setting) && (isRekeyed || test(setting.fullKey) || test(pathBy(({ name }) => name)));
}

/** Whether no one would keep a secret in a value of this type. */
function isPlainType({ converter: { isPlain = false, typeArguments } }: Type): boolean {
  return typeArguments?.every(isPlainType) ?? isPlain;
}

/** Whether its type or its value outweighs its name. What is far from such a type may be a secret in the wrong place. */
function isPlain({ type }: Setting, found: Found | undefined): boolean {
  const value = found ? found.value : type.modifiers.fallback;
  if (isPlainType(type)) return /^[\w\s.,:=[\]"'-]{0,40}$/.test(dataText(value));
  return typeof value !== "object" && /^(true|false)$/.test(dataText(value));
}

function holdsStoredSecret(value: unknown): boolean {
  let holds = false;
  dataText(value, (part) => {
    holds ||= isSecret(part);
  });
  return holds;
}

/** The one rule for which values no message or report may show. */
export class Secrecy {
  readonly #ledger: Ledger;
  readonly #places: SecretPlaces;
  readonly #referring = new Map<object, Map<NameTest, boolean>>();
  #declared: { readonly keys: Set<string>; readonly heads: Set<string> } | undefined;

  constructor(ledger: Ledger) {
    this.#ledger = ledger;
    this.#places = new SecretPlaces(ledger);
  }

  /** Whether the setting's value is declared secret, is stored so, looks so, or was built from such a value. */
  hides({ setting, found, parts }: Result, test: NameTest = looksSecret): boolean {
    if (isDeclaredSecret(setting) || this.#overlapsSecret(setting)) return true;
    const ignoresNames = isVisible(setting) || isPlain(setting, found);
    if (!ignoresNames && hasSecretName(setting, test)) return true;
    if (!found) return false;
    return (
      isSecret(found.value) ||
      found.refusal?.isSecret ||
      this.#isSecretPlace(found, ignoresNames ? undefined : test) ||
      this.#refersToSecret(found, test) ||
      parts.some((part) => this.hides(part, test))
    );
  }

  /** Whether an unread option is rather the value of the secret before it. */
  hidesName({ spelling, place }: Pick<Unread, "spelling" | "place">): boolean {
    return spelling.startsWith("-") && this.#places.isShared(place);
  }

  /** The text of a value that is not hidden whole, less the parts that have the shape of a secret. */
  masked(setting: Setting, text: string): string {
    if (isVisible(setting)) return maskPasswords(text);
    return namesIdentifier(setting.fullKey) ? maskShapes(maskPasswords(text)) : mask(text);
  }

  /** What a report shows for the setting's value and, if that is not all of it, how good the reason is. */
  shown(result: Result, text: string): Pick<KeyExplanation, "value" | "secrecy"> {
    const value = this.hides(result) ? MASK : this.masked(result.setting, text);
    if (holdsStoredSecret(result.found?.value)) return { value, secrecy: "evident" };
    if (value === text && value !== MASK) return { value };
    const hasPassword = text.length <= MAX_VALUE_LENGTH && maskPasswords(text, hasSecretWord) !== text;
    const isEvident = hasPassword || this.hides(result, hasSecretWord);
    return { value, secrecy: isEvident ? "evident" : "suspected" };
  }

  /** Remembered, since all the parts of one JSON text share its references. */
  #refersToSecret({ references }: Found, test: NameTest): boolean {
    if (!references) return false;
    const verdicts = remember(this.#referring, references, () => new Map());
    return remember(verdicts, test, () => [...references].some((place) => this.#isSecretPlace(place, test)));
  }

  /** A secret stays one under any other key that leads to it. */
  #isSecretPlace(place: Place, test: NameTest | undefined): boolean {
    if (this.#places.isRead(place) || this.#places.isShared(place)) return true;
    const readers = this.#ledger.readersOf(place).filter((setting) => !isGroup(setting.type));
    // A secret URL may be built from a host or a port that is a setting in its own right.
    const isOpen = readers.some((each) => isVisible(each) || isPlainType(each.type));
    if (!isOpen && this.#places.isReferredTo(place)) return true;
    if (!test) return false;
    return readers.some((each) => hasSecretName(each, test)) || (test(place.key) && !readers.some(isVisible));
  }

  /** A value that is read whole may hold a secret field, or be a part of one. */
  #overlapsSecret({ key, type }: Setting): boolean {
    if (!type.converter.takesObjects) return false;
    const withHeads = (each: string): string[] => [...headsOf(each), each];
    if (!this.#declared) {
      const keys = this.#ledger.results
        .map(({ setting }) => setting)
        .filter(isDeclaredSecret)
        .map((each) => dotted(each.key).toLowerCase());
      this.#declared = { keys: new Set(keys), heads: new Set(keys.flatMap(withHeads)) };
    }
    const { keys, heads } = this.#declared;
    const own = dotted(key).toLowerCase();
    return conceals(type) || heads.has(own) || withHeads(own).some((head) => keys.has(head));
  }
}
