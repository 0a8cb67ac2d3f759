import { MissingParameterError, t } from "@parameter-source/core";
import { type Check, expectAbsent, expectEntries, expectSame, Fallback, fail, outcomeOf } from "./check.ts";
import type { AdapterHarness } from "./harness.ts";
import { expectTrees, TREE_ENTRIES } from "./trees.ts";

const PROTOTYPE_NAMES = ["__proto__", "constructor", "toString", "hasOwnProperty"];

function readsBack(title: string, advice: string, entries: Check["entries"], canHold = true): Check {
  if (canHold)
    return { title, advice, entries, run: (source) => expectEntries(source.withFallback(new Fallback()), entries) };
  const keys = entries.map(([key]) => key);
  return {
    title: `${title} (not in this store: checks absence)`,
    advice: "Give undefined for a key that the store cannot hold.",
    entries: [],
    run: (source) => expectAbsent(source, keys),
  };
}

/** The checks of a store that works. */
export function readingChecks({ cannotHold = [] }: AdapterHarness): Check[] {
  const many = Array.from({ length: 60 }, (_, index) => [`many.k${index}`, `value ${index}`] as const);
  return [
    readsBack("reads text unchanged", "Give the stored text as it is: do not trim, unescape or parse it.", [
      ["plain", "value"],
      ["blanks", " a  b "],
      ["marks", `a=b: "c" 'd' \\n #e %f \${g},h`],
      ["lines", "one\ntwo"],
      ["digits", "009007199254740993.10"],
    ]),
    readsBack("reads falsy text as a value", "Give text as text, and leave its conversion to core.", [
      ["zero", "0"],
      ["no", "false"],
      ["nothing", "null"],
    ]),
    readsBack(
      "reads empty text as a value",
      'Test for absence with ?? and not ||, or add "empty values" to cannotHold.',
      [["empty", ""]],
      !cannotHold.includes("empty values"),
    ),
    readsBack("reads Unicode values", "Decode values as UTF-8.", [["greeting", "żółć €’ 日本語 🎉"]]),
    readsBack(
      "reads Unicode keys",
      'Send keys as UTF-8, or add "Unicode keys" to cannotHold.',
      [
        ["été", "summer"],
        ["設定.名前", "name"],
      ],
      !cannotHold.includes("Unicode keys"),
    ),
    readsBack(
      "reads keys named like members of Object.prototype",
      "Keep entries in a Map. A plain object, also one that a driver makes, loses __proto__.",
      PROTOTYPE_NAMES.map((name) => [name, `the ${name}`]),
    ),
    {
      title: "finds no members of Object.prototype",
      advice: "Look keys up in a Map, or test with Object.hasOwn.",
      entries: [["db.host", "localhost"]],
      run: (source) => expectAbsent(source, [...PROTOTYPE_NAMES, "db.constructor", "db.host.length"]),
    },
    {
      title: "tells that a key is absent",
      advice: "Give undefined for an absent key, and send keys as data, never as a pattern or as part of a query.",
      entries: [["db.host", "localhost"]],
      async run(source) {
        await expectAbsent(source, ["other", "db.hos", "db.hosts", "db.h_st", "db.%", "db.*", "' OR '1'='1"]);
        const outcome = await outcomeOf(() => source.getString("other"));
        if (!(outcome instanceof MissingParameterError)) fail("a required key", "a MissingParameterError", outcome);
      },
    },
    {
      title: "reads dotted keys through subSource",
      advice: "Look up the whole key, with all of its dots.",
      entries: [
        ["db.pool.size", "5"],
        ["size", "6"],
      ],
      async run(source) {
        expectSame("db, then pool.size", await source.subSource("db").getInteger("pool.size"), 5);
        expectSame("db, pool, then size", await source.subSource("db").subSource("pool").getInteger("size"), 5);
        expectSame("the prefix itself", await source.subSource("db.pool.size").getInteger(""), 5);
        await expectAbsent(source.subSource("db"), ["size"]);
      },
    },
    {
      title: "chains with other sources, for single keys and for trees",
      advice:
        "keysBeneath(key) must give every key that starts with `key.` or `key[` and no other, at any depth and from every page. Escape _ if it is a wildcard in the store.",
      entries: [["port", "8080"], ...TREE_ENTRIES],
      async run(source) {
        const config = await source.withFallback(new Fallback()).load({ port: t.port(), other: t.string() });
        expectSame("its own key", config.port, 8080);
        expectSame("a key that it lacks", config.other, Fallback.VALUE);
        expectSame(
          "behind another source",
          await new Fallback().withFallback(source).getString("port"),
          Fallback.VALUE,
        );
        await expectTrees(source);
      },
    },
    {
      title: "gives concurrent reads each their own value",
      advice: "Keep no state between lookups, and give a batch's results in the order of its keys.",
      entries: many,
      async run(source) {
        const reads = [...many, ...many.toReversed()].flatMap((entry) => [
          expectEntries(source, [entry]),
          expectAbsent(source, [`${entry[0]}x`]),
        ]);
        await Promise.allSettled(reads);
        await Promise.all(reads);
      },
    },
  ];
}
