import type { TestServer } from "./server.ts";

/** A throw-away database server. */
export interface SqlServer extends TestServer {
  /** The certificate to trust for TLS. Unknown for a server from a `TEST_*_URL`. */
  readonly ca?: string;
  /** Runs statements on a connection of their own, as the user of `url`. */
  run(sql: string, values?: unknown[]): Promise<void>;
}
