import { isSecret, Secret } from "../values/secret.ts";
import type { Found } from "./layer.ts";
import { changePartsNow } from "./parts.ts";

/** The secrets that stand for plain text. One that a store holds inside an object reaches the program as it is. */
const standIns = new WeakSet<object>();

/** A `Secret` in place of a piece of text, until its list or mapping is sealed. */
export function secretPart(text: unknown): Secret<unknown> {
  const secret = new Secret(text);
  standIns.add(secret);
  return secret;
}

/** Data with secret parts as the program must get it: with plain text in their places, and secret as a whole. */
export function sealed(data: unknown): Pick<Found, "value" | "unsealed"> {
  const plain = changePartsNow({ value: data, key: "", mayBeAbsent: false }, ({ value }) =>
    isSecret(value) && standIns.has(value) ? value.reveal() : value,
  );
  return plain === data ? { value: data, unsealed: undefined } : { value: new Secret(plain), unsealed: data };
}

/** What is made from a secret's value, as a secret of the same kind. */
export function resealed(secret: Secret<unknown>, data: unknown): Secret<unknown> {
  const { value } = sealed(data);
  const plain = isSecret(value) ? value.reveal() : value;
  return standIns.has(secret) ? secretPart(plain) : new Secret(plain);
}
