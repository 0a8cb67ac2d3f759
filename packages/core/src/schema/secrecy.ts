import { looksSecret } from "../errors/redact.ts";
import type { Found, Place } from "../readers/layer.ts";
import { isStructured } from "../resolution/node.ts";
import type { Setting } from "../resolution/setting.ts";
import { cutsOf, dotted } from "../support/keys.ts";
import { conceals } from "../types/type.ts";
import { isSecret } from "../values/secret.ts";
import { isGroup, type Survey } from "./survey.ts";

/** Whether the schema says that the value is secret. A group hides all of its fields only if it is `.secret()`. */
function isDeclaredSecret(setting: Setting): boolean {
  const { type } = setting;
  return (!isStructured(type) && conceals(type)) || setting.lineage().some((each) => each.type.modifiers.isSecret);
}

function isVisible(setting: Setting): boolean {
  return setting.lineage().some(({ type }) => type.modifiers.isVisible);
}

/** Its key, or its path in the schema where that differs, suggests a secret. */
function hasSecretName(setting: Setting): boolean {
  const path = setting.lineage().reduce((rest, { name }) => `${name} ${rest}`, "");
  return !isVisible(setting) && (looksSecret(setting.fullKey) || looksSecret(path));
}

/** The one rule for which values no message or report may show. */
export class Secrecy {
  readonly #survey: Survey;
  #declared: { readonly keys: Set<string>; readonly heads: Set<string> } | undefined;

  constructor(survey: Survey) {
    this.#survey = survey;
  }

  /** Whether the setting's value is declared secret, is stored so, looks so, or was built from such a value. */
  hides(setting: Setting, found: Found | undefined = setting.found): boolean {
    if (isDeclaredSecret(setting) || hasSecretName(setting) || this.#overlapsSecret(setting)) return true;
    if (!found) return false;
    return (
      isSecret(found.value) ||
      found.refusal?.isSecret === true ||
      this.#isSecretPlace(found, isVisible(setting)) ||
      [...(found.references ?? [])].some((place) => this.#isSecretPlace(place, false)) ||
      setting.parts.some((part) => this.hides(part))
    );
  }

  /** A secret stays one under any other key that leads to it. */
  #isSecretPlace(place: Place, ignoresNames: boolean): boolean {
    const readers = this.#survey
      .of(place.store)
      .settingsAt(place)
      .filter((setting) => !isGroup(setting));
    if (readers.some((each) => isDeclaredSecret(each) || conceals(each.type))) return true;
    return !ignoresNames && (readers.some(hasSecretName) || (looksSecret(place.key) && !readers.some(isVisible)));
  }

  /** A value that is read whole may hold a secret field, or be a part of one. */
  #overlapsSecret({ key, type }: Setting): boolean {
    if (!type.converter.takesObjects) return false;
    const headsOf = (each: string): string[] => [...cutsOf(each, false).map((cut) => each.slice(0, cut)), each];
    if (!this.#declared) {
      const keys = this.#survey.settings.filter(isDeclaredSecret).map((each) => dotted(each.key).toLowerCase());
      this.#declared = { keys: new Set(keys), heads: new Set(keys.flatMap(headsOf)) };
    }
    const { keys, heads } = this.#declared;
    const own = dotted(key).toLowerCase();
    return conceals(type) || heads.has(own) || headsOf(own).some((head) => keys.has(head));
  }
}
