import "reflect-metadata";
import { type } from "arktype";
import fc from "fast-check";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { Duration, Secret, t } from "../src/index.ts";
import { NoSuchRegisteredParserError, TRY_NEXT, TypeParser, TypeParserError } from "../src/type-parser/index.ts";
import { errorOf, everythingIn, FileStore, read } from "./support.ts";

const builder = () => TypeParser.newBuilder();
const parser = builder().build();

enum SomeEnum {
  THIS,
  OR,
  THAT,
}

class Box {
  constructor(value) {
    this.value = value;
  }
}

describe("built-in rules", () => {
  const files = new Map([
    ["f1", "C:\\temp\\f1.txt"],
    ["f2", "C:\\temp\\f2.txt"],
  ]);

  // biome-ignore format: a table
  test.each([
    ["1", t.integer(), 1], ["1", Number, 1], ["null", Number, null], [" NULL ", "Integer", null], ["true", Boolean, true], [" a", String, " a"],
    ["1,2,3,4", t.set(t.integer()), new Set([1, 2, 3, 4])], ["null", "Set<Integer>", new Set()], ["true, false", "List<Boolean>", [true, false]],
    ["1.3, .4, 3.56", "float[]", [1.3, 0.4, 3.56]], ["1.3, .4, 3.56", Float32Array, new Float32Array([1.3, 0.4, 3.56])], ["null", Int8Array, new Int8Array()],
    ["f1=C:\\temp\\f1.txt,f2=C:\\temp\\f2.txt", "Map<String, File>", files], ["1", "Optional<Integer>", 1], ["null", "Optional<Integer>", undefined],
    ["1,2,3", "Optional<List<Integer>>", [1, 2, 3]], ["null", "Optional<List<Integer>>", undefined], ["1,2,3,4", "java.util.List<java.lang.Integer>", [1, 2, 3, 4]],
    ["C:\\some\\path", "File", "C:\\some\\path"], ["33", "BigDecimal", "33"], ["THAT", SomeEnum, SomeEnum.THAT], ["1,2,3,4,5", "List<Integer>", [1, 2, 3, 4, 5]],
    ["java.lang.Long", Function, BigInt], ["java.lang.Long", "Class<?>", BigInt], ["java.lang.Long", "Class<Long>", BigInt],
    ["C:\\some\\path1, C:\\some\\path2", "Set<File>", new Set(["C:\\some\\path1", "C:\\some\\path2"])], ["1,null", "int[]", [1, null]],
    ["1", "java.lang.Byte", 1], ["1", "java.lang.Short", 1], ["1", "java.lang.Long", 1n], ["1.5", "java.lang.Float", 1.5], ["1.5", "java.lang.Double", 1.5],
    ["1.5", "java.lang.Number", 1.5], ["a", "java.lang.Character", "a"], ["1", "java.math.BigInteger", 1n], ["1", BigInt, 1n], ["urn:a", "java.net.URI", "urn:a"],
    ["http://a", "java.net.URL", new URL("http://a")], ["http://a", URL, new URL("http://a")], ["/a", "java.nio.file.Path", "/a"], ["1970-01-01", Date, new Date(0)],
    ["1s", Duration, Duration.ofSeconds(1)], ["a=1s", "map< STRING , list<duration> >", new Map([["a", [Duration.ofSeconds(1)]]])], ["a,b", Array, ["a", "b"]],
    ["1", "List<? extends Number>", [1]], ["a=1", "Record<int>", { a: 1 }], ["18446744073709551615", BigUint64Array, new BigUint64Array([2n ** 64n - 1n])],
  ])("%s as %o", (input, target, expected) => {
    expect(parser.parseType(input, target)).toEqual(expected);
  });

  test.each([
    [
      "Collection List BlockingDeque BlockingQueue Deque Queue ArrayList LinkedList ConcurrentLinkedQueue CopyOnWriteArrayList LinkedBlockingDeque LinkedBlockingQueue ArrayDeque Stack Vector",
      Array,
      [10, 9, 10],
    ],
    ["PriorityBlockingQueue PriorityQueue", Array, [9, 10, 10]],
    ["Set HashSet LinkedHashSet EnumSet CopyOnWriteArraySet", Set, [10, 9]],
    ["SortedSet NavigableSet TreeSet ConcurrentSkipListSet", Set, [9, 10]],
    [
      "Map ConcurrentMap HashMap LinkedHashMap ConcurrentHashMap WeakHashMap IdentityHashMap Hashtable",
      Map,
      [10, 1, 9, 2],
    ],
    ["SortedMap ConcurrentNavigableMap NavigableMap TreeMap ConcurrentSkipListMap", Map, [9, 2, 10, 1]],
  ])("has %s", (names, Class, items) => {
    for (const name of names.split(" ")) {
      const value =
        Class === Map ? parser.parseType("10=1,9=2", `${name}<int,int>`) : parser.parseType("10,9,10", `${name}<int>`);
      expect([value.constructor, [...value].flat()]).toEqual([Class, items]);
    }
  });

  test.each([
    ["2147483648", "java.lang.Integer"],
    ["256", Uint8Array],
    ["1,null", Int8Array],
    ["-1", BigUint64Array],
    ["String", "Class<Long>"],
    ["process", "Class"],
  ])("refuses %s as %o", (input, target) =>
    expect(errorOf(() => parser.parseType(input, target))).toMatchObject({
      name: "TypeParserError",
      code: "INVALID",
      input,
      target,
    }),
  );
});

