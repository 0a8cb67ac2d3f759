import { Secret, SourceError } from "../index.ts";
import { cutsOf, namesOf } from "../keys/path.ts";
import { keyBeneath } from "../keys/steps.ts";
import { MAX_DEPTH } from "../support/limits.ts";

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[\w.+-]+/g;

/** The ways to write the end of a key in snake case. One word alone has none: `PORT` is often another setting. */
function snakeCasesOf(tail: string): string[] {
  const names = namesOf(tail.replace(/^\./, ""));
  const words = names
    .join("_")
    .replace(/[a-z\d](?=[A-Z])|[A-Z](?=[A-Z][a-z])/g, "$&_")
    .replaceAll("-", "_");
  return /[^_]_+[^_]/.test(words) ? [words.toUpperCase(), words.toLowerCase()] : [];
}

/** The fields of a secret, by key. They are listed as they are written, but a key also finds its snake case. */
class Fields extends Map<string, Secret<unknown>> {
  /** The keys of the fields that are null. */
  readonly nulls = new Set<string>();

  override get(key: string): Secret<unknown> | undefined {
    if (this.has(key) || this.nulls.has(key)) return super.get(key);
    const spellings = [0, ...cutsOf(key)].flatMap((cut) =>
      snakeCasesOf(key.slice(cut)).map((name) => keyBeneath(key.slice(0, cut), name)),
    );
    const [first, ...others] = spellings.filter((spelling) => this.has(spelling));
    if (first === undefined) return undefined;
    const rival = others.find((other) => super.get(other)?.reveal() !== super.get(first)?.reveal());
    if (rival) throw new SourceError(`the secret has both ${first} and ${rival}, with different values: keep one`);
    return super.get(first);
  }
}

function checkIsJsonObject(text: string, advice: string): void {
  if (!text.trimStart().startsWith("{")) {
    throw new SourceError(`the secret is not a JSON object; to read a secret as one value, ${advice}`);
  }
  try {
    JSON.parse(text);
  } catch {
    // The parser's error quotes the secret.
    throw new SourceError("the secret is not valid JSON, which has double quotes, no comments and no trailing commas");
  }
}

/** The digits of a number, without its exponent and the zeros at each end. */
function digitsOf(text: string): string {
  return text.replace(/e.*|\D/gi, "").replace(/^0+|(?<!0)0+$/g, "");
}

/** Where a number would lose digits, an integer is a `bigint`, and a fraction stays text. */
function dataOf(token: string): unknown {
  const value: unknown = JSON.parse(token);
  if (typeof value !== "number") return value;
  if (/^-?\d+$/.test(token)) return Number.isSafeInteger(value) ? value : BigInt(token);
  return digitsOf(String(value)) === digitsOf(token) ? value : token;
}

/**
 * The fields of a JSON object. A scalar is the text that was written, an array is one value,
 * and an object is both a value and its fields. It walks the tokens, since `JSON.parse` rounds long numbers and drops
 * one of two fields of a name.
 */
export function fieldsOf(text: string, advice: string): ReadonlyMap<string, Secret<unknown>> {
  checkIsJsonObject(text, advice);
  const tokens = (text.match(TOKEN) ?? []).reverse();
  const fields = new Fields();

  /** Reads one value. Within an array, it has no key. */
  function read(key: string | undefined, depth: number): unknown {
    if (depth > MAX_DEPTH) throw new SourceError(`the secret is nested more than ${MAX_DEPTH} deep`);
    const token = tokens.pop() as string;
    const data = token === "{" ? readObject(key, depth) : token === "[" ? readArray(depth) : dataOf(token);
    if (key !== undefined && data === null) fields.nulls.add(key);
    if (key === undefined || data === null) return data;
    if (fields.has(key)) throw new SourceError(`the secret has the key ${JSON.stringify(key)} twice`);
    fields.set(key, new Secret(/^["[{]/.test(token) ? data : token));
    return data;
  }

  function readObject(key: string | undefined, depth: number): object {
    const members = new Map<string, unknown>();
    for (let token = tokens.pop(); token !== "}"; token = tokens.pop()) {
      const name: string = JSON.parse(token as string);
      if (members.has(name)) throw new SourceError(`the secret has the field ${JSON.stringify(name)} twice`);
      members.set(name, read(key === undefined ? key : key ? `${key}.${name}` : name || "[]", depth + 1));
    }
    return Object.fromEntries(members);
  }

  function readArray(depth: number): unknown[] {
    const items: unknown[] = [];
    while (tokens.at(-1) !== "]") items.push(read(undefined, depth + 1));
    tokens.pop();
    return items;
  }

  read("", 0);
  return fields;
}
