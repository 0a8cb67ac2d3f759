import { numbered } from "./data.ts";
import { type Contest, measure } from "./measure.ts";
import { comparison, type Table } from "./table.ts";

const KEY = "service.group1.setting1";

// One line in ten has a comment above it, and one in twenty an escape.
const VALUES = numbered(10_000, (index) => [
  `service.group${index % 97}.setting${index}`,
  `${index % 20 ? "value" : "café"} number ${index}`,
]);
const LINES = Object.entries(VALUES).map(
  ([key, value], index) => `${index % 10 ? "" : "# A comment\n"}${key} = ${value.replace("é", "\\u00e9")}\n`,
);

/** Both read the whole file, and then take from it what these expressions say. */
function contest(name: string, ofSource: string, ofObject: string, expected: unknown): Contest {
  return {
    name,
    files: { "large.properties": LINES.join("") },
    expected,
    programs: {
      ours: {
        modules: { "{ PropertiesParameterSource }": "@parameter-source/properties" },
        setup: `const take = (source) => ${ofSource};`,
        work: 'take(new PropertiesParameterSource("large.properties"))',
      },
      "properties-file": {
        modules: { "{ getProperties }": "properties-file" },
        setup: `const take = (object) => ${ofObject};`,
        work: 'take(getProperties(process.getBuiltinModule("node:fs").readFileSync("large.properties", "utf8")))',
      },
    },
  };
}

const ONE = contest("properties-one", `source.getString("${KEY}")`, `object["${KEY}"]`, VALUES[KEY]);

// We make a value only when it is asked for, so one lookup alone would flatter us.
const EVERY = contest(
  "properties-every",
  "Object.fromEntries(Array.from(source.keys(), (key) => [key, source.getString(key)]))",
  "object",
  VALUES,
);

const WORK = "10,000 keys of .properties";

export async function propertiesFirst(): Promise<Table> {
  return comparison(WORK, {
    "One value": (await measure(ONE, { rounds: 31 })).fresh,
    "Every value": (await measure(EVERY, { rounds: 15 })).fresh,
  });
}

export async function propertiesRepeated(): Promise<Table> {
  return comparison(WORK, {
    "One value, repeated": (await measure(ONE, { rounds: 5, repeatFor: 300 })).repeated,
    "Every value, repeated": (await measure(EVERY, { rounds: 3, repeatFor: 300 })).repeated,
  });
}