describe("classes", () => {
  test("a factory goes before the constructor", () => {
    class TypeA extends Box {
      static valueOf = (input) => new TypeA(`factory: ${input}`);
    }
    expect(parser.parse("some string", TypeA).value).toBe("factory: some string");
    expect(parser.parse("some string", class extends Box {}).value).toBe("some string");
  });

  test("an argument is parsed itself, by option, by registration or by decorator metadata", () => {
    class TypeB extends Box {}
    Reflect.defineMetadata("design:paramtypes", [BigInt], TypeB);
    expect(parser.parse("34", TypeB).value).toBe(34n);
    expect(parser.parse("34", t.instanceOf(Box, { argument: t.long() })).value).toBe(34n);
    expect(builder().registerClass("Box", Box, { argument: "Long" }).build().parseType("34", "box").value).toBe(34n);
  });

  test("a registered name serves in types and as a value", () => {
    class Small extends Box {}
    const named = builder()
      .registerClass("com.shop.Box", Box)
      .registerClass("Small", Small)
      .registerClass("SomeEnum", SomeEnum)
      .build();
    expect(named.parseType("or=a", "Map<SomeEnum, com.shop.Box>")).toEqual(new Map([[SomeEnum.OR, new Box("a")]]));
    expect(named.parseType("Small", "Class<com.shop.Box>")).toBe(Small);
    expect(() => parser.parseType("a", "Small")).toThrow(NoSuchRegisteredParserError);
  });

  test("any class can be built from an iterable", () => {
    class Tags extends Set {}
    class Row extends Array {}
    expect(builder().registerClass("Box", Box).build().parseType("1,2", "Box<int>").value).toEqual([1, 2]);
    expect([[...parser.parse("ab,c", Tags)], [...parser.parse("ab,c", Row)]]).toEqual([
      ["ab", "c"],
      ["ab", "c"],
    ]);
  });

  test("a class that cannot be built from one argument has no parser", () => {
    class Point {
      constructor(x, y) {
        Object.assign(this, { x, y });
      }
    }
    for (const target of [Point, class Empty {}])
      expect(() => parser.parse("1,2", target)).toThrow(NoSuchRegisteredParserError);
  });
});

