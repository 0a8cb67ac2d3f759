import { readFileSync } from "node:fs";
import { join } from "node:path";
import { defineConfig } from "vitepress";
import { markdown } from "../src/markdown.ts";
import { OUTPUT, PAGES, REPOSITORY, SIDEBAR } from "../src/paths.ts";

const { name, description } = JSON.parse(readFileSync(join(REPOSITORY, "package.json"), "utf8"));

export default defineConfig({
  title: name,
  description,
  head: [["link", { rel: "icon", href: "data:," }]],
  srcDir: PAGES,
  outDir: OUTPUT,
  // VitePress would not check anchors. `links.ts` checks the built pages.
  ignoreDeadLinks: true,
  markdown,
  // The index for search is one large chunk, which is loaded only when it is used.
  vite: { build: { chunkSizeWarningLimit: 2000 } },
  themeConfig: {
    nav: [
      { text: "Manual", link: "/", activeMatch: "^/(?!api/)" },
      { text: "API", link: "/api/", activeMatch: "^/api/" },
    ],
    sidebar: JSON.parse(readFileSync(SIDEBAR, "utf8")),
    outline: [2, 3],
    search: {
      provider: "local",
      options: {
        detailedView: true,
        miniSearch: {
          searchOptions: {
            // First a section that the word alone names, then the rest of the manual, then the API.
            boostDocument: (id: string, term, section) =>
              id.startsWith("/api/") ? 0.3 : String(section?.title).toLowerCase() === term ? 5 : 1,
            // Or the `t` of `t.duration` would find every word that starts with it, and `port` would find `sort`.
            prefix: (term) => term.length > 1,
            fuzzy: (term) => term.length > 5 && 0.2,
          },
        },
      },
    },
  },
});
