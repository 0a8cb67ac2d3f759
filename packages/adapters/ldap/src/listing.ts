import { SourceError } from "@parameter-source/core";
import type * as ldapts from "ldapts";
import type { Entry, Filter, SearchResult } from "ldapts";
import { commonNameIn, partsOf } from "./dn.ts";
import { ALIAS } from "./entry.ts";
import { codeOf, SIZE_LIMIT_EXCEEDED } from "./failures.ts";
import { dnOfNames } from "./layout.ts";
import { checkLength, type Searches } from "./searches.ts";

/** RFC 3296. With it a referral is matched like any entry. Without, every one in scope is reported, whatever its name. */
const MANAGE_DSA_IT = "2.16.840.1.113730.3.4.2";

// No `sizeLimit` and no paging: with either, the driver gives a part of the entries as if it were all.
const POINTERS_ONLY = { attributes: [ALIAS, "ref"] };

/** A name as the directory compares it. */
function folded(name: string): string {
  return name.normalize("NFKC").toUpperCase().toLowerCase().replace(/\s+/g, " ").trim();
}

/** What follows `head` in a name that the server matched, unless it matched only another `cn` of the entry. */
function tailOf(name: string, head: string): string | undefined {
  if (!head) return name;
  const cut = [...name.matchAll(/[.[]/g)][head.split(/[.[]/).length - 1]?.index;
  return cut !== undefined && folded(name.slice(0, cut)) === folded(head) ? name.slice(cut) : undefined;
}

function entriesIn({ searchEntries, searchReferences }: SearchResult): Entry[] {
  if (searchReferences.length > 0) throw new SourceError("the server gave a referral, which is not followed");
  for (const entry of searchEntries) {
    if (entry[ALIAS]?.length) throw new SourceError(`${entry.dn} is an alias, which is not followed`);
    if (entry.ref?.length) throw new SourceError(`${entry.dn} is a referral, which is not followed`);
  }
  return searchEntries;
}

/** A name in an entry's DN, as a step of its key in the tree layout. */
function stepOf(name: string | undefined, dn: string): string {
  if (name && !name.includes(".")) return name;
  throw new SourceError(`no key leads to ${dn}: in the tree layout, each name must be a cn with no dot`);
}

/** Lists the keys of the built-in layouts. Names come from DNs, since an entry may have several values of `cn`. */
export class Listing {
  readonly #driver: typeof ldapts;
  readonly #searches: Searches;
  readonly #baseDN: string;
  /** Matches the entries that have a value, and those that stand for others. */
  readonly #matters: Filter;

  constructor(driver: typeof ldapts, searches: Searches, baseDN: string, valueAttribute: string) {
    this.#driver = driver;
    this.#searches = searches;
    this.#baseDN = baseDN;
    const attributes = [valueAttribute, ...POINTERS_ONLY.attributes];
    this.#matters = new driver.OrFilter({
      filters: attributes.map((attribute) => new driver.PresenceFilter({ attribute })),
    });
  }

  async flat(key: string): Promise<string[]> {
    if (key && !dnOfNames([key], this.#baseDN)) return [];
    const filters = [this.#matters, ...(key ? [this.#startingWith(`${key}.`, `${key}[`)] : [])];
    const children = await this.#childrenNamed(this.#baseDN, key, new this.#driver.AndFilter({ filters }));
    return children.map(({ tail }) => key + tail);
  }

  /** `hosts.0` is a child of the entry `cn=hosts`, while `hosts[0]` is its sibling. */
  async tree(key: string): Promise<string[]> {
    const names = key ? key.split(".") : [];
    const [dn, parentDN] = [names, names.slice(0, -1)].map((path) => dnOfNames(path, this.#baseDN));
    if (!dn || !parentDN) return [];
    const name = names.at(-1);
    const [beneath, items] = await Promise.all([
      this.#keysFrom(dn, key),
      name ? this.#childrenNamed(parentDN, name, this.#startingWith(`${name}[`)) : [],
    ]);
    const inItems = await Promise.all(items.map((item) => this.#keysFrom(item.dn, key + stepOf(item.tail, item.dn))));
    return [...beneath.filter((found) => found !== key), ...inItems.flat()];
  }

  #startingWith(...initials: string[]): Filter {
    const { OrFilter, SubstringFilter } = this.#driver;
    return new OrFilter({ filters: initials.map((initial) => new SubstringFilter({ attribute: "cn", initial })) });
  }

  async #childrenNamed(dn: string, head: string, filter: Filter): Promise<{ dn: string; tail: string }[]> {
    checkLength(head);
    const control = new this.#driver.Control(MANAGE_DSA_IT);
    const result = await this.#searches.search(dn, { scope: "one", filter, ...POINTERS_ONLY }, control);
    return entriesIn(result).flatMap((entry) => {
      const name = commonNameIn(partsOf(entry.dn)[0] ?? "");
      const tail = name && tailOf(name, head);
      return tail ? { dn: entry.dn, tail } : [];
    });
  }

  /** The keys at and beneath the entry of `key`. */
  async #keysFrom(dn: string, key: string): Promise<string[]> {
    const depth = partsOf(dn).length;
    return (await this.#subtree(dn)).map((entry) => {
      const steps = partsOf(entry.dn)
        .reverse()
        .slice(depth)
        .map((part) => stepOf(commonNameIn(part), entry.dn));
      return (key ? [key, ...steps] : steps).join(".");
    });
  }

  /** Where the server's limit is too low for a whole subtree, it may still do for each child's. */
  async #subtree(dn: string): Promise<Entry[]> {
    const find = async (scope: "base" | "one" | "sub", filter?: Filter): Promise<Entry[]> =>
      entriesIn(await this.#searches.find(dn, { scope, filter, ...POINTERS_ONLY }));
    try {
      return await find("sub", this.#matters);
    } catch (error) {
      if (codeOf((error as Error).cause) !== SIZE_LIMIT_EXCEEDED) throw error;
      const children = await find("one");
      return (
        await Promise.all([find("base", this.#matters), ...children.map((child) => this.#subtree(child.dn))])
      ).flat();
    }
  }
}
