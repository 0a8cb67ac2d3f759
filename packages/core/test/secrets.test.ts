import { describe, expect, test } from "vitest";
import { Secret, t } from "../src/index.ts";
import { EVERY_TYPE } from "./every-type.ts";
import { errorOf, everythingIn, FileStore, logOf, read, Store } from "./support.ts";

const PLANTED = "hunter2";

async function writtenFor(key, type, value) {
  const source = new Store({ [key]: value }).withCache();
  const written = [];
  const lines = await logOf(() => {
    written.push(
      errorOf(() => source.get(key, type)),
      errorOf(() => source.load({ [key]: type })),
      source.explain({ [key]: type }),
    );
  });
  return [...written, ...lines].map(everythingIn).join("\n");
}

test("the list of types is complete, and the planted text shows when it is not secret", async () => {
  expect(Object.keys(EVERY_TYPE)).toEqual(expect.arrayContaining(Object.keys(t)));
  expect(await writtenFor("name", t.integer(), PLANTED)).toContain(PLANTED);
});

describe.each(Object.entries(EVERY_TYPE))("%s keeps out a secret that is", (_name, type) => {
  const text = `a=1,${PLANTED} \x01{${PLANTED}`;

  test.each([
    ["declared", "name", type.secret(), text],
    ["declared for an item", "name", t.list(type.secret()), [text]],
    ["stored as one", "name", type, new Secret(text)],
    ["stored as an item", "name", t.list(type), [new Secret(text)]],
    ["under a telling key", "db.password", type, text],
    ["under a telling key in a stored object", "name", t.record(type), { token: text }],
    ["in a URL", "name", type, `postgres://me:${PLANTED},/#@${PLANTED}\x01@db:x/app`],
    ["in a pair", "name", type, `user=me;Password=${PLANTED}, ${PLANTED}\x01;x=1`],
    ["in JSON", "name", type, `{"apiKey": "${PLANTED}\\" ${PLANTED}", \x01}`],
  ])("%s", async (_how, key, declared, value) => {
    expect(await writtenFor(key, declared, value)).not.toContain(PLANTED);
  });
});

test.each(
  "pass db.password PGPASSWORD ssh.passphrase DB_PWD clientSecret api.token accessTOKEN aws.credentials auth http.Authorization sentry.dsn apiKey API_KEY privatekey password2 apiKeys ENCRYPTION_KEY_V2 DBPASS".split(
    " ",
  ),
)("%s looks secret", (key) => {
  expect(() => new Store({ [key]: "x" }).getInteger(key)).toThrow("its value is not");
});

test.each("author bypass keyboard key.serializer passive tokenizer".split(" "))("%s does not look secret", (key) => {
  expect(() => new Store({ [key]: "x" }).getInteger(key)).toThrow('"x" is not');
});

test("a sub-source's prefix and a renamed field's path count", () => {
  const source = new Store({ "auth.value": PLANTED, pin: PLANTED });
  expect(errorOf(() => source.subSource("auth").getInteger("value")).message).not.toContain(PLANTED);
  expect(errorOf(() => source.load({ password: t.integer().key("pin") })).message).not.toContain(PLANTED);
});

test.each([
  ["https://me:p@ss/w@host/x", "https://***@host/x"],
  ["a://u:p@h1, b://u:p@h2", "a://***@h1, b://***@h2"],
  ["me:pw@tcp(db)/app", "***@tcp(db)/app"],
  ["http://auth:80/?a=1&token=t&b=2", "http://auth:80/?a=1&token=***&b=2"],
  ["password='a b=c' x=1", "password=*** x=1"],
  ["Authorization: Bearer t", "Authorization: ***"],
  ['{"credentials":{"a":{},"b":"x"}}', '{"credentials":***'],
  ['{"options":"{\\"password\\":\\"x\\"}"}', '{"options":"{\\"password\\":***'],
  ['{user:"a",password:"x"}', '{user:"a",password:***}'],
  ["https://h/?auth[token]=x&a=1", "https://h/?auth[token]=***&a=1"],
  ["app:x//y z@db:5432", "***@db:5432"],
  ['{"url":"jdbc:mysql://me:x@db"}', '{"url":"jdbc:mysql://***@db"}'],
  ["mail admin@example.org", "mail admin@example.org"],
])("%s is shown as %s", (value, shown) => {
  expect(new Store({ name: value }).explain("name").entries[0].value).toBe(shown);
});

