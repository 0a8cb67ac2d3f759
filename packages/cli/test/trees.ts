/** A schema with every kind of node, as the text of a module's exports. */
export const SCHEMA = `{
  workers: t.union([t.literal("auto"), t.integer({ min: 1 })]).default("auto"),
  level: t.enum(["debug", "info"]).default("info"),
  db: {
    url: t.url().secret(),
    pool: t.integer().key("poolSize").default(5).alias("connections", { deprecated: true }).describe("At most"),
  },
  ssl: t.union([t.boolean(), { ca: t.path() }]).default(false),
  upstreams: t.list({ url: t.url(), weight: t.integer().default(1) }),
  databases: t.record({ url: t.uri().secret(), maxIdle: t.duration().default("5s") }).optional(),
  limits: t.record(t.integer()).optional(),
  smtp: t.group({ host: t.string(), password: t.string().secret() }).optional(),
  storage: t.variant("driver", { disk: { root: t.path() }, s3: { bucket: t.string() } }, { default: "disk" }),
}`;
