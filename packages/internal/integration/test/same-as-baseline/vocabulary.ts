// The pools are small, so that sources and fields often meet at one key.

/** Each type of one value, with values that it takes. */
export const LEAVES = [
  ["t.string()", ["a", "b c", "postgres://me:hunter2@db/x", "AKIAIOSFODNN7EXAMPLE", "true", "1.10", "x # note"]],
  ["t.string()", ["a", "b", "hunter2"]],
  ["t.string({ min: 2, pattern: /^[a-z]+$/ })", ["ab", "xyz"]],
  ["t.integer()", [1, 2, 30, -4]],
  ["t.integer()", [0, 7]],
  ["t.integer({ min: 1, max: 100 })", [1, 50]],
  ["t.integer({ radix: 16 })", ["ff", "a0"]],
  ["t.port()", [80, 8080]],
  ["t.boolean()", [true, false, "yes"]],
  ["t.boolean()", [true, false]],
  ["t.number()", [1.5, 2]],
  ["t.decimal()", ["1.10", "2", "10"]],
  ["t.decimal().optional()", ["9", "10", "1.0", "1"]],
  ["t.long()", ["9007199254740993", "3"]],
  ["t.char()", ["a", "z"]],
  ["t.duration()", ["5s", "2m", "5000ms"]],
  ['t.duration({ unit: "ms" })', ["250", "1s"]],
  ["t.byteSize()", ["1KiB", "2MB"]],
  ["t.url()", ["https://a.example/x", "postgres://me:hunter2@db.example/x"]],
  ["t.hostAndPort()", ["a.example:80", "A.example:80", "b.example:81"]],
  ["t.path()", ["/srv/a", "/b"]],
  ["t.date()", ["2024-01-02T03:04:05Z", "2020-05-06T00:00:00Z"]],
  ['t.enum(["dev", "prod", "read-only"])', ["dev", "PROD", "read_only"]],
  ['t.enum({ Low: 0, High: 1, 0: "Low", 1: "High" })', ["Low", "high"]],
  ['t.enum({ Red: "r", Green: "g" })', ["r", "Green"]],
  ['t.literal("auto")', ["auto"]],
  ["t.literal(3)", [3]],
  ["t.literal(false)", [false]],
  ["t.json()", [{ a: 1, password: "hunter2" }, [1, { b: null }], '{"a":[1]}', 5, {}]],
  ["t.union([t.boolean(), t.integer()])", ["1", "0", 1, true]],
  ["t.json()", [{ host: "a", db: { port: 1 } }, "[]"]],
  ['t.custom("rank", rank)', ["low", "highest"]],
  ["t.schema(notBad)", ["a", { a: 1 }]],
  ['t.custom("colour", colour)', ["red", "blue"]],
];

export const MAP_KEYS = [
  ["t.string()", ["main", "eu", "Team-A"]],
  ["t.integer()", ["1", "404", "01"]],
  ['t.enum(["main", "eu"])', ["main", "eu", "EU"]],
];

const names = (text) => text.split(/\s+/).filter(Boolean);

export const FIELDS = names(`
  host port url db name level limits servers timeout poolSize maxAge cache retries logging size
  password apiKey token secrets clientId path user home keyFile file v1 zone2 pool_size max-age db.url LANG x
`);

/** Endings for a name that a variable or a dotted key spells as if it were beneath its neighbour. */
export const NEIGHBOURS = ["Max", ".max", "Main", ".main", ".main.url", "_0", "File", "s"];

export const OTHER_KEYS = names("old legacy.name connections DATABASE_URL dbPassword host url limits.max db");

/** The names of entries, in families that are easily confused. */
export const ENTRIES = [
  "main eu a",
  "main eu b password",
  "main mainn Main eu",
  "primary primry",
  "main main.pool main_db main.url url",
  "teamA team-a team_a team",
  "org org.hibernate org.hibernate.sql",
  "org org.hibernate",
  "v1.1 v11 v1 0",
  "a a_0 constructor max",
].map(names);

/** Schemas that are a mistake in the program. */
export const MISUSES = [
  "t.port()",
  "{ a: 1 }",
  "{ a: { b: t.port } }",
  "[t.port()]",
  "(() => { const schema = {}; schema.self = schema; return schema; })()",
  't.group({ a: t.port() }, "json")',
  't.list(t.port(), { separator: "" })',
  "t.list(1)",
  "t.map({}, t.port())",
  "t.literal(null)",
  "t.union([])",
  "t.union(t.port())",
  "t.union([t.list(t.port()), { a: t.port() }])",
  't.variant("type", [])',
  't.variant("type", { a: {}, b: t.port() })',
  't.variant("type", { a: t.group({}).secret() })',
  't.variant("type", { a: { type: t.port() } })',
  't.variant("type", { a: {} }, { default: "b" })',
  "{ a: t.list(t.port().check(async () => true, 'is late')).default([1]) }",
  "{ a: t.union([t.port().check(async () => true, 'is late'), t.boolean()]) }",
];

export const TAGS = ["driver", "type"];

export const BRANCHES = ["disk", "s3", "inMemory"];

/** What is wrong for most types, or means something special to one. */
export const ODD_VALUES = [
  ...[
    "",
    "",
    " ",
    "bad",
    "bad",
    "hunter2",
    "-1",
    "1,2",
    "a=1, a=2",
    "a=1, a=2",
    "a=1, b",
    "[a, b]",
    "[a]",
    '"a"',
    "-a -b",
    "a, b # c",
  ],
  ...["{", "{}", "[]", '["a"]', '{"a":1}', '[{"a":1}]', '{"a":1,"a":2}', "null", "${nowhere}", "C:\\temp\\new"],
  ...[
    null,
    null,
    null,
    null,
    0,
    1.5,
    70000,
    true,
    [],
    {},
    ["a", null],
    [["a"]],
    [{ a: 1 }],
    { a: 1 },
    { a: { b: "c" } },
  ],
  ...[{ 0: "a", 1: "b" }, { a: null }],
];

/** Keys that no schema has. The last ones look like the lines of a pasted secret. */
export const STRAYS = [
  ["unused", "1"],
  ["other.thing", "x"],
  ["oldPassword", "hunter2"],
  ["db", {}],
  ["db", null],
  ["MIIEvQ1BADaNB2kqhk3G9w0BAQ", ""],
  ["abc+def/ghi", "="],
  ["lonely", ""],
];

/** What the text of a schema may name. */
export const SCHEMA_HELPERS = {
  colour(text) {
    if (!/^(red|blue)$/.test(text)) throw new Error(`no colour is called ${text}`);
    return { colour: text };
  },
  rank: (text) => ({ text, compareTo: (other) => text.length - String(other.text).length }),
  notBad: {
    "~standard": {
      validate: (value) => (value === "bad" ? { issues: [{ message: "is bad", path: ["a"] }] } : { value }),
    },
  },
  fail(value) {
    throw new Error(
      `cannot use ${typeof value === "string" ? value : JSON.stringify(value, (_name, part) => (typeof part === "bigint" ? `${part}` : part))}`,
    );
  },
};
