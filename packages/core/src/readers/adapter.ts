import { InvalidParameterError, isUsageError, SourceError, usageError } from "../errors/errors.ts";
import { originText } from "../errors/origin.ts";
import { mask, messageOf } from "../errors/redact.ts";
import { compose, linesOf } from "../errors/report.ts";
import { dataText } from "../support/data-text.ts";
import { abandon, after, type Eventually, isPromise, settle } from "../support/eventually.ts";
import { log, logging } from "../support/log.ts";
import { shorten } from "../support/printable.ts";
import { type Adapter, type Ask, type Found, type Layer, logged, originOf, type Store, type Visit } from "./layer.ts";
import { Reader } from "./reader.ts";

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
export class AdapterReader extends Reader implements Store {
  readonly adapter: Adapter;
  readonly isAsync: boolean;
  readonly #own: Getters;
  readonly #inherited: Getters;
  readonly #layers: readonly Layer[] = [
    {
      store: this,
      prefix: "",
      find: (key, visit, ask) => this.#find(key, visit, ask),
      list: (key, visit, mayCall) => this.#list(key, visit, mayCall),
    },
  ];

  /** `base` is the prototype that holds the getters as the adapter inherits them. */
  constructor(adapter: Adapter, base: object, isAsync: boolean) {
    super();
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

  #find(key: string, visit: Visit, ask: Ask | undefined): Eventually<Found | undefined> {
    const getter = ask?.getter;
    if (getter && getter.name !== this.lookupMethod && this.#own[getter.name] !== this.#inherited[getter.name]) {
      return after(this.#inMode(this.#own[getter.name]?.(key, getter.argument)), (value) =>
        value == null ? undefined : { value, store: this, key, isConverted: true },
      );
    }
    try {
      const value = this.#whole(key, visit)?.then((values) => values.get(key)) ?? this.peek(key);
      if (!isPromise(value)) return this.#found(key, visit, value);
      return this.#inMode(value).then(
        (settled) => this.#found(key, visit, settled),
        (error) => this.#fail(key, visit, error),
      );
    } catch (error) {
      this.#fail(key, visit, error);
    }
  }

  #found(key: string, visit: Visit, value: unknown): Found | undefined {
    if (logging.logger) log(`${logged(key, visit)} is ${value == null ? "absent from" : "found in"} ${this.name}`);
    const notes = this.adapter.notesOn?.(key);
    return value == null && !notes?.isUnset ? undefined : { value, store: this, key, notes };
  }

  #list(key: string, visit: Visit, mayCall: boolean): Eventually<readonly string[] | undefined> {
    const { adapter } = this;
    const list = (): Eventually<Iterable<string>> | undefined => {
      if (!mayCall || !adapter.keysBeneath) return undefined;
      if (logging.logger) log(`listing ${logged(key, visit) || "all keys"} in ${this.name}`);
      // A listing that gives nothing must not pass for an adapter that cannot list.
      return after(this.#inMode(adapter.keysBeneath(key)), (keys) => [...keys]);
    };
    return settle<Iterable<string> | undefined, readonly string[] | undefined>(
      () => this.#whole(key, visit)?.then((values) => [...values.keys()]) ?? list(),
      (keys) => keys as readonly string[] | undefined,
      (error) => this.#fail(key, visit, error),
    );
  }

  #whole(key: string, { wholes }: Visit): Promise<ReadonlyMap<string, unknown>> | undefined {
    if (!this.adapter.readWhole) return undefined;
    const kept = wholes.get(this);
    const values = kept?.values ?? this.adapter.readWhole(key);
    if (values && !kept) {
      wholes.set(this, { values, readAt: Date.now() });
      values.catch(() => wholes.delete(this));
    }
    return values;
  }

  #inMode<T>(answer: T): T {
    if (this.isAsync || !isPromise(answer)) return answer;
    abandon(answer);
    throw usageError(`${this.name} answered with a promise, so it must extend AsyncParameterSource`);
  }

  #fail(key: string, visit: Visit, error: unknown): never {
    log(`${logged(key, visit)} could not be read from ${this.name}`);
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

  layers(): readonly Layer[] {
    return this.#layers;
  }

  fullKey(key: string): string {
    return key;
  }

  refresh(): Eventually<void> {
    return this.adapter.refresh?.();
  }

  close(): Eventually<void> {
    return this.adapter.close?.();
  }
}
