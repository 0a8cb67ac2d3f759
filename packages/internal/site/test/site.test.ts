import { scratchFolder } from "@parameter-source/test-servers/files";
import { createMarkdownRenderer } from "vitepress";
import { describe, expect, onTestFinished, test } from "vitest";
import { contentsOf, unlistedPages } from "../src/contents.ts";
import { deadLinksIn } from "../src/links.ts";
import { markdown } from "../src/markdown.ts";
import { adapted, pagesOf } from "../src/pages.ts";

function folderWith(files) {
  const folder = scratchFolder();
  onTestFinished(folder.remove);
  for (const [name, text] of Object.entries(files)) folder.write(name, text);
  return folder.path;
}

test("the index gives the sidebar, and a page that it does not list is a problem", () => {
  const index = "See [c](c.md).\n\n## Guides\n\n- [B `<b>`](b.md): after\n  [a](a.md)\n- [A](a.md)\n\n## Empty\n";
  const repository = folderWith({ "docs/README.md": index, "docs/a.md": "", "docs/b.md": "", "docs/c.md": "" });
  const contents = contentsOf(repository);
  const items = [
    { text: "B &lt;b>", link: "/b" },
    { text: "A", link: "/a" },
  ];
  expect(contents).toEqual([{ text: "Guides", items }]);
  expect(unlistedPages(repository, contents)).toEqual([expect.stringMatching(/^docs\/c.md is not in docs\/README.md/)]);
});

test("a linked file outside docs/ becomes a page, and other links stay as they are", () => {
  const kept = "[gone](gone.md) [web](https://example.com/a.md) [here](#a) `[code](../README.md)`";
  const repository = folderWith({
    "docs/README.md": `[../README.md](../README.md#use) ${kept}`,
    "README.md": "[back](docs/README.md) [source][1]\n\n[1]: src/a.ts",
    "src/a.ts": "// ```\n",
  });
  expect(Object.fromEntries(pagesOf(repository).map((page) => [page.route, page.markdown]))).toEqual({
    "/index": `[../README.md](/repository/README.html#use) ${kept}`,
    "/repository/README": expect.stringContaining("[back](/index.html) [source][1]\n\n[1]: /repository/src/a_ts.html"),
    "/repository/src/a_ts": expect.stringContaining("````ts\n// ```\n````"),
  });
});

test("a link to no page or no heading is dead", () => {
  const hrefs = ["#é", "../", "/index.html#top", "https://example.com/#x", "#top", "../#é", "gone.html"];
  const site = folderWith({
    "index.html": '<main><h1 id="top"></h1></main><nav><a href="gone.html"></a></nav>',
    "api/a.html": `<main><h2 id="é">${hrefs.map((href) => `<a href="${href}"></a>`).join("")}</main>`,
  });
  expect(deadLinksIn(site)).toEqual([
    { route: "/api/a", href: "#top", lacks: "heading" },
    { route: "/api/a", href: "../#é", lacks: "heading" },
    { route: "/api/a", href: "gone.html", lacks: "page" },
  ]);
});

describe("Markdown", async () => {
  const renderer = await createMarkdownRenderer(".", markdown);
  const render = (text) => renderer.render(adapted(text));

  test.each([
    ["`{{ a }}` {{ b }}", "<code>&#123;&#123; a }}</code> &#123;&#123; b }}"],
    ["a <name><br>`<b>`", "a &lt;name&gt;<br><code>&lt;b&gt;</code>"],
    ["<profile>.yaml", "&lt;profile&gt;.yaml"],
    ["arn:secret:a { a: 1 }", "arn:secret:a { a: 1 }"],
    ["## 2 .env files, and `t.list`", 'id="2-env-files-and-tlist"'],
    ["```yaml config/default.yaml\na: 1\n```", 'config/default.yaml</figcaption><div class="language-yaml'],
  ])("%j reads as it does in a file", (text, html) => {
    expect(render(text)).toContain(html);
  });

  test("the label server is not shown", () => {
    expect(render("```ts server\na;\n```")).toBe(render("```ts\na;\n```"));
  });
});
