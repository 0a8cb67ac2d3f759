/** A throw-away server on loopback. */
export interface TestServer {
  /** With the credentials of a user who may do everything. */
  readonly url: string;
  readonly port: number;
  /** Ends the server at once, as a crash would. Its data stays. */
  stop(): Promise<void>;
  /** Starts it again, on the same port. */
  start(): Promise<void>;
  /** Ends it and deletes its data. */
  dispose(): Promise<void>;
}

/** A server's programs are not to be had on this machine. The message says how to get them. */
export class Unavailable extends Error {}

/** The password of every user that the tests make. No error may show it. */
export const PASSWORD = "pl4nted-Passw0rd";
