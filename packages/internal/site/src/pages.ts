import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { extname, join } from "node:path";
import type { Nodes } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { visit } from "unist-util-visit";
import { INDEX, isInManual, routeOf, targetOf } from "./routes.ts";

export interface Page {
  /** What the page is made from, to name in a problem. */
  readonly origin: string;
  readonly route: string;
  readonly markdown: string;
}

/** The index, and every file that links lead to from there. So the site needs no host for the repository. */
export function pagesOf(repository: string): Page[] {
  const files = new Set([INDEX]);
  const pages: Page[] = [];
  for (const origin of files) {
    const markdown = adapted(markdownOf(repository, origin), (url) => {
      const target = targetOf(url, origin);
      // A dead link stays as it is written, for the check of links to report.
      if (!target || target.file.startsWith("..") || !existsSync(join(repository, target.file))) return url;
      files.add(target.file);
      return `${encodeURI(routeOf(target.file))}.html${target.anchor}`;
    });
    const settings = isInManual(origin) ? "" : "---\nsearch: false\nprev: false\nnext: false\n---\n\n";
    pages.push({ origin, route: routeOf(origin), markdown: settings + markdown });
  }
  return pages;
}

/** Markdown is itself, another file is a block of code, and a folder is a list of what it holds. */
function markdownOf(repository: string, file: string): string {
  const path = join(repository, file);
  if (file.endsWith(".md")) return readFileSync(path, "utf8");
  const text = statSync(path).isDirectory() ? readdirSync(path).join("\n") : readFileSync(path, "utf8");
  const fence = "`".repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `# \`${file}\`\n\n${fence}${extname(file).slice(1) || "text"}\n${text.trimEnd()}\n${fence}\n`;
}

/** The start of anything but a comment or a tag that is of use in Markdown. Vue takes `<name>` for a component. */
const NOT_HTML = /<(?!!--|\/?(?:a|br|code|details|kbd|sub|summary|sup)[\s/>])/g;

/** The same Markdown, with its links changed by `relink`, and with `<name>` as text. */
export function adapted(markdown: string, relink: (url: string) => string = (url) => url): string {
  const edits: { start: number; end: number; text: string }[] = [];
  visit(fromMarkdown(markdown), (node: Nodes) => {
    const [start, end] = [node.position?.start.offset ?? 0, node.position?.end.offset ?? 0];
    const written = markdown.slice(start, end);
    if (node.type === "html") edits.push({ start, end, text: written.replace(NOT_HTML, "&lt;") });
    if ((node.type === "link" || node.type === "definition") && written.includes(node.url)) {
      const at = start + written.lastIndexOf(node.url);
      edits.push({ start: at, end: at + node.url.length, text: relink(node.url) });
    }
  });
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce((whole, { start, end, text }) => whole.slice(0, start) + text + whole.slice(end), markdown);
}
