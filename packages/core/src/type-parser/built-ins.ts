import { refuse } from "../errors/refusal.ts";
import { ByteSize, Duration, HostAndPort, Secret, t } from "../index.ts";
import type { Class, Type } from "../types/converter.ts";
import { define, ModifiableType } from "../types/type.ts";

/** A name that a type text may use. Arguments that are left out are strings. */
export interface Named {
  readonly arity: number;
  make(first: Type, second: Type): Type;
}

/** The type, remembering the class that stood for it, for `helper.targetType`. */
function standingFor(targetClass: Class, { converter, modifiers }: Type): [Class, Type] {
  return [targetClass, new ModifiableType({ ...converter, targetClass }, modifiers)];
}

function typedArray(target: Class & { from(items: never[]): unknown }, item: Type): [Class, Type] {
  const items = t.list(item).converter;
  const type = define({
    kind: target.name,
    targetClass: target,
    convert(raw, context) {
      const numbers = items.convert(raw, context) as never[];
      return numbers.includes(null as never)
        ? refuse(`holds null, which a ${target.name} cannot`)
        : target.from(numbers);
    },
  });
  return [target, type];
}

const unsigned = (bits: number): Type => t.integer({ min: 0, max: 2 ** bits - 1 });
const unsignedLong = t.bigint().transform((value) => {
  if (BigInt.asUintN(64, value) === value) return value;
  throw new RangeError("it must fit 64 unsigned bits");
});

export const TYPED_ARRAYS: ReadonlyMap<Class, Type> = new Map([
  typedArray(Int8Array, t.byte()),
  typedArray(Int16Array, t.short()),
  typedArray(Int32Array, t.int32()),
  typedArray(Uint8Array, unsigned(8)),
  typedArray(Uint8ClampedArray, unsigned(8)),
  typedArray(Uint16Array, unsigned(16)),
  typedArray(Uint32Array, unsigned(32)),
  typedArray(Float32Array, t.float()),
  typedArray(Float64Array, t.number()),
  typedArray(BigInt64Array, t.long()),
  typedArray(BigUint64Array, unsignedLong),
]);

/** The classes that mean a type from `t`. `Object` and `Array` are what decorator metadata gives when it knows no more. */
export const BUILT_IN_CLASSES: ReadonlyMap<Class, Type> = new Map([
  standingFor(String, t.string()),
  standingFor(Number, t.number()),
  standingFor(Boolean, t.boolean()),
  standingFor(BigInt, t.bigint()),
  standingFor(Date, t.date()),
  standingFor(URL, t.url()),
  standingFor(RegExp, t.instanceOf(RegExp)),
  standingFor(Duration, t.duration()),
  standingFor(ByteSize, t.byteSize()),
  standingFor(HostAndPort, t.hostAndPort()),
  standingFor(Secret, t.string().secret()),
  standingFor(Object, define({ ...t.string().converter, kind: "object" })),
  standingFor(Array, t.list(t.string())),
  standingFor(Set, t.set(t.string())),
  standingFor(Map, t.map(t.string(), t.string())),
  ...TYPED_ARRAYS,
]);

const SORTED = { sorted: true };

/** Names, with Java's as aliases; how many arguments they take; and the class that such a value has. */
const NAMES: readonly (readonly [string, Named["make"], Class?])[] = [
  ["string charsequence ?", () => t.string(), String],
  ["char character", () => t.char(), String],
  ["boolean bool", () => t.boolean(), Boolean],
  ["integer", () => t.integer(), Number],
  ["byte", () => t.byte(), Number],
  ["short", () => t.short(), Number],
  ["int32 int java.lang.integer", () => t.int32(), Number],
  ["port", () => t.port(), Number],
  ["long", () => t.long(), BigInt],
  ["bigint biginteger", () => t.bigint(), BigInt],
  ["number double", () => t.number(), Number],
  ["float", () => t.float(), Number],
  ["decimal bigdecimal", () => t.decimal(), String],
  ["duration", () => t.duration(), Duration],
  ["bytesize", () => t.byteSize(), ByteSize],
  ["hostandport", () => t.hostAndPort(), HostAndPort],
  ["url", () => t.url(), URL],
  ["uri", () => t.uri(), String],
  ["path file", () => t.path(), String],
  ["date instant", () => t.date(), Date],
  ["json", () => t.json()],
  ["obfuscatedstring", () => t.obfuscatedString()],
  ["secret", (value) => withModifier(value, { isSecret: true }), Secret],
  ["optional", (value) => withModifier(value, { isOptional: true })],
  [
    "[] list array collection iterable arraylist linkedlist copyonwritearraylist vector stack queue blockingqueue " +
      "concurrentlinkedqueue linkedblockingqueue deque blockingdeque arraydeque linkedblockingdeque",
    (item) => t.list(item),
    Array,
  ],
  ["sortedlist priorityqueue priorityblockingqueue", (item) => t.list(item, SORTED), Array],
  ["set hashset linkedhashset enumset copyonwritearrayset", (item) => t.set(item), Set],
  ["sortedset navigableset treeset concurrentskiplistset", (item) => t.set(item, SORTED), Set],
  [
    "map hashmap linkedhashmap concurrentmap concurrenthashmap weakhashmap identityhashmap hashtable",
    (key, value) => t.map(key, value),
    Map,
  ],
  [
    "sortedmap navigablemap treemap concurrentnavigablemap concurrentskiplistmap",
    (key, value) => t.map(key, value, SORTED),
    Map,
  ],
  ["record", (value) => t.record(value), Object],
  ["sortedrecord", (value) => t.record(value, SORTED), Object],
];

function withModifier({ converter, modifiers }: Type, change: Type["modifiers"]): Type {
  return new ModifiableType(converter, { ...modifiers, ...change });
}

const BY_NAME = new Map<string, Named & { readonly valueClass?: Class | undefined }>([
  ...Array.from(
    BUILT_IN_CLASSES,
    ([valueClass, type]) => [valueClass.name.toLowerCase(), { arity: 0, make: () => type, valueClass }] as const,
  ),
  ...NAMES.flatMap(([names, make, valueClass]) =>
    names.split(" ").map((name) => [name, { arity: make.length, make, valueClass }] as const),
  ),
]);

/** The built-in of that name, in any case, with or without a Java package. */
export function builtInNamed(name: string): ReturnType<typeof BY_NAME.get> {
  const lower = name.toLowerCase();
  return BY_NAME.get(lower) ?? BY_NAME.get(lower.replace(/^java\..*\./, ""));
}
