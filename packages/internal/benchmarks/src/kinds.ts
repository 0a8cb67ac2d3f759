/** A type that every contender has: how each of them declares it, and three different values of it. */
export interface Kind {
  readonly values: readonly [Value, Value, Value];
  readonly ours: string;
  readonly envalid: string;
  readonly envVar: string;
  readonly convict: string;
  /** For a value from a file, and for the text of a variable. */
  readonly zod: string;
  readonly zodOfText: string;
}

type Value = string | number | boolean;

const MODES = '["fast", "safe", "off"]';

const KINDS: readonly Kind[] = [
  {
    values: ["some text", "other text", "a third text"],
    ours: "t.string()",
    envalid: "str()",
    envVar: "asString()",
    convict: "String",
    zod: "z.string()",
    zodOfText: "z.string()",
  },
  {
    values: [1234, 56, 789],
    ours: "t.integer()",
    envalid: "num()",
    envVar: "asInt()",
    convict: '"int"',
    zod: "z.int()",
    zodOfText: "z.coerce.number().int()",
  },
  {
    values: [true, false, false],
    ours: "t.boolean()",
    envalid: "bool()",
    envVar: "asBool()",
    convict: "Boolean",
    zod: "z.boolean()",
    zodOfText: "z.stringbool()",
  },
  {
    values: [8080, 443, 3000],
    ours: "t.port()",
    envalid: "port()",
    envVar: "asPortNumber()",
    convict: '"port"',
    zod: "z.int().min(0).max(65535)",
    zodOfText: "z.coerce.number().int().min(0).max(65535)",
  },
  {
    values: ["fast", "safe", "off"],
    ours: `t.enum(${MODES})`,
    envalid: `str({ choices: ${MODES} })`,
    envVar: `asEnum(${MODES})`,
    convict: MODES,
    zod: `z.enum(${MODES})`,
    zodOfText: `z.enum(${MODES})`,
  },
];

/** The kinds come in turn. */
export function kindAt(index: number): Kind {
  return KINDS[index % KINDS.length] as Kind;
}

/** The source of an object, as a user would write it. */
export function literal(names: readonly string[], member: (name: string, index: number) => string): string {
  return `{\n${names.map((name, index) => `${name}: ${member(name, index)},\n`).join("")}}`;
}
