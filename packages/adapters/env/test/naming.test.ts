import { t } from "@parameter-source/core";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { afterAll, afterEach, describe, expect, test, vi } from "vitest";
import { EnvParameterSource } from "../src/index.ts";

const folder = scratchFolder();
afterAll(folder.remove);
afterEach(() => vi.unstubAllEnvs());

const over = (env, options) => new EnvParameterSource({ env, ...options });

test.each([
  ["enableIPv6", "ENABLE_I_PV6", "ENABLE_IPV6"],
  ["net.bindIPv4Only", "NET_BIND_I_PV4_ONLY", "NET_BIND_IPV4_ONLY"],
  ["enableIpV6", "ENABLE_IP_V6", "ENABLE_IPV6"],
  ["allowTLSv1", "ALLOW_TL_SV1", "ALLOW_TLSV1"],
  ["useOAuth2", "USE_O_AUTH2", "USE_OAUTH2"],
  ["auth.oAuthToken", "AUTH_O_AUTH_TOKEN", "AUTH_OAUTH_TOKEN"],
  ["iOSVersion", "I_OS_VERSION", "IOS_VERSION"],
  ["gRPC.port", "G_RPC_PORT", "GRPC_PORT"],
  ["mqttQoS", "MQTT_QO_S", "MQTT_QOS"],
  ["blockDDoS", "BLOCK_D_DO_S", "BLOCK_DDOS"],
  ["azureIoTHub", "AZURE_IO_T_HUB", "AZURE_IOT_HUB"],
  ["graphQLEndpoint", "GRAPH_QL_ENDPOINT", "GRAPHQL_ENDPOINT"],
  ["mongoDBUrl", "MONGO_DB_URL", "MONGODB_URL"],
  ["openAIBaseURL", "OPEN_AI_BASE_URL", "OPENAI_BASE_URL"],
  ["require2FA", "REQUIRE2_FA", "REQUIRE_2FA"],
])("%s is %s, or else %s", (key, usual, other) => {
  expect(over({ [other]: "other" }).getString(key)).toBe("other");
  expect(over({ [other]: "other", [usual]: "usual" }).getString(key)).toBe("usual");
  expect(over({}).locate(key)).toEqual({ spelling: usual, otherSpellings: [other] });
  expect(over({ [other]: "" }).locate(key)).toEqual({ spelling: other, otherSpellings: [usual] });
});

test.each(["userName", "baseDN", "myHTTPServer", "allowedIPs", "s3Bucket", "base64URL", "limits.TEAM_A", "a.MAIN.url"])(
  "%s has one name",
  (key) => expect(Object.keys(over({}).locate(key))).toEqual(["spelling"]),
);

test.each([
  ["hosts[0]", "HOSTS_0", "HOSTS__0"],
  ["grid[0][1]", "GRID_0_1", "GRID__0__1"],
  ["upstreams.0.url", "UPSTREAMS_0_URL", "UPSTREAMS__0__URL"],
  ["hosts[example.com].port", "HOSTS_EXAMPLE_COM_PORT", "HOSTS__EXAMPLE_COM__PORT"],
  ["limits.TEAM_A", "LIMITS_TEAM_A", "LIMITS__TEAM_A"],
  ["databases.MAIN.poolSize", "DATABASES_MAIN_POOL_SIZE", "DATABASES__MAIN__POOL_SIZE"],
])("%s is %s, or %s with a separator, as is the listed key", (key, ...names) => {
  for (const [index, separator] of [undefined, "__"].entries()) {
    const name = `APP_${names[index]}`;
    const source = over({ [name]: "x" }, { prefix: "APP", separator });
    expect(source.getString(key)).toBe("x");
    expect([key, ...source.keysBeneath("")].map((each) => source.locate(each).spelling)).toEqual([name, name]);
  }
});

test("a separator also joins the key as it is written, and tells apart what _ cannot", () => {
  const source = over({ db__poolSize: "1", DB__POOL__SIZE: "2", DB_HOST: "x" }, { separator: "__" });
  expect(source.load({ db: { poolSize: t.integer(), pool: { size: t.integer() } } })).toEqual({
    db: { poolSize: 1, pool: { size: 2 } },
  });
  expect(source.getOptionalString("db.host")).toBeUndefined();
  expect([...source.keysBeneath("")]).toEqual(["db.poolSize", "DB.POOL.SIZE", "DB_HOST"]);
  expect([...source.keysBeneath("db.pool")]).toEqual(["DB.POOL.SIZE"]);
});

describe("names", () => {
  const options = { prefix: "APP", names: { "db.url": ["DATABASE_URL", "PG_URL"], "http.port": "PORT" } };

  test("are exact, and are tried in order after the usual one", () => {
    const read = (env) => over(env, options).subSource("db").getOptionalString("url");
    expect(read({ APP_DB_URL: "a", DATABASE_URL: "b", PG_URL: "c" })).toBe("a");
    expect(read({ DATABASE_URL: "b", PG_URL: "c" })).toBe("b");
    expect(read({ PG_URL: "c" })).toBe("c");
    expect(read({ APP_DATABASE_URL: "d" })).toBeUndefined();
  });

  test("are located and listed", () => {
    const source = over({ PORT: "80", APP_A: "1" }, options);
    expect(source.locate("http.port")).toEqual({ spelling: "PORT", otherSpellings: ["APP_HTTP_PORT"] });
    expect(source.locate("db.url")).toEqual({ spelling: "APP_DB_URL", otherSpellings: ["DATABASE_URL", "PG_URL"] });
    expect([...source.keysBeneath("")]).toEqual(["A", "http.port"]);
  });

  test("may name a file, and give way to the usual variable's file", () => {
    const path = folder.write("url", "from the file\n");
    const read = (env) => over(env, { ...options, files: true }).getString("db.url");
    expect(read({ PG_URL_FILE: path })).toBe("from the file");
    expect(read({ APP_DB_URL_FILE: path, DATABASE_URL: "b" })).toBe("from the file");
  });
});

