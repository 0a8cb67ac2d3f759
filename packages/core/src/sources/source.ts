import { usageError } from "../errors/errors.ts";
import type { KeyLocation, UnlistedKey } from "../errors/origin.ts";
import type { Warning } from "../errors/warning.ts";
import { joinKey } from "../keys/path.ts";
import type { Given, Infer, Schema } from "../nodes/shape.ts";
import { AdapterReader } from "../readers/adapter.ts";
import { type CacheOptions, CacheReader } from "../readers/cache.ts";
import { FallbackReader } from "../readers/fallback.ts";
import { InterpolatingReader } from "../readers/interpolation.ts";
import type { Adapter } from "../readers/layer.ts";
import { PrefixReader } from "../readers/prefix.ts";
import { layersOf, type Reader } from "../readers/reader.ts";
import { ReopeningReader } from "../readers/reopening.ts";
import { type Rewrite, RewritingReader } from "../readers/rewrite.ts";
import type { Explanation } from "../reports/explanation.ts";
import { type Description, describe } from "../schema/describe.ts";
import { explainKey, explainListed, explainSchema } from "../schema/explain.ts";
import { type LoadOptions, load } from "../schema/load.ts";
import { after, drive } from "../support/eventually.ts";
import { log, logging } from "../support/log.ts";
import { named } from "../support/named.ts";
import { checkKnownOptions, checkOptions } from "../support/options.ts";
import type { Type } from "../types/converter.ts";
import type { ValueNotes } from "../types/notes.ts";
import { Getters } from "./getters.ts";
import { type Answer, answer, type Mode, READER, readerOf } from "./mode.ts";
import { read } from "./read.ts";

export type { Rewrite };

/** A source of either mode. `await` its answers, and the code suits both. */
export type AnyParameterSource = Source<Mode>;

/** What a schema says of one key, for documentation and templates. */
export interface KeyDescription extends Description<AnyParameterSource> {}

type SourceOf<M extends Mode> = { sync: ParameterSource; async: AsyncParameterSource }[M];
type Chained<M extends Mode, Other extends Mode> = { sync: SourceOf<Other>; async: AsyncParameterSource }[M];

/** How `withInterpolation` reads references. */
export interface InterpolationOptions {
  /**
   * Gives `${A:-x}`, `${A:?why}` and `${A:+x}` the shell's meaning, also without the colon where `A` is in upper case,
   * and leaves a .env value in single quotes alone.
   */
  readonly shell?: boolean | undefined;
  /** Takes `$NAME`, in upper case, for a reference too, and `\$` for a dollar sign. */
  readonly unbraced?: boolean | undefined;
  /** What a value is that is one whole reference and finds nothing: an `error` by default, or `absent`. */
  readonly unresolved?: "error" | "absent" | undefined;
  /** The sources whose values are expanded. By default all; references reach the whole chain either way. */
  readonly only?: readonly AnyParameterSource[] | undefined;
  /** Where references look after the chain. Its keys cannot be read in any other way. */
  readonly alsoFrom?: AnyParameterSource | undefined;
}

/** Gives a reader the face of a source. */
let sourceAround: <Made>(reader: Reader) => Made;

/**
 * A source that `open` makes now and again on each `refresh()`, for a chain whose members come and go. If that or the
 * new source's own `refresh()` fails, the old one stays. `open` should reuse what holds a connection.
 */
export function reopening<M extends Mode>(open: () => Source<M>): SourceOf<M> {
  return sourceAround(new ReopeningReader(() => readerOf(open())));
}

/** The adapters behind a source in the order in which they are asked, each with what the chain puts before its keys. */
export function adaptersOf(source: AnyParameterSource): { source: AnyParameterSource; prefix: string }[] {
  return layersOf(readerOf(source)).map(({ store, prefix }) => ({
    source: store.adapter as unknown as AnyParameterSource,
    prefix,
  }));
}

// Declared apart from the class, so that an adapter may write `name` as a field or as a getter.
export interface Source<M extends Mode> {
  /** What messages call this source: `application.properties`, `the environment`. The class's name by default. */
  readonly name: string;
  /** Which adapter this is, like `env`. Unlike its class, this survives a minifier and a second copy of its package. */
  readonly adapterKind?: string;
  /**
   * How the store matches keys, if not exactly. In a `relaxed` one, case, `_` and `-` do not count. In a `variable`
   * one, `_` or `-` may also stand for a dot, so the names of map entries lose their case and their dots.
   */
  readonly keyStyle?: "relaxed" | "variable" | undefined;
  /** For inference only: there is no such property at run time. */
  readonly "~mode"?: M;
}

