export {
  type ErrorCode,
  type ErrorDetails,
  InvalidParameterError,
  LoadError,
  MissingParameterError,
  ParameterSourceError,
  SourceError,
  UnknownParameterError,
} from "./errors/errors.ts";
export type { KeyLocation, Origin, UnlistedKey } from "./errors/origin.ts";
export type { Warning, WarningCode } from "./errors/warning.ts";
export type { CollectionOptions } from "./nodes/collection.ts";
export type { GroupOptions, OpenGroupOptions } from "./nodes/group.ts";
export type { ListOptions, SetOptions } from "./nodes/list.ts";
export type { MapOptions } from "./nodes/merge.ts";
export type { Frozen, Infer, Schema, Written as InferInput } from "./nodes/shape.ts";
export { t } from "./nodes/t.ts";
export type { CacheOptions } from "./readers/cache.ts";
export type { Explanation, KeyExplanation, Shadow as ShadowedValue } from "./reports/explanation.ts";
export type { LoadOptions } from "./schema/load.ts";
export { type BatchOptions, batched } from "./sources/batched.ts";
export type { KeyDescription } from "./sources/source.ts";
export {
  type AnyParameterSource,
  AsyncParameterSource,
  adaptersOf,
  type InterpolationOptions,
  ParameterSource,
  type Rewrite,
  reopening,
  type Source,
} from "./sources/source.ts";
export { type Watcher, type WatchOptions, watch } from "./sources/watch.ts";
export { type Logger, setLogger } from "./support/log.ts";
export type { InstanceOptions } from "./types/classes.ts";
export type { AliasOptions, Class, Type } from "./types/converter.ts";
export type { Issue as StandardSchemaIssue, StandardSchema } from "./types/custom.ts";
export type { EnumMember, EnumValues } from "./types/enum.ts";
export type { SchemeOptions } from "./types/locations.ts";
export type { ValueNotes } from "./types/notes.ts";
export type { IntegerOptions } from "./types/numbers.ts";
export type { DurationOptions } from "./types/quantities.ts";
export type { Range as RangeOptions } from "./types/range.ts";
export type { StringOptions } from "./types/strings.ts";
export type { ModifiableType } from "./types/type.ts";
export { ByteSize } from "./values/byte-size.ts";
export { Duration } from "./values/duration.ts";
export { HostAndPort } from "./values/host-and-port.ts";
export { Secret } from "./values/secret.ts";
