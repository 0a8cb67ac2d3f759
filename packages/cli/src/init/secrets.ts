import type { Type } from "@parameter-source/core";
import { namesSecrets } from "../../../core/src/keys/secret-words.ts";
import { OneValue } from "../one-value.ts";
import { wordsOf } from "./names.ts";

/** Whether core's reports would hide any of this value. */
function isHidden(key: string, text: string, type?: Type): boolean {
  const { entries } = new OneValue(key, text).explain(key, type && { [key]: type });
  return entries.some(({ secrecy }) => secrecy);
}

/** Whether a text has the shape of a secret, whatever it is called. */
export function hasSecretShape(text: string): boolean {
  return isHidden("value", text);
}

/** Whether a name may be the secret itself, as in `apiKeys: { k8Jd92LmQx7Z: alice }`. */
export function isIssuedName(path: readonly string[], name: string): boolean {
  return namesSecrets(wordsOf(path.at(-1) ?? "")) && name.length >= 8 && /\d\D+\d|\d{3}/.test(name);
}

/** Core hides all that stands beneath `auth`. To wrap each of those in a `Secret` would be too much. */
export function isLikelySecret(path: readonly string[], text: string, type: Type): boolean {
  const [name = "", parent = ""] = path.map(wordsOf).reverse();
  const isInStore = namesSecrets(parent) && type.name === "string";
  const isGeneric = /^(?:value|default|data|prod\w*|dev\w*|test|old|new)?$/.test(name);
  return isHidden(isInStore || isGeneric ? `${parent} ${name}` : name, text, type) || hasSecretShape(text);
}

/** A secret that was pasted over several lines of a flat file turns into keys. This tells them, one after another. */
export class StrayLines {
  #isInArmour = false;
  #followsSecret = false;

  test(key: string, text: string): boolean {
    const line = `${key} ${text}`;
    const isBase64 = /^[A-Za-z\d+/]+$/.test(key) && /[+/]|[a-z].*\d.*[A-Z]|[A-Z].*\d.*[a-z]|^.{32}/.test(key);
    const isStray =
      (this.#isInArmour && /^-|^[A-Za-z\d+/]+ =*$/.test(line)) ||
      (this.#followsSecret && isBase64 && /^=*$/.test(text)) ||
      hasSecretShape(key);
    this.#isInArmour = (line.includes("-----BEGIN") || (isStray && this.#isInArmour)) && !line.includes("-----END");
    this.#followsSecret = isStray || isHidden(key, text);
    return isStray;
  }
}
