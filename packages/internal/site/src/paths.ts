import { join, resolve } from "node:path";

// npm runs the package's script in its folder.
export const SITE = resolve(".");
export const REPOSITORY = resolve(SITE, "../../..");

/** The Markdown that VitePress reads. Each build writes it anew. */
export const PAGES = join(SITE, ".pages");
export const SIDEBAR = join(PAGES, "sidebar.json");
export const OUTPUT = join(SITE, "dist");
