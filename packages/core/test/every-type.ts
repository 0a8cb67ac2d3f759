import { z } from "zod";
import { t } from "../src/index.ts";

function reject(text) {
  throw new Error(`cannot use ${text}`, { cause: { text } });
}

class Picky {
  constructor(text) {
    reject(text);
  }
}

const WITH_NO_ARGUMENT =
  "char boolean integer byte short int32 port long bigint number float decimal duration byteSize hostAndPort uri path date json obfuscatedString";

/** One of each type in `t`. Those that run other people's code quote their input when they reject it. */
export const EVERY_TYPE = {
  ...Object.fromEntries(WITH_NO_ARGUMENT.split(" ").map((name) => [name, t[name]()])),
  string: t.string({ max: 1 }),
  url: t.url({ protocols: ["gopher"] }),
  enum: t.enum(["a", "b"]),
  list: t.list(t.custom("item", reject)),
  jsonList: t.list(t.integer(), { format: "json" }),
  set: t.set(t.integer()),
  map: t.map(t.integer(), t.integer()),
  record: t.record(t.integer()),
  group: t.group({ a: t.custom("field", reject) }, { format: "json" }),
  variant: t.variant("kind", { a: {} }),
  union: t.union([t.integer(), t.custom("member", reject)]),
  literal: t.literal("a"),
  data: t.data().transform(reject),
  listOfGroups: t.list({ a: t.integer() }),
  recordOfGroups: t.record({ a: t.integer() }),
  classOf: t.classOf({ Picky }),
  instanceOf: t.instanceOf(Picky),
  schema: t.schema(z.string().superRefine((text, context) => context.addIssue(`bad ${text}`))),
  custom: t.custom("thing", reject),
  transform: t.string().transform(reject),
};
