import { SourceError } from "@parameter-source/core";
import { explain, type RedisClient } from "./connection.ts";

const [BLOB, MAP] = ["$".charCodeAt(0), "%".charCodeAt(0)];

/** Left to itself, the driver replaces bytes that are not UTF-8, and drops a field named `__proto__`. */
function send<Reply>(redis: RedisClient, ...command: string[]): Promise<Reply> {
  return redis.sendCommand(command, { typeMapping: { [BLOB]: Buffer, [MAP]: Array } }) as Promise<Reply>;
}

function textOf(bytes: Buffer, what: string): string {
  const text = bytes.toString();
  if (bytes.equals(Buffer.from(text))) return text;
  throw new SourceError(`${what} is not UTF-8 text; store text as UTF-8, and other bytes as Base64`);
}

export async function readHash(redis: RedisClient, hash: string): Promise<Map<string, string>> {
  const reply = await send<Buffer[]>(redis, "HGETALL", hash);
  const fields = new Map<string, string>();
  for (let index = 0; index < reply.length; index += 2) {
    const name = textOf(reply[index] as Buffer, "the name of a field");
    fields.set(name, textOf(reply[index + 1] as Buffer, `the field ${JSON.stringify(name)}`));
  }
  return fields;
}

/** The driver sends the commands of one tick together. `MGET` would give null for a key of another type. */
export async function readString(redis: RedisClient, name: string): Promise<string | Error | undefined> {
  try {
    const bytes = await send<Buffer | null>(redis, "GET", name);
    return bytes === null ? undefined : textOf(bytes, "the value");
  } catch (error) {
    // These concern one key, and the others are still read.
    if (error instanceof SourceError) return error;
    if (/^(WRONGTYPE|NOPERM)/.test((error as Error).message)) return explain(error);
    throw error;
  }
}

export async function scan(redis: RedisClient, start: string, signal: AbortSignal): Promise<string[]> {
  const pattern = `${start.replace(/[\\*?[\]]/g, "\\$&")}*`;
  const names: string[] = [];
  let cursor = "0";
  do {
    signal.throwIfAborted();
    const [next, page] = await send<[Buffer, Buffer[]]>(redis, "SCAN", cursor, "MATCH", pattern, "COUNT", "1000");
    names.push(...page.map((name) => textOf(name, "the name of a key")));
    cursor = next.toString();
  } while (cursor !== "0");
  return names;
}
