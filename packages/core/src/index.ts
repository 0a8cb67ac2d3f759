export {
  type ErrorCode,
  InvalidParameterError,
  LoadError,
  MissingParameterError,
  ParameterSourceError,
  SourceError,
  UnknownParameterError,
} from "./errors/errors.ts";
export type { KeyLocation, Origin } from "./errors/origin.ts";
export type { Warning, WarningCode } from "./errors/warning.ts";
export type { Infer, Schema } from "./nodes/shape.ts";
export { t } from "./nodes/t.ts";
export type { KeyDescription } from "./schema/describe.ts";
export type { Explanation, KeyExplanation } from "./schema/explanation.ts";
export { batched } from "./sources/batched.ts";
export {
  type AnyParameterSource,
  AsyncParameterSource,
  adaptersOf,
  ParameterSource,
  reopening,
} from "./sources/source.ts";
export { type Watcher, watch } from "./sources/watch.ts";
export { type Logger, setLogger } from "./support/log.ts";
export type { ValueNotes } from "./types/notes.ts";
export type { ModifiableType, Type } from "./types/type.ts";
export { ByteSize } from "./values/byte-size.ts";
export { Duration } from "./values/duration.ts";
export { HostAndPort } from "./values/host-and-port.ts";
export { Secret } from "./values/secret.ts";
