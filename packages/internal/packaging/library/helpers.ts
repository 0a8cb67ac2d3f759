import { type AnyParameterSource, batched, type Schema, type Type, watch } from "@parameter-source/core";
import { TypeParser } from "@parameter-source/core/type-parser";
import { schema } from "./schemas.js";
import { source } from "./sources.js";

export const watcher = watch(source, schema);
export const lookUp = batched(async (keys) => keys);
export const parsed = TypeParser.newBuilder().build().type(URL);

export const cached = (other: AnyParameterSource) => other.withFallback(source).withCache();
export const loadFrom = <S extends Schema>(other: AnyParameterSource, fields: S) => other.load(fields);
export const loadOne = <T>(one: Type<T>) => source.load({ one }).one;
export const watchFor = <S extends Schema>(fields: S) => watch(source, fields);
