import { t } from "@parameter-source/core";
import { layered } from "@parameter-source/layered";
import { YamlParameterSource } from "@parameter-source/yaml";

// Variables, over .env, over config/production.yaml and config/default.yaml. Without `profile`, NODE_ENV would choose.
export const source = layered({ profile: "production", formats: [YamlParameterSource] });

export const schema = {
  http: { port: t.port(), timeout: t.duration().describe("How long a request may take") },
  upstreams: t.list({ url: t.uri({ protocols: ["http", "https"] }), weight: t.integer({ min: 1 }).default(1) }),
  databases: t.record({ url: t.uri({ protocols: ["postgres"] }), poolSize: t.integer({ min: 1 }).default(5) }),
  storage: t.variant("driver", { disk: { root: t.path() }, s3: { bucket: t.string() } }),
  sessionKey: t.string().secret(),
};
