import { SourceError } from "@parameter-source/core";

type Payload = { readonly data?: Uint8Array | string | null; readonly dataCrc32c?: unknown };

/** The members of `SecretManagerServiceClient` that are called. Its own types would have to be installed to build this. */
export type Client = {
  initialize(): Promise<unknown>;
  getProjectId(): Promise<string>;
  accessSecretVersion(
    request: { name: string },
    options: { timeout: number; retry: null },
  ): Promise<[{ readonly payload?: Payload | null }, ...unknown[]]>;
  close(): Promise<void>;
};

/** A client on Google's default credentials. */
export async function openClient(): Promise<Client> {
  const { SecretManagerServiceClient } = await import("@google-cloud/secret-manager");
  // By default a new client would share a stalled connection, and wait up to two minutes to replace a lost one.
  const client = new SecretManagerServiceClient({
    "grpc.use_local_subchannel_pool": 1,
    "grpc.max_reconnect_backoff_ms": 2000,
  });
  await client.initialize();
  return client;
}

function crc32c(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0x82f63b78 : 0);
  }
  return ~crc >>> 0;
}

/** The text of one version. The client takes no signal, so the call ends by itself after `timeout` milliseconds. */
export async function access(client: Client, name: string, timeout: number): Promise<string> {
  // Left to the call, a failure to find credentials is an unhandled rejection, which ends the process.
  await client.initialize();
  const [{ payload }] = await client.accessSecretVersion({ name }, { timeout, retry: null });
  const { data, dataCrc32c } = payload ?? {};
  if (!ArrayBuffer.isView(data)) throw new SourceError("the answer holds no value");
  if (dataCrc32c != null && Number(dataCrc32c) !== crc32c(data)) {
    throw new SourceError("the answer is cut short or damaged: its checksum is wrong");
  }
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(data);
  } catch {
    throw new SourceError("the secret is not UTF-8 text; store text as UTF-8, and other bytes as Base64");
  }
}
