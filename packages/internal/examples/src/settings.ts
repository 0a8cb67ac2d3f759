import { t } from "@parameter-source/core";
import { EnvParameterSource } from "@parameter-source/env";
import { InMemoryParameterSource } from "@parameter-source/memory";
import { PropertiesParameterSource } from "@parameter-source/properties";

const defaults = new InMemoryParameterSource({
  shop: { mode: "dev", domain: "shop.example" },
  http: { timeout: "10s" },
});

export const source = new EnvParameterSource()
  .withFallback(new PropertiesParameterSource("application.properties"))
  .withFallback(defaults)
  .withInterpolation();

export const schema = {
  shop: { mode: t.enum(["dev", "prod"]) },
  http: {
    port: t.port().default(8080),
    timeout: t.duration().describe("How long a request may take"),
    maxBody: t.byteSize(),
    origins: t.list(t.uri()).describe("The sites that may call the API"),
  },
  db: { address: t.hostAndPort({ defaultPort: 5432 }), password: t.string().secret() },
};