describe("builder options", () => {
  test("a preprocessor strips braces, at every depth", () => {
    const stripping = builder()
      .setInputPreprocessor((input) => input.replace(/^\{/, "").replace(/\}$/, ""))
      .build();
    expect(stripping.parseType("{1,2,3}", "List<String>")).toEqual(["1", "2", "3"]);
    expect(stripping.parseType("{a={1}}", "Record<int>")).toEqual({ a: 1 });
    expect(() =>
      builder()
        .setInputPreprocessor(() => null)
        .build()
        .parse("a", String),
    ).toThrow("must return a string");
  });

  test("a registered parser is used at every depth, however the type is given", () => {
    const custom = builder()
      .registerClass("Box", Box)
      .registerParser(Box, (input) => new Box(`<${input}>`))
      .build();
    expect(custom.parse("some string to", Box).value).toBe("<some string to>");
    for (const target of ["Map<string, List<Box>>", t.map(t.string(), t.list(t.instanceOf(Box)))]) {
      expect(custom.parseType("a=b", target).get("a")).toEqual([new Box("<b>")]);
    }
  });

  test("a parser for a generic type or an enum serves that one alone", () => {
    const custom = builder()
      .registerParser("List<int>", () => ["mine"])
      .registerParser(SomeEnum, () => "mine")
      .build();
    expect([custom.parseType("1", "int[]"), custom.parseType("1", "long[]")]).toEqual([["mine"], [1n]]);
    expect([custom.parse("a", t.enum(SomeEnum)), custom.parse("a", ["a"])]).toEqual(["mine", "a"]);
  });

  test("dynamic parsers go in order, after registered ones and before the built-in rules", () => {
    const custom = builder()
      .registerDynamicParser((input, { targetType }) => (targetType === Number && input === "one" ? 1 : TRY_NEXT))
      .registerDynamicParser((input) => (/^(one|two)$/.test(input) ? "second" : TRY_NEXT))
      .registerParser(Boolean, () => "registered")
      .build();
    expect([custom.parse("one", Number), custom.parse("one", String), custom.parse("one", Boolean)]).toEqual([
      1,
      "second",
      "registered",
    ]);
    expect(custom.parseType("two,3", "int[]")).toEqual(["second", 3]);
  });

  test("a parser can use the helper's parse, split and type arguments", () => {
    const reversed = (input, helper) =>
      helper.targetType.name === "List<int32>"
        ? helper
            .split(input)
            .map((item) => helper.parse(item, helper.typeArguments[0]))
            .reverse()
        : TRY_NEXT;
    expect(
      builder()
        .setSplitStrategy((input) => input.split(";"))
        .registerDynamicParser(reversed)
        .build()
        .parseType("1;2", "int[]"),
    ).toEqual([2, 1]);
  });

  test("a split strategy tells the outer list from the inner", () => {
    const byType = (input, helper) =>
      helper.typeArguments[0].name.startsWith("List") ? input.split(";") : helper.split(input);
    const byDepth = (input, { depth }) => input.split(";,"[depth]);
    for (const strategy of [byType, byDepth])
      expect(builder().setSplitStrategy(strategy).build().parseType("1,2;3", "int[][]")).toEqual([[1, 2], [3]]);
  });

  test("key-value and null strategies hold inside collections", () => {
    const custom = builder()
      .setKeyValueSplitStrategy((input) => input.split(":"))
      .setNullStringStrategy((input) => input === "-")
      .build();
    expect(custom.parseType("a:-,b:null", "List<Record<string>>")).toEqual([{ a: null }, { b: "null" }]);
  });

  test("an unregistered type has no parser at any depth, until it is registered again", () => {
    const without = builder().registerParser(Number, Number).unregisterParser(Number);
    expect(() => without.build().parseType("a=1", "Map<string, double[]>")).toThrow(NoSuchRegisteredParserError);
    expect(
      without
        .registerParser(Number, () => 7)
        .build()
        .parse("1", Number),
    ).toBe(7);
  });

  test("parsers affect neither each other nor t", () => {
    const shared = builder();
    const before = shared.build();
    const integers = t.list(t.integer());
    expect(
      shared
        .registerParser("integer", () => 0)
        .setSplitStrategy((input) => [input])
        .build()
        .parse("1,2", integers),
    ).toEqual([0]);
    expect([before.parse("1,2", integers), read(integers, "1,2"), read(t.string(), "null")]).toEqual([
      [1, 2],
      [1, 2],
      "null",
    ]);
  });

  test.each(
    [z.coerce.number(), v.pipe(v.string(), v.transform(Number), v.number()), type("string.numeric.parse")].map(
      (schema) => [schema],
    ),
  )("a Standard Schema is a target once enabled (%#)", (schema) => {
    const enabled = builder().enableStandardSchema().registerClass("Mine", schema).build();
    expect([
      enabled.parse("5", schema),
      enabled.parseType("5,6", "Mine[]"),
      parser.parse("5", t.schema(schema)),
    ]).toEqual([5, [5, 6], 5]);
    expect(() => enabled.parse("x", schema)).toThrow(TypeParserError);
    expect(() => parser.parse("5", schema)).toThrow(/enableStandardSchema/);
  });
});

