import { t } from "@parameter-source/core";
import { expect, test } from "vitest";
import { FORMATS, outsideFile } from "./formats.ts";

// Whole files of real applications, under the schemas that their authors might write.

function load(source, schema) {
  const warnings = [];
  const config = source.load(schema, { strict: true, onWarning: ({ message }) => warnings.push(message) });
  expect(warnings).toEqual([]);
  return config;
}

const text = t.string();
const flag = t.boolean();
const count = t.integer({ min: 0 });
const texts = t.list(text);
const millis = t.duration({ unit: "ms" });
const seconds = t.duration({ unit: "s" });
const secret = t.string().secret();
const enabled = { enabled: flag };

const ghost = outsideFile("json/TryGhost__Ghost__");

test.runIf(ghost)(
  "Ghost: a production file over the defaults, with maps of groups, nulls and empty collections",
  () => {
    const script = { url: text, version: text };
    const threshold = { threshold: millis, level: t.enum(["warn", "error"]) };
    const source = new FORMATS.json(`${ghost}config.production.json`).withFallback(
      new FORMATS.json(`${ghost}defaults.json`),
    );
    const config = load(source, {
      url: t.url(),
      server: { host: text, port: t.port(), shutdownTimeout: millis },
      database: t.variant("client", {
        mysql: { connection: { host: text, user: text, password: secret, database: text } },
        sqlite3: { connection: { filename: t.path() } },
      }),
      admin: { redirects: flag },
      updateCheck: { url: t.url(), forceUpdate: flag },
      privacy: t.union([flag, t.record(flag)]),
      useMinFiles: flag,
      paths: { contentPath: t.path(), fixtures: t.path(), defaultSettings: t.path(), assetSrc: t.path() },
      adapters: {
        sso: { active: text },
        cache: { active: text, settings: t.json(), imageSizes: t.json(), gscan: t.json() },
      },
      storage: {
        active: text,
        media: text,
        files: text,
        localMediaStorage: t.record(text),
        localFilesStorage: t.record(text),
      },
      scheduling: { active: text },
      members: {
        contentApiAccess: texts,
        paymentProcessors: texts,
        emailTemplate: { showSiteHeader: flag, showPoweredBy: flag },
      },
      logging: {
        level: text,
        useLocalTime: flag,
        rotation: { enabled: flag, period: t.duration(), count },
        transports: texts,
      },
      spam: t.record({ minWait: millis, maxWait: millis, lifetime: seconds.optional(), freeRetries: count }),
      caching: t.record({ maxAge: seconds }),
      optimization: { getHelper: { timeout: threshold, notify: threshold }, themes: { skipBootChecks: flag } },
      imageOptimization: { resize: flag, srcsets: flag },
      compress: flag,
      preloadHeaders: flag,
      adminFrameProtection: flag,
      sendWelcomeEmail: flag,
      stripeDirect: flag,
      enableStripePromoCodes: flag,
      emailAnalytics: flag,
      linkClickTracking: flag,
      linkClickTrackingCacheMemberUuid: flag,
      backgroundJobs: t.record(flag),
      portal: script,
      sodoSearch: { ...script, styles: text },
      announcementBar: script,
      comments: script,
      signupForm: script,
      tenor: { googleApiKey: secret.optional(), contentFilter: t.enum(["off", "low", "medium", "high"]) },
      opensea: { privateReadOnlyApiKey: secret.optional() },
      twitter: { privateReadOnlyToken: secret.optional() },
      gravatar: { url: text },
      milestones: {
        arr: t.list({ currency: text, values: t.list(count) }),
        members: t.list(count),
        minDaysSinceImported: count,
        minDaysSinceLastEmail: count,
      },
      bulkEmail: { batchSize: count, captureLinkClickBadMemberUuid: flag },
      disableJsBackups: flag,
    });
    expect(config).toMatchObject({
      database: { client: "mysql", connection: { user: "root" } },
      logging: { rotation: { enabled: true, count: 10 }, transports: ["file"] },
      comments: { version: "1.0" },
      tenor: { googleApiKey: undefined },
      disableJsBackups: false,
    });
    expect([config.spam.user_login.maxWait.toSeconds(), config.caching[301].maxAge.toSeconds()]).toEqual([
      604800, 31536000,
    ]);
  },
);