test("a rejected value is shortened after it is masked, and its control characters are escaped", () => {
  expect(errorOf(() => read(t.integer(), `x://u:${PLANTED.repeat(20)}@h`)).message).toContain('"x://***@h"');
  expect(errorOf(() => read(t.integer(), "x".repeat(500))).message).toContain(`"${"x".repeat(57)}..."`);
  expect(errorOf(() => read(t.integer(), "a\n\x1b[2J\u202e\x9b")).message).toContain('"a\\n\\u001b[2J\\u202e\\u009b"');
});

test("a Secret, a loaded configuration and a bad default print nothing of it", () => {
  const config = new Store({ pin: PLANTED }).load({ pin: t.string().secret() });
  expect(config.pin.reveal()).toBe(PLANTED);
  for (const value of [config, config.pin, { ...config.pin }, errorOf(() => t.port().default(PLANTED))]) {
    expect(everythingIn(value)).not.toContain(PLANTED);
  }
});

test("an adapter's error that quotes a URL is masked, and is not kept as the cause", () => {
  const source = new Store({ name: new Error(`cannot reach redis://:${PLANTED}@cache`) });
  expect(everythingIn(errorOf(() => source.getString("name")))).not.toContain(PLANTED);
});

test("a stray line of a pasted secret is reported by its line alone", async () => {
  const strays = {
    "MIIEvQIBADANBgkqhkiG9w0BAQEFAASC+Kcw": "",
    u4QuUoobAgMBAAE: "=",
    "-----END": "KEY-----",
    [PLANTED]: "",
    sk_live_51Habcdefghijklmnop: "",
    "Correct-Horse-Battery9": "",
  };
  let error = null;
  const lines = await logOf(() => {
    error = errorOf(() => new FileStore({ ...strays, colour: "red" }, "a.properties").load({}, { strict: true }));
  });
  for (const stray of Object.keys(strays)) expect(everythingIn(error) + lines).not.toContain(stray);
  expect(error.errors.map(({ key, origin }) => key ?? origin.line)).toEqual([1, 2, 3, 4, 5, 6, "colour"]);
});

test.each([() => JSON.parse(PLANTED), () => new URL(`db://me:${PLANTED}@h:x`)])(
  "an adapter's native error does not bring its input along (%#)",
  (work) => {
    expect(everythingIn(errorOf(() => new Store({ name: errorOf(work) }).getString("name")))).not.toContain(PLANTED);
  },
);

test("an object is secret if the schema declares a part of it so, and a huge value is not shown", () => {
  const source = new Store({ db: { pin: PLANTED }, huge: `password="${PLANTED.repeat(2e6)}"` });
  expect(
    everythingIn(source.explain({ all: t.json().key("db"), db: { pin: t.string().secret() }, huge: t.string() })),
  ).not.toContain(PLANTED);
});

test.each(["boolean", "port", "duration", "byteSize", "enum"])(
  "a type of the program's own that is called %s keeps out a secret under a telling key",
  async (name) => {
    const refusing = t.custom(name, BigInt);
    for (const type of [refusing, t.list(refusing)]) {
      expect(await writtenFor("dbPassword", type, "hunter2")).not.toContain("hunter2");
    }
    const { entries } = new Store({ dbPassword: "hunter2" }).explain({ dbPassword: t.custom(name, String) });
    expect(entries).toMatchObject([{ status: "found", value: "[secret]" }]);
  },
);