/** The one implementation behind `ParameterSource` and `AsyncParameterSource`. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the static block defines `name`
export abstract class Source<M extends Mode> extends Getters<M> {
  /** The reader of a source that was made from others. An adapter has none. */
  #derived: Reader | undefined;
  #own: Reader | undefined;

  constructor() {
    super();
    if (logging.logger) log(`made a source of class ${new.target.name}`);
  }

  /** @internal */
  get [READER](): Reader {
    // `validateKeys` is protected from programs, not from the reader.
    this.#own ??=
      this.#derived ??
      new AdapterReader(this as unknown as Adapter, Getters.prototype, this instanceof AsyncParameterSource);
    return this.#own;
  }

  /**
   * Reads a key as any type from `t`, or as a group. Throws if it is absent, unless the type is optional or has a default.
   *
   * @example source.get("retry.delays", t.list(t.duration()))
   */
  get<T, S extends Type<T> | Schema = Type<T>>(key: string, type: S): Answer<M, Given<S>> {
    return answer(this, (reader) => read(reader, key, type, true));
  }

  /** Like `get`, but `undefined` if the key is absent and the type has no default. */
  getOptional<T, S extends Type<T> | Schema = Type<T>>(key: string, type: S): Answer<M, Given<S> | undefined> {
    return answer(this, (reader) => read(reader, key, type, false));
  }

  /**
   * Reads a whole schema into a frozen object, or throws one `LoadError` that lists every problem.
   *
   * @example source.load({ http: { port: t.port().default(8080), timeout: t.duration() } })
   */
  load<S extends Schema | Type>(schema: S, options?: LoadOptions): Answer<M, Infer<S>> {
    return answer(this, (reader) => {
      checkOptions(options, "load(schema, { strict: true })");
      return after(load(reader, schema, options ?? {}), ({ value }) => value);
    });
  }

  /**
   * Says where each value comes from and what it hides, with secrets masked. A bad key is a row, not an error.
   * After a key, a schema says which type it has and what is secret. With neither, it explains every listed key.
   */
  explain(keyOrSchema?: string | Schema | Type, schema: Schema | Type = {}): Answer<M, Explanation> {
    return answer(this, (reader) => {
      if (typeof keyOrSchema === "string") return drive(explainKey(reader, keyOrSchema, schema));
      return drive(keyOrSchema ? explainSchema(reader, keyOrSchema) : explainListed(reader));
    });
  }

  /** Lists a schema's keys with their types, defaults and spellings, for documentation. It reads no value. */
  describe(schema: Schema | Type): KeyDescription[] {
    return describe(this[READER], schema);
  }

  /** A view that puts `prefix.` before every key. The key `""` is the prefix itself. */
  subSource(prefix: string): SourceOf<M> {
    if (typeof prefix !== "string") throw usageError("a prefix must be a string");
    return sourceAround(new PrefixReader(this[READER], prefix));
  }

  /** Asks `other` for the keys that are absent here, and only those. Asynchronous if either source is. */
  withFallback<Other extends Mode>(other: Source<Other>): Chained<M, Other> {
    return sourceAround(new FallbackReader(this[READER], readerOf(other)));
  }

  /** Remembers values and absences for a time, but never a failure. `flush()` forgets them all. */
  withCache(options?: CacheOptions): SourceOf<M> & { flush(): void } {
    checkKnownOptions(options, 'withCache({ ttl: "5s", maxEntries: 100 })');
    const cache = new CacheReader(this[READER], options ?? {});
    return Object.assign(sourceAround<SourceOf<M>>(cache), { flush: () => cache.flush() });
  }

  /** Expands `${key}` and `${key:default}` in values, against this source. Call it on the whole chain. */
  withInterpolation(options?: InterpolationOptions): SourceOf<M> {
    checkOptions(options, "withInterpolation({ shell: true })");
    const { shell = false, unbraced = false, unresolved = "error", only, alsoFrom } = options ?? {};
    if (unresolved !== "error" && unresolved !== "absent") throw usageError('unresolved must be "error" or "absent"');
    const syntax = { isShell: shell, isUnbraced: unbraced, omitsUnresolved: unresolved === "absent" };
    const reader = this[READER];
    const reach = alsoFrom ? new FallbackReader(reader, readerOf(alsoFrom)) : reader;
    if (reach.isAsync !== reader.isAsync) throw usageError("alsoFrom must be synchronous, as this source is");
    return sourceAround(new InterpolatingReader(reader, reach, syntax, only?.map(readerOf)));
  }

  /**
   * Passes each text that is read, inside lists and mappings too, through a function: for another syntax, or to decrypt.
   *
   * @example source.withRewrite((text) => (text.startsWith("enc:") ? new Secret(decrypt(text)) : text))
   */
  withRewrite(rewrite: Rewrite): SourceOf<M> {
    if (typeof rewrite !== "function") throw usageError("write withRewrite((text, { key, origin }) => text)");
    return sourceAround(new RewritingReader(this[READER], rewrite));
  }

  /** How the store spells a key, and where it stands. An override does no I/O, and also answers for an absent key. */
  locate(key: string): KeyLocation {
    const [first] = this.#derived?.layers() ?? [];
    return first ? first.store.adapter.locate(joinKey(first.prefix, key)) : { spelling: key };
  }

  /** An adapter's keys in its own spelling, if it can list them with no I/O. For `strict` and did-you-mean. */
  keys(): Iterable<string> | undefined {
    return undefined;
  }

  /**
   * What `locate` puts before a key and between its names, like `/shop/` and `/`. It leads from a spelling in `keys()`
   * back to its key. Without it, that is read off what `locate` makes of an example. With `isDistinctive`, a name
   * that has the separator is this program's, even in a store that others share, and so may add an entry to a map.
   */
  keyDialect?(): { prefix: string; separator: string; isDistinctive?: boolean };

  /**
   * Those of `keys()` that may serve the store alone, like `$schema`. Strict mode passes them over, unless the
   * schema has a key with the same first name.
   */
  asideKeys?(): Iterable<string>;

  /**
   * What is written in the store and is not among `keys()`. It may get a warning, but never fails a load. Only the keys
   * with the given reason are wanted, and any others are passed over.
   */
  unlistedKeys?(reason: UnlistedKey["reason"]): Iterable<UnlistedKey>;

  /** Other keys that hold the same written value or a part of it, as YAML's aliases do. They share its secrecy. */
  keysSharing?(key: string): Iterable<string>;

  /**
   * Every key that starts with `key.` or `key[`, at any depth, as the lookup takes them; for `""`, every key. A remote
   * adapter has this so that collections can be read from it. It must throw rather than give only a part. A
   * synchronous adapter needs it only where `keys()` does not give keys, and is asked for `""` alone.
   */
  keysBeneath?(key: string): Answer<M, Iterable<string>>;

  /** What the adapter knows of a key's value beyond the value, just after its lookup. It does no I/O. */
  notesOn?(key: string): ValueNotes | undefined;

  /** Doubts about the store as a whole, such as a file's encoding. `load` reports them with its own. */
  storeWarnings?(): Iterable<Warning>;

  /** What may be why a key is missing, and is no warning by itself: lines for a missing key's error. */
  absenceHints?(): Iterable<string>;

  /**
   * For a remote store whose values change together: all of them, by key, from one response. A `load` then reads that
   * one response in place of any lookup or listing, and a cache keeps it whole. `undefined` says to look this key up.
   */
  readWhole?(key: string): Promise<ReadonlyMap<string, unknown>> | undefined;

  /** Reads files again and flushes caches, all down a chain. */
  refresh(): Answer<M, void> {
    return answer(this, () => this.#derived?.refresh());
  }

  /** Releases connections, all down a chain. Closing a sub-source leaves its parent open. */
  close(): Answer<M, void> {
    return answer(this, () => this.#derived?.close());
  }

  /** Closes the source at the end of an `await using` block. */
  async [Symbol.asyncDispose](): Promise<void> {
    await this.close();
  }

  /** `load` calls this first, with all its keys. An adapter throws here if it cannot tell two of them apart. */
  protected validateKeys(_keys: readonly string[]): void {}

  /** Writes a line to the logger of `setLogger`. Name keys and places in it, never a value. */
  protected logAction(message: string): void {
    if (logging.logger) log(`${this.name}: ${message}`);
  }

  static {
    sourceAround = <Made>(reader: Reader): Made => {
      const source: Source<Mode> = Reflect.construct(reader.isAsync ? AsyncParameterSource : ParameterSource, []);
      source.#derived = reader;
      return source as Made;
    };
    Object.defineProperty(Source.prototype, "name", {
      get(this: Source<Mode>): string {
        return #derived in this && this.#derived ? this.#derived.name : this.constructor.name || "a source";
      },
      set(this: Source<Mode>, value: string): void {
        Object.defineProperty(this, "name", { value, writable: true, enumerable: true, configurable: true });
      },
    });
  }
}

/**
 * A source that answers at once. To write one, override `getOptionalString` or `getOptionalObject`: give
 * `undefined` for an absent key, and throw if the store cannot be read.
 */
export abstract class ParameterSource extends Source<"sync"> {
  /** Closes the source at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.close();
  }

  static {
    named(ParameterSource, "ParameterSource");
  }
}

/**
 * A source that answers with promises, and never throws. To write one, override `getOptionalString` or
 * `getOptionalObject`: resolve to `undefined` for an absent key, and reject if the store cannot be read.
 */
export abstract class AsyncParameterSource extends Source<"async"> {
  static {
    named(AsyncParameterSource, "AsyncParameterSource");
  }
}
