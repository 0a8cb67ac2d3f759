import type { Type } from "@parameter-source/core";
import { maskShapes } from "../../../core/src/errors/secret-shapes.ts";
import { hasSecretWord, looksSecret, namesSecrets } from "../../../core/src/keys/secret-words.ts";
import { wordsOf } from "../keys.ts";
import { OneValue } from "../one-value.ts";
import { type ScalarName, typeOf } from "./draft.ts";

/** Why core's reports would hide any of this value, if they would. */
function reasonToHide(key: string, text: string, type?: Type): string | undefined {
  const { entries } = new OneValue(key, text).explain(key, type && { [key]: type });
  return entries.find(({ secrecy }) => secrecy)?.secrecy;
}

function isHidden(key: string, text: string, type?: Type): boolean {
  return reasonToHide(key, text, type) !== undefined;
}

/** Whether a text has the shape of a secret, whatever it is called. */
export function hasSecretShape(text: string): boolean {
  return isHidden("value", text);
}

/** Whether a name may be the secret itself, as in `apiKeys: { k8Jd92LmQx7Z: alice }`. */
export function isIssuedName(path: readonly string[], name: string): boolean {
  return namesSecrets(wordsOf(path.at(-1) ?? "")) && name.length >= 8 && /\d\D+\d|\d{3}/.test(name);
}

/** The words that say what a value is. A name like `value`, or one among `secrets`, needs its parent's. */
function subjectOf(path: readonly string[]): { words: string; isInStore: boolean } {
  const [name = "", parent = ""] = path.map(wordsOf).reverse();
  if (/^(?:value|default|data|prod\w*|dev\w*|test|old|new)?$/.test(name)) return { words: parent, isInStore: false };
  const isInStore = namesSecrets(parent);
  return { words: isInStore ? `${parent} ${name}` : name, isInStore };
}

/** Whether a name says that its value is the secret, as `db password` does and `password hint` does not. */
function namesTheSecret(words: string, text: string): boolean {
  const [last = "", before = ""] = words.split(" ").reverse();
  // Core counts `password` and `api key` anywhere in a name, but `key` and `cookie` only at its end.
  if (hasSecretWord(`${last} x`)) return true;
  if (!looksSecret(last)) return false;
  const isPlainWords = /^[a-z ./_-]*$/i.test(text);
  return (before !== "" && looksSecret(`${before}${last} x`)) || !isPlainWords;
}

/**
 * Core hides whatever may be a secret, all beneath `auth` included. `.secret()` changes a value's type, so it takes a
 * name that leaves no doubt, a value that leaves none, or a hint from both.
 */
export function secrecyOf(path: readonly string[], text: string, type: ScalarName): "sure" | "doubtful" | undefined {
  if (type === "boolean" || type === "duration" || type === "byteSize") return undefined;
  const shape = reasonToHide("value", text);
  if (shape === "evident" || (shape && maskShapes(text) !== text)) return "sure";
  const { words, isInStore } = subjectOf(path);
  const isText = type === "string";
  if (!isHidden(words || "value", text, type === "data" ? undefined : typeOf({ name: type }))) return undefined;
  if (!looksSecret(words)) return "doubtful";
  if (shape) return "sure";
  const isLocation = type === "url" || type === "uri" || /^(?:\.{0,2}\/|~\/)[\w./-]+$/.test(text);
  if (!isLocation && ((isInStore && isText) || namesTheSecret(words, text))) return "sure";
  return isText || isLocation ? "doubtful" : undefined;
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
