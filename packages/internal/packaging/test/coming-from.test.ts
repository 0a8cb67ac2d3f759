import { readFileSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { expect, onTestFinished, test } from "vitest";
import { blocksOf, ROOT, runWith } from "./support.ts";

const SECTIONS = readFileSync(join(ROOT, "docs/coming-from.md"), "utf8").split(/^## /m);

test.each(["node-config", "convict", "envalid", "dotenv", "Next", "Vite"])(
  "%s: before and after print what the page says",
  async (peer) => {
    const folder = scratchFolder();
    onTestFinished(folder.remove);
    // The tests of the conventions have those two tools.
    const home = ["Next", "Vite"].includes(peer) ? "../integration" : ".";
    symlinkSync(resolve(home, "node_modules"), join(folder.path, "node_modules"));
    const blocks = blocksOf(SECTIONS.find((section) => section.startsWith(`${peer}\n`)));
    for (const { label, code } of blocks) if (label.includes(".")) folder.write(label, code);
    const codeIn = (language) => blocks.find((block) => block.language === language).code;

    const [, assignments, args, printed] = /^\$ (.*) node app\.js(.*)\n([\s\S]*)/.exec(codeIn("console"));
    const variables = Object.fromEntries(assignments.split(" ").map((assignment) => assignment.split("=")));
    for (const language of ["js", "ts"]) {
      const program = [folder.write("app.mjs", codeIn(language)), ...args.split(" ").slice(1)];
      expect(await runWith(variables, folder.path, process.execPath, ...program)).toBe(printed);
    }
  },
);
