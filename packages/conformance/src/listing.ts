import { type AnyParameterSource, t } from "@parameter-source/core";
import { type Check, expectEntries, expectEqual, expectSame, fail, listerOf, needs, outcomeOf } from "./check.ts";
import type { AdapterHarness } from "./harness.ts";
import { expectListedTrees, routes, sites, TREE_ENTRIES } from "./trees.ts";

const EVERY_PAGE = "Follow the store's cursor or next page until there is none, and throw if it cuts the answer short.";

const numbered = (length: number): Check["entries"] => Array.from({ length }, (_, at) => [`many.k${at}.port`, "1"]);

/** Counts by the adapter's own listing where it has one, which saves reading every value. */
async function countEntries(source: AnyParameterSource): Promise<number> {
  const list = listerOf(source);
  return list ? new Set(await list("many")).size : Object.keys(await source.get("many", sites)).length;
}

async function expectListed(source: AnyParameterSource, key: string, expected: string[]): Promise<void> {
  const list = listerOf(source);
  if (list) expectEqual(`the keys beneath "${key}"`, (await list(key)).sort(), expected);
}

/** These seed only what every store can hold, so they run on any adapter that has `keysBeneath`. */
const PLAIN_CHECKS: readonly Check[] = [
  {
    title: "lists more than 100 keys, if it lists",
    advice: EVERY_PAGE,
    entries: numbered(110),
    async run(source) {
      if (source.keysBeneath) expectSame('the count of keys beneath "many"', await countEntries(source), 110);
    },
  },
  {
    title: "takes no key for a pattern, if it lists",
    advice: "Escape the store's wildcards in the key, or keep only the listed keys that start with `key.` or `key[`.",
    entries: [["web.sites.main.port", "1"]],
    async run(source) {
      const list = listerOf(source);
      if (!list) return;
      for (const pattern of ["web.si*", "web.si%", "web.si_es", "web.si?es", "web.si.es", "web.site[s]"]) {
        // A store may refuse a name that it cannot hold.
        const listed = await list(pattern).catch(() => []);
        expectEqual(`the keys beneath "${pattern}"`, listed, []);
      }
    },
  },
];

/** The checks of listings. Those that need more of the store run where the author says that it can list. */
export function listingChecks(harness: AdapterHarness): Check[] {
  if (harness.canList === false) return [...PLAIN_CHECKS];
  const skip = needs(harness, "canList");
  const unlessHeld = (kind: "indexed keys" | "dotted names"): string | undefined =>
    harness.cannotHold?.includes(kind) ? `the store cannot hold ${kind}` : skip;
  const indexed = [
    ["routes[0].path", "/a"],
    ["routes[1].path", "/b"],
  ] as const;
  const dotted = [
    ["hosts[example.com].port", "1"],
    ["hosts.local.port", "2"],
  ] as const;
  return [
    ...PLAIN_CHECKS,
    {
      title: "lists, as canList says",
      advice:
        "Give the adapter a method spelt keysBeneath, or readWhole or keys. If it cannot list, set canList: false.",
      skip,
      entries: TREE_ENTRIES,
      run: expectListedTrees,
    },
    {
      title: "lists every key beneath the empty key",
      advice: 'keysBeneath("") must give all keys: put no dot after an empty key.',
      skip,
      entries: [
        ["db.host", "localhost"],
        ["port", "1"],
      ],
      run: (source) => expectListed(source, "", ["db.host", "port"]),
    },
    {
      title: "lists more than 1,000 keys, or fails",
      advice: EVERY_PAGE,
      skip,
      entries: numbered(1010),
      async run(source) {
        // A server may have a limit, as LDAP's do.
        const count = await outcomeOf(() => countEntries(source));
        if (count !== 1010 && !(count instanceof Error)) fail('the count of keys beneath "many"', "1010", count);
      },
    },
    {
      title: "lists keys like routes[0].path",
      advice: 'List the keys that start with `key[` as well as `key.`, or add "indexed keys" to cannotHold.',
      skip: unlessHeld("indexed keys"),
      entries: indexed,
      async run(source) {
        await expectEntries(source, indexed);
        expectEqual("the list", await source.get("routes", routes), [{ path: "/a" }, { path: "/b" }]);
      },
    },
    {
      title: "lists the entry example.com",
      advice:
        "A name with a dot stands in brackets: seed, look up and list it as hosts[example.com].port, and escape the " +
        'brackets in a pattern. Or add "dotted names" to cannotHold.',
      skip: unlessHeld("dotted names"),
      entries: dotted,
      async run(source) {
        await expectEntries(source, dotted);
        const hosts = await source.get("hosts", t.record({ port: t.port().default(80) }));
        expectEqual("the map's entries", Object.entries(hosts).sort(), [
          ["example.com", { port: 1 }],
          ["local", { port: 2 }],
        ]);
        await expectListed(source, "hosts[example.com]", ["hosts[example.com].port"]);
      },
    },
  ];
}
