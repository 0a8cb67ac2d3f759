import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { afterAll, beforeAll, expect, test } from "vitest";
import { blocksIn, PUBLISHED, ROOT, run, TSC } from "./support.ts";

const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(ROOT, "docs")).map((file) => `docs/${file}`),
  ...PUBLISHED.map(({ folder }) => relative(ROOT, `${folder}/README.md`)),
];
// frameworks.test.ts compiles and runs that page's code, in the frameworks.
const EXAMPLES = PAGES.filter((page) => page !== "docs/frameworks.md").flatMap((page) =>
  blocksIn(page).flatMap((block, index) =>
    block.language === "ts" ? { ...block, page, file: `${page}/${index}.mts` } : [],
  ),
);

const folder = scratchFolder();
afterAll(folder.remove);

beforeAll(async () => {
  symlinkSync(resolve("node_modules"), `${folder.path}/node_modules`);
  for (const page of PAGES)
    for (const { label, code } of blocksIn(page)) if (label.includes(".")) folder.write(`${page}/${label}`, code);
  const options = [
    "--strict",
    "--skipLibCheck",
    "--module",
    "nodenext",
    "--types",
    "node",
    "--typeRoots",
    join(ROOT, "node_modules/@types"),
  ];
  await run(
    folder.path,
    process.execPath,
    TSC,
    ...options,
    ...EXAMPLES.map(({ file, code }) => folder.write(file, code)),
  );
});

test.each(EXAMPLES.filter(({ label }) => label !== "server"))(
  "$file runs, and prints what its comments say",
  async ({ page, file, code }) => {
    const output = await run(join(folder.path, page), process.execPath, join(folder.path, file.replace(/ts$/, "js")));
    const promised = Array.from(code.matchAll(/console\.log\(.*\); \/\/ (.*)/g), ([, line]) => line);
    expect(output.split("\n")).toEqual(expect.arrayContaining(promised));
  },
);

test.each(PAGES)("the links in %s lead somewhere", (page) => {
  const anchorsIn = (file) =>
    readFileSync(file, "utf8")
      .match(/(?<=^#+ ).*/gm)
      .map((title) => title.toLowerCase().replaceAll(" ", "-"));
  const broken = [...readFileSync(join(ROOT, page), "utf8").matchAll(/\]\(([^)#]+)#?([^)]*)\)/g)].filter(
    ([, path, anchor]) => {
      const file = join(ROOT, dirname(page), path);
      return !existsSync(file) || (anchor && !anchorsIn(file).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