const jhipster = outsideFile("yaml/jhipster__jhipster-sample-app__application.yml");

test.runIf(jhipster)("JHipster: documents by profile, with kebab-case keys, dotted names and references", () => {
  const group = { include: texts };
  const schema = {
    management: {
      endpoints: { web: { basePath: text, exposure: group } },
      endpoint: {
        health: {
          showDetails: t.enum(["never", "when_authorized", "always"]),
          roles: texts,
          probes: enabled,
          group: t.record(group),
        },
        jhimetrics: { access: text },
      },
      info: { git: { mode: text }, env: enabled },
      health: t.record(enabled),
      prometheus: { metrics: { export: { enabled: flag, step: seconds } } },
      observations: { keyValues: t.record(text) },
      metrics: {
        enable: t.record(flag),
        distribution: { percentilesHistogram: t.record(flag), percentiles: t.record(t.list(t.number())) },
        data: { repository: { autotime: enabled } },
        tags: t.record(text),
      },
    },
    spring: {
      config: { activate: { onProfile: text.optional() } },
      application: { name: text },
      docker: { compose: { enabled: flag, lifecycleManagement: text, file: t.path() } },
      profiles: { active: text, group: t.record(texts) },
      jmx: enabled,
      data: { jpa: { repositories: { bootstrapMode: text } } },
      jpa: {
        openInView: flag,
        properties: t.record(text),
        hibernate: { ddlAuto: text, naming: { physicalStrategy: text, implicitStrategy: text } },
      },
      messages: { basename: text },
      main: { allowBeanDefinitionOverriding: flag },
      mvc: { problemDetails: enabled },
      security: { oauth2: { resourceServer: { jwt: { authorityPrefix: text, authoritiesClaimName: text } } } },
      task: {
        execution: { threadNamePrefix: text, pool: { coreSize: count, maxSize: count, queueCapacity: count } },
        scheduling: { threadNamePrefix: text, pool: { size: count } },
      },
      thymeleaf: { mode: text },
      output: { ansi: { consoleAvailable: flag } },
    },
    server: { servlet: { session: { cookie: { httpOnly: flag } } } },
    springdoc: { showActuator: flag, apiDocs: { enabled: flag.default(true) } },
    info: { displayRibbonOnProfiles: texts },
    jhipster: {
      clientApp: { name: text },
      mail: { from: text },
      apiDocs: {
        defaultIncludePattern: text,
        managementIncludePattern: text,
        title: text,
        description: text,
        version: text,
        termsOfServiceUrl: t.url().optional(),
        contactName: text.optional(),
        license: text,
      },
      security: { contentSecurityPolicy: text },
    },
  };
  const withProfile = (profile) => {
    const document = (source) => source.getOptionalString("spring.config.activate.onProfile") !== `!${profile}`;
    return load(new FORMATS.yaml(jhipster, { document }).withInterpolation(), schema);
  };
  expect(withProfile("api-docs").springdoc).toEqual({ showActuator: true, apiDocs: { enabled: true } });
  expect(withProfile("prod")).toMatchObject({
    springdoc: { showActuator: true, apiDocs: { enabled: false } },
    management: {
      endpoint: { health: { group: { readiness: { include: ["readinessState", "db"] } } } },
      metrics: {
        tags: { application: "jhipsterSampleApplication" },
        distribution: { percentiles: { all: [0, 0.5, 0.75, 0.95, 0.99, 1] } },
      },
    },
    spring: { jpa: { properties: { "hibernate.jdbc.batch_size": "25" } } },
  });
});

const frp = outsideFile("toml/fatedier__frp__frpc_full_example.toml");

