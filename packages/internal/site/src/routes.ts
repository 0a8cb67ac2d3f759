import { posix } from "node:path";

/** The home page, which also gives the reading order. */
export const INDEX = "docs/README.md";

export const isInManual = (file: string): boolean => /^docs\/[^/]+\.md$/.test(file);

/** Where the site shows a file of the repository, with no `.html`. */
export function routeOf(file: string): string {
  if (file === INDEX) return "/index";
  if (isInManual(file)) return `/${posix.basename(file, ".md")}`;
  // VitePress skips a name that starts with a dot, and takes some extensions for downloads.
  return `/repository/${file.replace(/\.md$/, "").replaceAll(".", "_")}`;
}

export interface Target {
  /** From the root of the repository. */
  readonly file: string;
  /** With its `#`, or empty. */
  readonly anchor: string;
}

/** The file that a link in the file `from` leads to. A link to the web, or within its page, has none. */
export function targetOf(url: string, from: string): Target | undefined {
  const [, path = "", anchor = ""] = /^([^#]*)(.*)$/s.exec(url) ?? [];
  if (path === "" || path.startsWith("//") || URL.canParse(url)) return undefined;
  const folder = path.startsWith("/") ? "." : posix.dirname(from);
  return { file: posix.join(folder, decodeURIComponent(path)).replace(/\/$/, ""), anchor };
}
