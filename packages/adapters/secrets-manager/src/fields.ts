import { Secret, SourceError } from "@parameter-source/core";

const MAX_DEPTH = 64;
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[\w.+-]+/g;

/** The fields of a secret, by key. */
export type Fields = ReadonlyMap<string, Secret<unknown>>;

function checkIsJsonObject(text: string): void {
  if (!text.trimStart().startsWith("{")) {
    throw new SourceError("the secret is not a JSON object; to read a secret as one value, give prefix, not secretId");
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
 * The fields of a JSON object, beneath the key `at`. A scalar is the text that was written, an array is one value,
 * and an object is both a value and its fields. It walks the tokens, since `JSON.parse` rounds long numbers and drops
 * one of two fields of a name.
 */
export function fieldsOf(text: string, at: string): Fields {
  checkIsJsonObject(text);
  const tokens = (text.match(TOKEN) ?? []).reverse();
  const fields = new Map<string, Secret<unknown>>();

  /** Reads one value. Within an array, it has no key. */
  function read(key: string | undefined, depth: number): unknown {
    if (depth > MAX_DEPTH) throw new SourceError(`the secret is nested more than ${MAX_DEPTH} deep`);
    const token = tokens.pop() as string;
    const data = token === "{" ? readObject(key, depth) : token === "[" ? readArray(depth) : dataOf(token);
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
      members.set(name, read(key === undefined ? key : key ? `${key}.${name}` : name, depth + 1));
    }
    return Object.fromEntries(members);
  }

  function readArray(depth: number): unknown[] {
    const items: unknown[] = [];
    while (tokens.at(-1) !== "]") items.push(read(undefined, depth + 1));
    tokens.pop();
    return items;
  }

  read(at, 0);
  return fields;
}