test.runIf(frp)("frp: arrays of tables, each a variant with a variant in it", () => {
  const basicAuth = { httpUser: text.optional(), httpPassword: secret.optional() };
  const headers = { set: t.record(text).optional() };
  const forward = { localAddr: t.hostAndPort(), hostHeaderRewrite: text, requestHeaders: headers };
  const tls = { crtPath: t.path(), keyPath: t.path() };
  const natTraversal = { disableAssistedAddrs: flag.default(false) };
  const proxy = {
    name: text,
    localIp: text.default("127.0.0.1"),
    localPort: t.port().optional(),
    transport: {
      bandwidthLimit: t.byteSize().optional(),
      bandwidthLimitMode: t.enum(["client", "server"]).default("client"),
      useEncryption: flag.default(false),
      useCompression: flag.default(false),
      proxyProtocolVersion: text.optional(),
    },
    loadBalancer: t.group({ group: text, groupKey: secret }).optional(),
    healthCheck: t
      .group({
        type: t.enum(["tcp", "http"]),
        path: text.optional(),
        timeoutSeconds: count,
        maxFailed: count,
        intervalSeconds: count,
        httpHeaders: t.list({ name: text, value: text }).optional(),
      })
      .optional(),
    metadatas: t.record(text).optional(),
    annotations: t.record(text).optional(),
    plugin: t
      .variant("type", {
        unix_domain_socket: { unixPath: t.path() },
        http_proxy: basicAuth,
        socks5: { username: text, password: secret },
        static_file: { localPath: t.path(), stripPrefix: text, ...basicAuth },
        http2http: forward,
        http2https: forward,
        https2http: { ...forward, ...tls },
        https2https: { ...forward, ...tls },
        tls2raw: { localAddr: t.hostAndPort(), ...tls },
        virtual_net: {},
      })
      .optional(),
  };
  const byPort = { ...proxy, remotePort: t.port() };
  const byDomain = { ...proxy, subdomain: text.optional(), customDomains: texts };
  const bySecret = { ...proxy, secretKey: secret, allowUsers: texts.optional() };
  const visitor = {
    name: text,
    serverUser: text.optional(),
    serverName: text,
    secretKey: secret,
    bindAddr: text.optional(),
    bindPort: t.integer({ min: -1 }),
    plugin: t.variant("type", { virtual_net: { destinationIp: text } }).optional(),
  };
  const config = load(new FORMATS.toml(frp), {
    clientId: text,
    user: text,
    serverAddr: text,
    serverPort: t.port(),
    loginFailExit: flag,
    log: { to: t.path(), level: text, maxDays: count, disablePrintColor: flag },
    auth: t.variant("method", { token: { token: secret }, oidc: { oidc: t.record(text) } }),
    webServer: { addr: text, port: t.port(), user: text, password: secret, pprofEnable: flag },
    transport: { poolCount: count, protocol: text, connectServerLocalIp: text, tls: { enable: flag } },
    udpPacketSize: count,
    metadatas: t.record(text),
    proxies: t.list(
      t.variant("type", {
        tcp: byPort,
        udp: byPort,
        http: {
          ...byDomain,
          ...basicAuth,
          locations: texts.optional(),
          hostHeaderRewrite: text.optional(),
          requestHeaders: headers,
          responseHeaders: headers,
        },
        https: byDomain,
        tcpmux: { ...byDomain, multiplexer: text },
        stcp: bySecret,
        xtcp: { ...bySecret, natTraversal },
      }),
    ),
    visitors: t.list(
      t.variant("type", {
        stcp: visitor,
        xtcp: { ...visitor, keepTunnelOpen: flag, maxRetriesAnHour: count, minRetryInterval: seconds, natTraversal },
      }),
    ),
  });
  expect([config.proxies.length, config.visitors.length]).toEqual([18, 3]);
  expect(config.proxies[0].annotations).toEqual({ key1: "value1", "prefix/key2": "value2" });
  expect(config.proxies[10].plugin).toMatchObject({
    type: "https2http",
    requestHeaders: { set: { "x-from-where": "frp" } },
  });
  expect(config.visitors[2].plugin).toEqual({ type: "virtual_net", destinationIp: "100.86.0.1" });
});
