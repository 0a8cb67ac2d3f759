import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Section } from "./contents.ts";
import type { Entry } from "./entries.ts";
import { adapted, type Page } from "./pages.ts";
import { runTypeDoc } from "./typedoc.ts";

const routeOf = ({ name }: Entry): string => `/api/${name}`;

export function apiContents(entries: readonly Entry[]): Section[] {
  const items = entries.map((entry) => ({ text: entry.name, link: routeOf(entry) }));
  return [{ text: "API", items: [{ text: "All packages", link: "/api/" }, ...items] }];
}

/** A page for each entry, made by TypeDoc from its built declarations, and one that lists them. */
export async function apiPages(entries: readonly Entry[]): Promise<Page[]> {
  const folder = mkdtempSync(join(tmpdir(), "parameter-source-api-"));
  try {
    await runTypeDoc(entries, folder);
    const pages = entries.map((entry): Page => {
      const members = adapted(readFileSync(join(folder, `${entry.name}.md`), "utf8"));
      const markdown = `---\noutline: [2, 3]\npageClass: api\n---\n\n# ${entry.specifier}\n\n${entry.description ?? ""}\n\n${members}`;
      return { origin: `the API of ${entry.specifier}`, route: routeOf(entry), markdown };
    });
    return [overview(entries), ...pages];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function overview(entries: readonly Entry[]): Page {
  const lines = entries.map(
    ({ specifier, name, description }) => `- [${specifier}](${name}.md)${description ? `: ${description}` : ""}`,
  );
  const markdown = `# API\n\nEach public name, as the packages declare it.\n\n${lines.join("\n")}\n`;
  return { origin: "the list of packages", route: "/api/index", markdown };
}
