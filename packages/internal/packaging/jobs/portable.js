// What works with nothing of Node: no files, no sockets and no `process`.
import { ArgsParameterSource } from "@parameter-source/args";
import { AsyncParameterSource, batched, LoadError, t, watch } from "@parameter-source/core";
import { TypeParser } from "@parameter-source/core/type-parser";
import { EnvParameterSource } from "@parameter-source/env";
import { JsonParameterSource } from "@parameter-source/json";
import { InMemoryParameterSource } from "@parameter-source/memory";
import { PropertiesParameterSource } from "@parameter-source/properties";
import { TomlParameterSource } from "@parameter-source/toml";
import { YamlParameterSource } from "@parameter-source/yaml";

class Store extends AsyncParameterSource {
  name = "the store";
  batches = [];
  #lookUp = batched(async (keys) => {
    this.batches.push(keys);
    return keys.map((key) => `${key} from afar`);
  });

  getOptionalString(key) {
    return this.#lookUp(key);
  }
}

const schema = {
  verbose: t.boolean(),
  http: { port: t.port(), timeout: t.duration(), limit: t.byteSize() },
  upstreams: t.list({ url: t.url(), weight: t.integer().default(1) }),
  databases: t.record({ poolSize: t.integer() }),
  storage: t.variant("driver", { disk: { root: t.path() }, s3: { bucket: t.string() } }),
  greeting: t.obfuscatedString(),
  password: t.string().secret(),
};

function failureOf(source) {
  try {
    source.load({ http: { timeout: t.integer() } });
  } catch (error) {
    return [error instanceof LoadError, error.name, error.errors[0].name, error.errors[0].origin.source];
  }
}

export async function job() {
  const source = [
    new ArgsParameterSource({ argv: ["--verbose"], flags: ["verbose"] }),
    new EnvParameterSource({ prefix: "SHOP", env: { SHOP_HTTP_PORT: "80", SHOP_DATABASES_MAIN_POOL_SIZE: "20" } }),
    YamlParameterSource.fromString("upstreams:\n  - url: http://a:${http.port}80\nhttp: { timeout: 1m 30s }"),
    TomlParameterSource.fromString("[databases.main]\npool_size = 5\n[databases.reports]\npool_size = 2"),
    JsonParameterSource.fromString('{ "storage": { "driver": "s3", "bucket": "uploads" } }'),
    PropertiesParameterSource.fromString("http.limit = 1.5MB\ngreeting = w6l0w6k="),
    new InMemoryParameterSource({ password: "hunter2" }),
  ]
    .reduce((first, next) => first.withFallback(next))
    .withInterpolation();
  const store = new Store();
  const watcher = await watch(store.withCache(), { a: t.string(), b: t.string() });
  watcher.stop();
  return {
    config: source.load(schema, { strict: true }),
    origins: [...new Set(source.explain(schema).entries.map(({ origin }) => origin.source ?? origin))].sort(),
    failure: failureOf(source),
    remote: [watcher.current, store.batches[0]],
    parsed: TypeParser.newBuilder().build().parse("1, 2", t.list(t.integer())),
  };
}