describe("parser.type", () => {
  const source = new FileStore({ ports: "1;null", none: "null", pin: "hunter2", bad: "1;x" }, "f");
  const custom = builder()
    .setSplitStrategy((input) => input.split(";"))
    .build();

  test("brings the parser's rules to get and load, with modifiers inside or outside", () => {
    const schema = {
      ports: custom.type("int[]"),
      none: custom.type(Number),
      a: custom.type(t.list(t.port()).key("ports")),
      b: custom.type("int[]").default("3;4"),
      c: custom.type("Optional<int>"),
    };
    expect(source.load(schema)).toEqual({ ports: [1, null], none: null, a: [1, null], b: [3, 4], c: undefined });
    expect(source.get("pin", custom.type(t.string().secret())).reveal()).toBe("hunter2");
  });

  test("keeps origins and secrecy", () => {
    expect(errorOf(() => source.get("bad", custom.type("int[]")))).toMatchObject({
      code: "INVALID",
      key: "bad",
      origin: { file: "f", line: 4 },
    });
    const nested = builder()
      .registerParser(Box, (input, helper) => helper.parse(input, Number))
      .build();
    for (const work of [
      () => source.get("pin", nested.type(Box).secret()),
      () => source.get("pin", custom.type("Secret<int>")),
      () => parser.parse("hunter2", t.port().secret()),
    ]) {
      expect(everythingIn(errorOf(work))).not.toContain("hunter2");
    }
  });
});

describe("errors", () => {
  test.each([
    ["Map<string int>", 'expected "," or ">", at position 12 of the type\n  Map<string int>\n             ^'],
    ["List<", "expected the name of a type, at position 6"],
    ["int[", 'expected "]", at position 5'],
    ["int>", "expected the end, at position 4"],
    ["", "position 1"],
    ["List<Map<int>>", "Map takes 2 type arguments, at position 6"],
    ["int<int>", "int takes no type arguments"],
    ["List<Nope>", "no type is named Nope, at position 6"],
    ["constructor", "no type is named constructor"],
    ["List<".repeat(100_000), "64 deep"],
    [`int${"[]".repeat(100_000)}`, "64 deep"],
  ])("a malformed type says where (%#)", (text, message) => {
    const error = errorOf(() => parser.parseType("1", text));
    expect(error).toBeInstanceOf(TypeParserError);
    expect(error.message).toContain(message);
  });

  test("nesting up to the limit works", () => {
    expect(parser.parseType("1", `int${"[]".repeat(64)}`).flat(64)).toEqual([1]);
  });

  test("a cycle is no stack overflow", () => {
    class Other extends Box {}
    const arguing = builder()
      .registerClass("A", Box, { argument: "B" })
      .registerClass("B", Other, { argument: "A" })
      .build();
    const recursing = builder()
      .registerParser(Box, (input, helper) => helper.parse(input, Box))
      .build();
    for (const each of [arguing, recursing]) expect(() => each.parse("x", Box)).toThrow(/64 deep: .* cycle/);
  });

  test("a failing parser gives the input, the target and the cause", () => {
    const cause = new Error("no");
    const failing = builder().registerParser(Box, () => {
      throw cause;
    });
    expect(errorOf(() => failing.build().parse("x", Box))).toMatchObject({
      name: "TypeParserError",
      input: "x",
      target: Box,
      cause,
    });
  });
});

test("random types print and parse back", () => {
  const leaves =
    "string char boolean integer byte short int32 port long bigint number float decimal duration byteSize hostAndPort url uri path date json obfuscatedString";
  const { any } = fc.letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 6 },
      fc.constantFrom(...leaves.split(" ")).map((name) => t[name]()),
      tie("any").map((item) => item.optional()),
      fc
        .tuple(fc.constantFrom(t.list, t.set, t.record), tie("any"), fc.boolean())
        .map(([make, item, sorted]) => make(item, { sorted })),
      fc.tuple(tie("any"), tie("any"), fc.boolean()).map(([key, value, sorted]) => t.map(key, value, { sorted })),
    ),
  }));
  fc.assert(
    fc.property(any, ({ name }) => {
      expect(parser.type(name.toUpperCase().replace(/[<>,]/g, " $& ")).name).toBe(name);
    }),
    { seed: 3, numRuns: 1000 },
  );
});

test("a registered parser does not take over a related target", () => {
  const custom = builder()
    .registerParser(Secret, (input) => new Secret(`<${input}>`))
    .registerParser("Optional<int>", () => 0)
    .registerParser("integer", () => 300)
    .unregisterParser(Object)
    .build();
  expect([custom.parse("a", Secret).reveal(), custom.parse("a", String), custom.parseType("1", "int")]).toEqual([
    "<a>",
    "a",
    1,
  ]);
  expect([custom.parseType("1", "Optional<integer>"), custom.parse("1", Uint8Array)[0]]).toEqual([300, 1]);
});

test("a class whose registered argument is secret is secret", () => {
  const custom = builder().registerClass("Box", Box, { argument: t.integer().secret() }).build();
  expect(everythingIn(errorOf(() => custom.parse("hunter2", Box)))).not.toContain("hunter2");
});
