import { t } from "../nodes/t.ts";
import type { ClassIn } from "../types/classes.ts";
import type { Type } from "../types/converter.ts";
import type { EnumMember, EnumValues } from "../types/enum.ts";
import { ANYTHING } from "../types/type.ts";
import type { ByteSize } from "../values/byte-size.ts";
import type { Duration } from "../values/duration.ts";
import type { HostAndPort } from "../values/host-and-port.ts";
import type { Secret } from "../values/secret.ts";
import type { Answer, Mode } from "./mode.ts";
import { optional, required } from "./read.ts";

const anything = (): Type => ANYTHING;
const stringList = (): Type => t.list(t.string());
const secretString = (): Type => t.string().secret();

/** The named getters of every source. A required getter calls its optional twin, so override that one. */
export abstract class Getters<M extends Mode> {
  /** Reads text, unchanged. Throws if the key is absent. */
  getString(key: string): Answer<M, string> {
    return required(this, "getOptionalString", key);
  }

  /** Like `getString`, but `undefined` if the key is absent. A store of text overrides this. */
  getOptionalString(key: string): Answer<M, string | undefined> {
    return optional(this, "getOptionalString", key, t.string);
  }

  /** Reads whatever the store holds, with no conversion; a stored `Secret` stays one. Throws if the key is absent. */
  getObject(key: string): Answer<M, unknown> {
    return required(this, "getOptionalObject", key);
  }

  /** Like `getObject`, but `undefined` if the key is absent. A store of any value, or of secrets, overrides this. */
  getOptionalObject(key: string): Answer<M, unknown> {
    return optional(this, "getOptionalObject", key, anything);
  }

  /** Reads an integer below 2^53. Throws if the key is absent. */
  getInteger(key: string): Answer<M, number> {
    return required(this, "getOptionalInteger", key);
  }

  /** Like `getInteger`, but `undefined` if the key is absent. */
  getOptionalInteger(key: string): Answer<M, number | undefined> {
    return optional(this, "getOptionalInteger", key, t.integer);
  }

  /** Reads a 64-bit integer. Throws if the key is absent. */
  getLong(key: string): Answer<M, bigint> {
    return required(this, "getOptionalLong", key);
  }

  /** Like `getLong`, but `undefined` if the key is absent. */
  getOptionalLong(key: string): Answer<M, bigint | undefined> {
    return optional(this, "getOptionalLong", key, t.long);
  }

  /** Reads a finite number. Throws if the key is absent. */
  getNumber(key: string): Answer<M, number> {
    return required(this, "getOptionalNumber", key);
  }

  /** Like `getNumber`, but `undefined` if the key is absent. */
  getOptionalNumber(key: string): Answer<M, number | undefined> {
    return optional(this, "getOptionalNumber", key, t.number);
  }

  /** Reads a boolean, like `true`, `no` or `ON`. Throws if the key is absent. */
  getBoolean(key: string): Answer<M, boolean> {
    return required(this, "getOptionalBoolean", key);
  }

  /** Like `getBoolean`, but `undefined` if the key is absent. */
  getOptionalBoolean(key: string): Answer<M, boolean | undefined> {
    return optional(this, "getOptionalBoolean", key, t.boolean);
  }

  /** Reads a duration, like `30s` or `1h 30m`. Throws if the key is absent. */
  getDuration(key: string): Answer<M, Duration> {
    return required(this, "getOptionalDuration", key);
  }

  /** Like `getDuration`, but `undefined` if the key is absent. */
  getOptionalDuration(key: string): Answer<M, Duration | undefined> {
    return optional(this, "getOptionalDuration", key, t.duration);
  }

  /** Reads a size, like `512KB` or `1.5GB`. Throws if the key is absent. */
  getByteSize(key: string): Answer<M, ByteSize> {
    return required(this, "getOptionalByteSize", key);
  }

  /** Like `getByteSize`, but `undefined` if the key is absent. */
  getOptionalByteSize(key: string): Answer<M, ByteSize | undefined> {
    return optional(this, "getOptionalByteSize", key, t.byteSize);
  }

