// This file names no type of core, nor imports it.
import { EnvParameterSource } from "@parameter-source/env";
import { layered } from "@parameter-source/layered";
import { YamlParameterSource } from "@parameter-source/yaml";
import { schema } from "./schemas.js";

export const env = new EnvParameterSource();
export const file = YamlParameterSource.fromString("");
export const source = layered({ formats: [YamlParameterSource] });
export const cache = env.withFallback(file).withInterpolation().subSource("shop").withCache();
export const config = source.load(schema);
export const explained = source.explain(schema).entries.flatMap(({ shadows }) => shadows);
export const described = source.describe(schema).flatMap(({ places }) => places);
export const methods = { load: source.load, withFallback: source.withFallback, withCache: source.withCache };
