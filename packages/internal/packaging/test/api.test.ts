import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";
import { PUBLISHED, run } from "./support.ts";

/** A declaration file without its comments, and without the names that the bundler makes up for shared parts. */
function declarationsIn(folder, file) {
  const text = readFileSync(`${folder}/dist/${file}`, "utf8").replace(
    /^\/\/\/.*|^import .* from "\.\/.*|^export \{ \w+ as .*/gm,
    "",
  );
  const printed = ts
    .createPrinter({ removeComments: true })
    .printFile(ts.createSourceFile(file, text, ts.ScriptTarget.Latest));
  return `// ${file.replace(/-[\w-]{8}\./, "-shared.")}\n${printed}`;
}

test.each(PUBLISHED.filter(({ name }) => name !== "cli"))(
  "the API of $name is as reported",
  async ({ name, folder }) => {
    const files = readdirSync(`${folder}/dist`).filter((file) => file.endsWith(".d.cts"));
    await expect(files.map((file) => declarationsIn(folder, file)).join("\n")).toMatchFileSnapshot(
      `../api/${name}.txt`,
    );
  },
);

test("the commands and flags of cli are as reported", async () => {
  const helps = [[], ["check"], ["explain"], ["get"], ["docs"]].map((command) =>
    run(".", process.execPath, "../../cli/bin/parameter-source.js", ...command, "--help"),
  );
  const usages = (await Promise.all(helps)).map((help) => help.split(/\nGlobal Options|\nThe module/)[0]);
  await expect(usages.join("\n")).toMatchFileSnapshot("../api/cli.txt");
});
