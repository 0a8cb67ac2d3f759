import { slug } from "github-slugger";
import type { MarkdownOptions, MarkdownRenderer } from "vitepress";

/** Makes VitePress read a page as GitHub does, so that one text serves for the file and the site. */
export const markdown: MarkdownOptions = {
  anchor: { slugify: (heading) => slug(heading) },
  // These would take `{ a: 1 }` for attributes, and the `:secret:` of an ARN for an emoji.
  attrs: { disable: true },
  config(renderer) {
    renderer.disable("emoji");
    keepBraces(renderer);
    showFileNames(renderer);
  },
};

/** Vue would evaluate `{{ name }}`. */
function keepBraces({ renderer: { rules } }: MarkdownRenderer): void {
  for (const name of ["text", "code_inline", "code_block"]) {
    const render = rules[name];
    if (render) rules[name] = (...args) => render(...args).replaceAll("{{", "&#123;&#123;");
  }
}

/** After a block's language comes the name of its file, or `server`, which is only for the tests of the docs. */
function showFileNames({ renderer: { rules }, utils }: MarkdownRenderer): void {
  const render = rules.fence;
  if (!render) return;
  rules.fence = (tokens, index, ...rest) => {
    const token = tokens[index];
    const [language = "", ...labels] = token?.info.trim().split(/\s+/) ?? [];
    if (token) token.info = language;
    const file = labels.find((label) => label !== "server");
    const block = render(tokens, index, ...rest);
    return file
      ? `<figure class="file"><figcaption v-pre>${utils.escapeHtml(file)}</figcaption>${block}</figure>`
      : block;
  };
}
