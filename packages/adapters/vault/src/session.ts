import { SourceError } from "@parameter-source/core";
import { Refusal, type Send } from "./http.ts";

/** A way to get a new token. */
export interface Login {
  /** Where the auth method is mounted. */
  readonly mount: string;
  /** What to check when Vault refuses. */
  readonly advice: string;
  /** The request's body. */
  data(): Promise<{ role_id: string; secret_id: string | undefined } | { role: string; jwt: string }>;
}

function isFinal(error: unknown): error is Refusal {
  return error instanceof Refusal && [400, 401, 403, 404].includes(error.status);
}

/** Keeps a token alive with no timer: a read that finds a third of its lease gone renews it, or logs in again. */
export class Session {
  /** The latest tokens, and what they were got with, to keep out of errors. */
  credentials: (string | undefined)[];
  readonly #login: Login | undefined;
  #token: string;
  /** The seconds that a login gave. A renewal gives fewer once the token nears its maximum age. */
  #fullLease = 0;
  #dueAt = 0;
  #pending: Promise<void> | undefined;

  constructor(access: string | Login) {
    [this.#token, this.#login] = typeof access === "string" ? [access, undefined] : ["", access];
    this.credentials = [this.#token];
  }

  async withToken<T>(send: Send, work: (token: string) => Promise<T>): Promise<T> {
    const [before, login] = [this.#token, this.#login];
    if (Date.now() >= this.#dueAt) await this.#shared(() => this.#refresh(send));
    const token = this.#token;
    try {
      return await work(token);
    } catch (error) {
      // Whatever failed the read may have failed the renewal too, which must not pass for the last word.
      if (!login) this.#dueAt = 0;
      // Vault answers alike for a revoked token and for a denial.
      if (!login || token !== before || !(error instanceof Refusal && error.status === 403)) throw error;
      if (token === this.#token) await this.#shared(() => this.#logIn(send, login));
      return work(this.#token);
    }
  }

  #shared(task: () => Promise<void>): Promise<void> {
    this.#pending ??= task().finally(() => {
      this.#pending = undefined;
    });
    return this.#pending;
  }

  async #refresh(send: Send): Promise<void> {
    const lease = this.#token ? await this.#renew(send) : 0;
    if (this.#login && (lease === 0 || lease < this.#fullLease)) await this.#logIn(send, this.#login);
    else this.#schedule(lease);
  }

  /** The new lease, or 0 for a token that cannot be renewed. Such a token may still read. */
  async #renew(send: Send): Promise<number> {
    try {
      return (await send("auth/token/renew-self", { token: this.#token, data: {} })).body.auth?.lease_duration ?? 0;
    } catch (error) {
      if (isFinal(error)) return 0;
      throw error;
    }
  }

  async #logIn(send: Send, { mount, advice, data: dataOf }: Login): Promise<void> {
    const [path, data] = [`auth/${mount}/login`, await dataOf()];
    this.credentials = ["jwt" in data ? data.jwt : data.secret_id, this.#token];
    const { body } = await send(path, { data }).catch((error) => {
      throw isFinal(error) ? new SourceError(`the login at ${path} failed: ${error.message}; check ${advice}`) : error;
    });
    if (!body.auth?.client_token)
      throw new SourceError(`the login at ${path} gave no token; it may need a second factor`);
    this.#token = body.auth.client_token;
    this.credentials.push(this.#token);
    this.#fullLease = body.auth.lease_duration ?? 0;
    this.#schedule(this.#fullLease);
  }

  #schedule(seconds: number): void {
    this.#dueAt = seconds > 0 ? Date.now() + (seconds * 1000) / 3 : Infinity;
  }
}