describe("listing", () => {
  test("gives every set variable as a key, even with no prefix", () => {
    vi.stubEnv("PS_Mixed_Case", "");
    expect([...new EnvParameterSource().keysBeneath("")]).toContain("PS_Mixed_Case");
    expect([...new EnvParameterSource({ emptyAsMissing: true }).keysBeneath("")]).not.toContain("PS_Mixed_Case");
    expect(new EnvParameterSource().keys()).toBeUndefined();
  });

  test("drops _FILE only under files", () => {
    const env = { APP_PIN_FILE: "/pin", APP_UNSET: undefined, OTHER: "1" };
    expect([true, false].map((files) => [...over(env, { prefix: "APP", files }).keysBeneath("")])).toEqual([
      ["PIN"],
      ["PIN_FILE"],
    ]);
  });

  const links = {
    SHOP_SERVICE_HOST: "10.0.0.1",
    SHOP_SERVICE_PORT: "80",
    SHOP_SERVICE_PORT_HTTP: "80",
    SHOP_PORT: "tcp://10.0.0.1:80",
    SHOP_PORT_80_TCP: "tcp://10.0.0.1:80",
    SHOP_PORT_80_TCP_PROTO: "tcp",
    SHOP_PORT_80_TCP_PORT: "80",
    SHOP_PORT_80_TCP_ADDR: "10.0.0.1",
    SHOP_DNS_SERVICE_HOST: "fd00::a",
    SHOP_DNS_SERVICE_PORT: "53",
    SHOP_CACHE_PORT_6379_TCP_ADDR: "10.0.0.2",
  };

  test("leaves out Kubernetes' service links, which can still be read", () => {
    const source = over({ ...links, SHOP_NAME: "x" }, { prefix: "SHOP" });
    expect([[...source.keys()], [...source.keysBeneath("")]]).toEqual([["SHOP_NAME"], ["NAME"]]);
    expect(source.getString("service.host")).toBe("10.0.0.1");
    expect(source.load({ name: t.string() }, { strict: true })).toEqual({ name: "x" });
  });

  test("keeps a program's own variables that look like links", () => {
    const own = {
      SHOP_PORT: "8080",
      SHOP_AUTH_SERVICE_HOST: "auth.internal",
      SHOP_AUTH_SERVICE_PORT: "80",
      SHOP_MAIL_SERVICE_HOST: "10.0.0.3",
      SHOP_DOCKER_PORT: "tcp://10.0.0.4:2375",
    };
    expect([...over({ ...links, ...own }, { prefix: "SHOP" }).keys()]).toEqual(Object.keys(own));
  });
});

test("naming opens another source alike, and holds no variables", () => {
  const naming = { prefix: "APP", separator: "__", names: { a: "B" }, files: true, emptyAsMissing: true };
  expect(over({ PIN: "hunter2" }, naming).naming).toEqual(naming);
  expect(EnvParameterSource.fromFile("none.env", { prefix: "APP", optional: true }).naming).toEqual({ prefix: "APP" });
});

test.each([
  [() => new EnvParameterSource("APP"), 'new EnvParameterSource({ prefix: "APP" })'],
  [() => new EnvParameterSource(".env"), 'EnvParameterSource.fromFile(".env"'],
  [() => new EnvParameterSource(null), "takes options"],
  [() => new EnvParameterSource({ path: ".env" }), 'EnvParameterSource.fromFile(".env"'],
  [() => new EnvParameterSource({ files: [".env"] }), 'EnvParameterSource.fromFile(".env"'],
  [() => new EnvParameterSource({ PS_PORT: "80" }), '{ env: { PORT: "80" } }'],
  [() => new EnvParameterSource({ env: "production" }), '{ env: { PORT: "80" } }'],
  [() => new EnvParameterSource({ env: new Map() }), '{ env: { PORT: "80" } }'],
  [() => new EnvParameterSource({ prefix: ["APP"] }), '{ prefix: "APP" }'],
  [() => new EnvParameterSource({ separator: "" }), '{ separator: "__" }'],
  [() => new EnvParameterSource({ names: ["DATABASE_URL"] }), '{ "db.url": "DATABASE_URL" }'],
  [() => new EnvParameterSource({ names: { db: { url: "DATABASE_URL" } } }), '{ "db.url": "DATABASE_URL" }'],
  [() => EnvParameterSource.fromFile(".env", "APP"), "one path, then options"],
  [() => EnvParameterSource.fromFile({ path: ".env" }), "one path, then options"],
  [() => EnvParameterSource.fromFile([".env", ".env.local"]), "one path, then options"],
])("shows the right call for %s", (call, shown) => {
  expect(call).toThrow(expect.objectContaining({ code: "USAGE", message: expect.stringContaining(shown) }));
});
