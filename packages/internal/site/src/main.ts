import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { dirname, join, relative } from "node:path";
import { parseArgs } from "node:util";
import sirv from "sirv";
import { build } from "vitepress";
import { apiContents, apiPages } from "./api.ts";
import { contentsOf, unlistedPages } from "./contents.ts";
import { publishedEntries } from "./entries.ts";
import { deadLinksIn } from "./links.ts";
import { pagesOf } from "./pages.ts";
import { OUTPUT, PAGES, REPOSITORY, SIDEBAR, SITE } from "./paths.ts";

// Builds the site and checks its links. With `--serve`, it then serves the site.

const PORT = 4173;

function stopAt(problems: readonly string[]): void {
  if (problems.length === 0) return;
  console.error(problems.join("\n"));
  process.exit(1);
}

function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

const { values: flags } = parseArgs({ options: { serve: { type: "boolean" } } });

const contents = contentsOf(REPOSITORY);
stopAt(unlistedPages(REPOSITORY, contents));

const entries = publishedEntries();
const pages = [...pagesOf(REPOSITORY), ...(await apiPages(entries))];
rmSync(PAGES, { recursive: true, force: true });
for (const { route, markdown } of pages) write(join(PAGES, `${route}.md`), markdown);
write(SIDEBAR, JSON.stringify({ "/": contents, "/api/": apiContents(entries) }));
await build(SITE);

const originOf = (route: string): string => pages.find((page) => page.route === route)?.origin ?? route;
stopAt(
  deadLinksIn(OUTPUT).map(({ route, href, lacks }) => `Dead link in ${originOf(route)}: ${href} (no such ${lacks})`),
);

if (flags.serve) {
  // The server of VitePress would listen on every interface.
  createServer(sirv(OUTPUT)).listen(PORT, "127.0.0.1", () => console.log(`The site is at http://127.0.0.1:${PORT}/`));
} else {
  console.log(`The site is in ${relative(REPOSITORY, OUTPUT)}. To read it: npm run docs -- --serve`);
}
