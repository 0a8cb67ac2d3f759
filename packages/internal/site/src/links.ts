import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Parser } from "htmlparser2";

export interface DeadLink {
  /** The route of the page that has the link. */
  readonly route: string;
  readonly href: string;
  readonly lacks: "page" | "heading";
}

interface Scanned {
  readonly ids: Set<string>;
  readonly hrefs: Set<string>;
}

/** The links within a built site that lead to no page, or to no heading. Links to the web are not followed. */
export function deadLinksIn(folder: string): DeadLink[] {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".html"));
  const pages = new Map(files.map((file) => [`/${file.replaceAll("\\", "/")}`, scan(join(folder, file))]));

  function whatLacks(href: string, from: string): DeadLink["lacks"] | undefined {
    if (URL.canParse(href) || href.startsWith("//")) return undefined;
    const { pathname, hash } = new URL(href, `file://${from}`);
    const path = decodeURIComponent(pathname).replace(/\/$/, "/index.html");
    if (!existsSync(join(folder, path))) return "page";
    return hash && !pages.get(path)?.ids.has(decodeURIComponent(hash.slice(1))) ? "heading" : undefined;
  }

  return [...pages].flatMap(([path, { hrefs }]) =>
    [...hrefs].flatMap((href) => {
      const lacks = whatLacks(href, path);
      return lacks ? [{ route: path.replace(/\.html$/, ""), href, lacks }] : [];
    }),
  );
}

function scan(file: string): Scanned {
  const found: Scanned = { ids: new Set(), hrefs: new Set() };
  // The sidebar repeats the links of the index on every page, so only a page's own text counts.
  let isInText = false;
  const parser = new Parser({
    onopentag(tag, { id, href }) {
      if (id) found.ids.add(id);
      if (tag === "main") isInText = true;
      if (tag === "a" && href && isInText) found.hrefs.add(href);
    },
    onclosetag(tag) {
      if (tag === "main") isInText = false;
    },
  });
  parser.end(readFileSync(file, "utf8"));
  return found;
}
