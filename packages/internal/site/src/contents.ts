import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Link, ListItem, Nodes } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { toString as textOf } from "mdast-util-to-string";
import { INDEX, isInManual, routeOf, targetOf } from "./routes.ts";

/** A part of the sidebar. */
export interface Section {
  readonly text: string;
  readonly items: { readonly text: string; readonly link: string }[];
}

/** The sections of the index: each `##` heading, with the first link of each item in the lists under it. */
export function contentsOf(repository: string): Section[] {
  const sections: Section[] = [];
  for (const block of fromMarkdown(readFileSync(join(repository, INDEX), "utf8")).children) {
    if (block.type === "heading" && block.depth === 2) sections.push({ text: labelOf(block), items: [] });
    if (block.type !== "list") continue;
    for (const link of block.children.flatMap(firstLinkIn)) {
      const target = targetOf(link.url, INDEX);
      const address = target ? routeOf(target.file) + target.anchor : link.url;
      sections.at(-1)?.items.push({ text: labelOf(link), link: address });
    }
  }
  return sections.filter(({ items }) => items.length > 0);
}

/** VitePress takes a label as HTML. */
const labelOf = (node: Nodes): string => textOf(node).replaceAll("<", "&lt;");

function firstLinkIn({ children: [block] }: ListItem): Link[] {
  return block?.type === "paragraph" ? block.children.filter((node) => node.type === "link").slice(0, 1) : [];
}

/** A problem for each page of the manual that a reader could not reach from the sidebar. */
export function unlistedPages(repository: string, contents: readonly Section[]): string[] {
  const listed = new Set(contents.flatMap(({ items }) => items.map(({ link }) => link.split("#")[0])));
  return readdirSync(join(repository, "docs"))
    .map((name) => `docs/${name}`)
    .filter((file) => isInManual(file) && file !== INDEX && !listed.has(routeOf(file)))
    .map((file) => `${file} is not in ${INDEX}. Add it to the list under one of the headings there.`);
}