  /** Reads a host with or without a port, like `db:5432`. Throws if the key is absent. */
  getHostAndPort(key: string): Answer<M, HostAndPort> {
    return required(this, "getOptionalHostAndPort", key);
  }

  /** Like `getHostAndPort`, but `undefined` if the key is absent. */
  getOptionalHostAndPort(key: string): Answer<M, HostAndPort | undefined> {
    return optional(this, "getOptionalHostAndPort", key, t.hostAndPort);
  }

  /** Reads an absolute URL. Throws if the key is absent. */
  getUrl(key: string): Answer<M, URL> {
    return required(this, "getOptionalUrl", key);
  }

  /** Like `getUrl`, but `undefined` if the key is absent. */
  getOptionalUrl(key: string): Answer<M, URL | undefined> {
    return optional(this, "getOptionalUrl", key, t.url);
  }

  /** Reads a URI, like `urn:isbn:1`. Throws if the key is absent. */
  getUri(key: string): Answer<M, string> {
    return required(this, "getOptionalUri", key);
  }

  /** Like `getUri`, but `undefined` if the key is absent. */
  getOptionalUri(key: string): Answer<M, string | undefined> {
    return optional(this, "getOptionalUri", key, t.uri);
  }

  /** Reads a file path. Throws if the key is absent. */
  getPath(key: string): Answer<M, string> {
    return required(this, "getOptionalPath", key);
  }

  /** Like `getPath`, but `undefined` if the key is absent. */
  getOptionalPath(key: string): Answer<M, string | undefined> {
    return optional(this, "getOptionalPath", key, t.path);
  }

  /** Reads a list, like `a, b, c`. Throws if the key is absent. */
  getStringList(key: string): Answer<M, string[]> {
    return required(this, "getOptionalStringList", key);
  }

  /** Like `getStringList`, but `undefined` if the key is absent. */
  getOptionalStringList(key: string): Answer<M, string[] | undefined> {
    return optional(this, "getOptionalStringList", key, stringList);
  }

  /** Reads text that is stored as Base64. Throws if the key is absent. */
  getObfuscatedString(key: string): Answer<M, string> {
    return required(this, "getOptionalObfuscatedString", key);
  }

  /** Like `getObfuscatedString`, but `undefined` if the key is absent. */
  getOptionalObfuscatedString(key: string): Answer<M, string | undefined> {
    return optional(this, "getOptionalObfuscatedString", key, t.obfuscatedString);
  }

  /** Reads text in a `Secret`, which does not print. Throws if the key is absent. */
  getSecret(key: string): Answer<M, Secret> {
    return required(this, "getOptionalSecret", key);
  }

  /** Like `getSecret`, but `undefined` if the key is absent. */
  getOptionalSecret(key: string): Answer<M, Secret | undefined> {
    return optional(this, "getOptionalSecret", key, secretString);
  }

  /** Reads one of `values`, an array or a TypeScript enum. Throws if the key is absent. */
  getEnum<const Values extends EnumValues>(key: string, values: Values): Answer<M, EnumMember<Values>> {
    return required(this, "getOptionalEnum", key, values);
  }

  /** Like `getEnum`, but `undefined` if the key is absent. */
  getOptionalEnum<const Values extends EnumValues>(
    key: string,
    values: Values,
  ): Answer<M, EnumMember<Values> | undefined> {
    return optional(this, "getOptionalEnum", key, t.enum, values);
  }

  /** Reads the name of a class in `registry`. Throws if the key is absent. */
  getClass<Registry extends object>(key: string, registry: Registry): Answer<M, ClassIn<Registry>> {
    return required(this, "getOptionalClass", key, registry);
  }

  /** Like `getClass`, but `undefined` if the key is absent. */
  getOptionalClass<Registry extends object>(key: string, registry: Registry): Answer<M, ClassIn<Registry> | undefined> {
    return optional(this, "getOptionalClass", key, t.classOf, registry);
  }
}
