import { readFileSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { transformSync } from "esbuild";
import { blocksIn, blocksOf, ROOT } from "./support.ts";

/** The fenced blocks beneath one `##` heading of a page. */
export function blocksUnder(page, heading) {
  const sections = readFileSync(join(ROOT, page), "utf8").split(/^## /m);
  const section = sections.find((text) => text.startsWith(`${heading}\n`));
  if (!section) throw new Error(`${page} has no section "${heading}"`);
  return blocksOf(section);
}

/** Replaces a part of a page's code, which must be there. */
export function edited(code, from, to) {
  if (!code.includes(from)) throw new Error(`the page no longer has ${from}`);
  return code.replace(from, () => to);
}

/** A folder with a page's named files, its TypeScript as JavaScript, from which the workspace's packages can be imported. */
export function folderOf(page) {
  const folder = scratchFolder();
  symlinkSync(resolve("node_modules"), join(folder.path, "node_modules"));
  folder.write("package.json", '{ "type": "module" }');
  for (const { language, label, code } of blocksIn(page).filter(({ label }) => label.includes("."))) {
    folder.write(label.replace(/\.ts$/, ".js"), language === "ts" ? stripTypes(code) : code);
  }
  return folder;
}

/** The one program beneath a heading, as JavaScript. */
export const programUnder = (page, heading) =>
  stripTypes(blocksUnder(page, heading).find(({ language }) => language === "ts").code);

const stripTypes = (code) => transformSync(code, { loader: "ts" }).code;
