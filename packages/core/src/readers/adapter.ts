import { InvalidParameterError, isUsageError, SourceError, usageError } from "../errors/errors.ts";
import { originText } from "../errors/origin.ts";
import { mask, messageOf } from "../errors/redact.ts";
import { compose, linesOf } from "../errors/report.ts";
import { dataText } from "../support/data-text.ts";
import { abandon, type Eventually, isPromise } from "../support/eventually.ts";
import { log, logging } from "../support/log.ts";
import { shorten } from "../support/printable.ts";
import { type Adapter, type Found, type Getter, type Member, originOf, type Store } from "./reader.ts";

type Getters = Record<string, (key: string, argument?: unknown) => unknown>;

/** What may be shown of an adapter's failure. One that it worded itself has no credentials in it; any other may. */
function disclosable(error: unknown): { shown: string; cause?: unknown } {
  const reason = messageOf(error);
  if (error instanceof SourceError) return { shown: reason, cause: error.cause ?? error };
  // A parser quotes its input, as `JSON.parse` does.
  if ((error as Error | undefined)?.name === "SyntaxError") return { shown: "what is stored could not be parsed" };
  const isClean = [reason, dataText(error)].every((text) => mask(text) === text);
  return { shown: shorten(mask(reason), 300), cause: isClean ? error : undefined };
}

/** The one lookup through which every read reaches an adapter. It logs, reads `null` as absent, and wraps failures. */
export class AdapterReader implements Store {
  readonly adapter: Adapter;
  readonly isAsync: boolean;
  readonly #own: Getters;
  readonly #inherited: Getters;

  /** `base` is the prototype that holds the getters as the adapter inherits them. */
  constructor(adapter: Adapter, base: object, isAsync: boolean) {
    this.adapter = adapter;
    this.isAsync = isAsync;
    this.#own = adapter as unknown as Getters;
    this.#inherited = base as Getters;
  }

  get name(): string {
    return this.adapter.name;
  }

  /** The name of the method that the adapter implements, if it implements one. */
  get lookupMethod(): "getOptionalObject" | "getOptionalString" | undefined {
    if (this.#own.getOptionalObject !== this.#inherited.getOptionalObject) return "getOptionalObject";
    return this.#own.getOptionalString !== this.#inherited.getOptionalString ? "getOptionalString" : undefined;
  }

  peek(key: string): unknown {
    const method = this.lookupMethod;
    if (method === "getOptionalObject") return this.#own.getOptionalObject?.(key);
    if (method) return this.#own.getOptionalString?.(key);
    throw usageError(`${this.name} must override getOptionalString or getOptionalObject`);
  }

  find(key: string, getter?: Getter): Eventually<Found | undefined> {
    if (getter && getter.name !== this.lookupMethod && this.#own[getter.name] !== this.#inherited[getter.name]) {
      return this.#askGetter(key, getter);
    }
    let value: unknown;
    try {
      value = this.peek(key);
    } catch (error) {
      this.#fail(key, error);
    }
    if (!isPromise(value)) return this.#found(key, value);
    return this.#awaited(value).then(
      (settled) => this.#found(key, settled),
      (error) => this.#fail(key, error),
    );
  }

  #askGetter(key: string, { name, argument }: Getter): Eventually<Found | undefined> {
    const converted = (value: unknown): Found | undefined =>
      value == null ? undefined : { value, store: this, key, isConverted: true };
    const answer = this.#own[name]?.(key, argument);
    return isPromise(answer) ? this.#awaited(answer).then(converted) : converted(answer);
  }

  #awaited(answer: Promise<unknown>): Promise<unknown> {
    if (this.isAsync) return answer;
    abandon(answer);
    throw usageError(`${this.name} answered with a promise, so it must extend AsyncParameterSource`);
  }

  #found(key: string, value: unknown): Found | undefined {
    if (logging.logger) log(`${key} is ${value == null ? "absent from" : "found in"} ${this.name}`);
    return value == null ? undefined : { value, store: this, key };
  }

  #fail(key: string, error: unknown): never {
    log(`${key} could not be read from ${this.name}`);
    if (isUsageError(error)) throw error;
    const origin = originOf({ store: this, key });
    if (error instanceof InvalidParameterError) {
      const [problem, ...advice] = linesOf(error);
      const message = error.origin ? error.message : compose(key, `${problem} (${originText(origin)})`, ...advice);
      throw new InvalidParameterError(message, { key, origin: error.origin ?? origin });
    }
    const { shown, cause } = disclosable(error);
    throw new SourceError(compose(key, `could not be read from ${this.name}`, shown), { key, origin, cause });
  }

  members(): readonly Member[] {
    return [{ store: this, prefix: "" }];
  }

  fullKey(key: string): string {
    return key;
  }

  refresh(): Eventually<void> {
    return this.adapter.refresh();
  }

  close(): Eventually<void> {
    return this.adapter.close();
  }
}
