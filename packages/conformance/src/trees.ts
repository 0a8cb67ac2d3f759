import { type AnyParameterSource, ParameterSource, t } from "@parameter-source/core";
import { type Check, expectEqual, listerOf } from "./check.ts";

// More than the page of most services.
const SITES = Array.from({ length: 25 }, (_, index) => [`s${index}`, { port: index }] as const);

export const sites = t.record({ port: t.port() });
export const routes = t.list({ path: t.string() });

/** Beside the trees are keys that a careless match of a prefix would take for theirs. */
export const TREE_ENTRIES: Check["entries"] = [
  ...SITES.map(([name, { port }]) => [`web_sites.${name}.port`, String(port)] as const),
  ["webxsites.other.port", "1"],
  ["web_sitesx.other.port", "1"],
  ["routes.0.path", "/a"],
  ["routes.1.path", "/b"],
  ["mirrors", '[{"path": "/m"}]'],
];

/** Names one entry of the map, as a file would. */
class Defaults extends ParameterSource {
  override getOptionalString(key: string): string | undefined {
    return key === "web_sites.s1.port" ? "80" : undefined;
  }

  override keys(): Iterable<string> {
    return ["web_sites.s1.port"];
  }
}

/** Every adapter holds a collection as one value and overrides entries. One that lists must list all, and no more. */
export async function expectTrees(source: AnyParameterSource): Promise<void> {
  expectEqual("a list as JSON", await source.get("mirrors", routes), [{ path: "/m" }]);
  const merged = await source.withFallback(new Defaults()).get("web_sites", sites);
  expectEqual("an entry that a later source names", merged.s1, { port: 1 });
  const list = listerOf(source);
  if (list) {
    const beneath = TREE_ENTRIES.map(([key]) => key).filter((key) => key.startsWith("web_sites."));
    expectEqual('the keys beneath "web_sites"', (await list("web_sites")).sort(), beneath.sort());
    expectEqual('the keys beneath "none"', await list("none"), []);
  }
  if (source.keysBeneath || source.keys()) await expectListedTrees(source);
}

/** Reads the collections that only a listing can find. */
export async function expectListedTrees(source: AnyParameterSource): Promise<void> {
  const entries = Object.entries(await source.get("web_sites", sites));
  expectEqual(
    "a map of groups",
    entries.sort(([, left], [, right]) => left.port - right.port),
    SITES,
  );
  expectEqual("numbered items", await source.subSource("routes").load(routes), [{ path: "/a" }, { path: "/b" }]);
}
