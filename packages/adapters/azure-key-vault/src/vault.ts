import { SourceError } from "@parameter-source/core";
import type { Connection } from "@parameter-source/core/remote";
import type { Client, Request } from "./client.ts";
import { Failure, type Permission } from "./failures.ts";

async function call<T>(
  signal: AbortSignal,
  permission: Permission,
  send: (request: Request) => Promise<T>,
): Promise<T> {
  let status: number | undefined;
  function onResponse(response: { status: number }): void {
    status = response.status;
  }
  try {
    return await send({ abortSignal: signal, onResponse });
  } catch (error) {
    const { name, statusCode, code } = Object(error) as { name?: string; statusCode?: number; code?: string };
    if (name === "RestError" && (statusCode || code)) throw new Failure(error as object, permission);
    // The client trips over a body that it does not expect, such as none. With no answer, it is the credential that failed.
    throw status === undefined ? error : new Failure({ statusCode: status }, permission);
  }
}

/** The text of a secret's newest version, expired or not, or `undefined` if it is missing or deleted. */
export function fetchSecret(
  connection: Connection<Client>,
  name: string,
  deadline: AbortSignal,
): Promise<string | undefined> {
  return connection.use(deadline, async (client, { signal }) => {
    try {
      const { value } = await call(signal, "Get", (request) => client.getSecret(name, request));
      if (typeof value !== "string") throw new SourceError("the answer holds no value");
      return value;
    } catch (error) {
      // Any other 404 is from a proxy, or from a host that is no vault.
      if (error instanceof Failure && error.code === "SecretNotFound") return undefined;
      throw error;
    }
  });
}

/** The names of all secrets, with those that are deleted but can be recovered, unless they are to be ignored. */
export async function listSecrets(
  connection: Connection<Client>,
  ignoreDeleted: boolean,
  deadline: AbortSignal,
): Promise<string[]> {
  const list = (method: "listPropertiesOfSecrets" | "listDeletedSecrets"): Promise<string[]> =>
    connection.use(deadline, (client, { signal }) =>
      call(signal, "List", async (request) => {
        const names = [];
        for await (const { name } of client[method](request)) {
          signal.throwIfAborted();
          names.push(name);
        }
        return names;
      }),
    );
  const [live, deleted] = await Promise.all([
    list("listPropertiesOfSecrets"),
    ignoreDeleted ? [] : list("listDeletedSecrets"),
  ]);
  // A secret that was only renamed, from db--poolsize to db--pool-size, is not missed.
  const relaxed = (name: string): string => name.toLowerCase().replaceAll("--", ".").replaceAll("-", "");
  const kept = new Set(live.map(relaxed));
  return [...live, ...deleted.filter((name) => !kept.has(relaxed(name)))];
}
