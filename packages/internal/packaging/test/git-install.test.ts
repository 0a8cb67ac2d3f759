import { existsSync, readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { expect, test } from "vitest";
import { install, mainJob, newProject, PUBLISHED, ROOT, run, TSC } from "./support.ts";

test.runIf(existsSync(`${ROOT}/.git`))(
  "the last commit installs from its git URL as one package",
  async ({ onTestFinished }) => {
    const { path, write, remove } = newProject(scratchFolder());
    onTestFinished(remove);
    await install(path, `git+${pathToFileURL(ROOT)}`);
    expect(readdirSync(`${path}/node_modules`).filter((name) => !name.startsWith("."))).toEqual([
      "@humanwhocodes",
      "argparse",
      "commander",
      "env-paths",
      "eslint-visitor-keys",
      "jiti",
      "js-yaml",
      "parameter-source",
      "postgres-array",
      "toml-eslint-parser",
    ]);

    const job = mainJob(
      'import { t } from "parameter-source"; import { PropertiesParameterSource } from "parameter-source/properties";',
    );
    await run(
      path,
      process.execPath,
      TSC,
      "--strict",
      "--module",
      "nodenext",
      write("job.mts", job),
      write("job.cts", job),
    );
    for (const file of ["job.mjs", "job.cjs"]) expect(await run(path, process.execPath, file)).toBe("90000\n");

    const subpaths = [
      ...PUBLISHED.map(({ name }) => name).filter((name) => name !== "core" && name !== "cli"),
      "file",
      "inspect",
      "tree",
      "type-parser",
    ];
    const loadsAll = `for (const name of ${JSON.stringify(subpaths)}) require("parameter-source/" + name), import("parameter-source/" + name);`;
    expect(await run(path, process.execPath, "-e", loadsAll)).toBe("");
    for (const [name, text] of Object.entries({ yaml: "a: 1.10", json: "{a: 1.10}", toml: "a = 1.10" })) {
      const reads = `Object.values(require("parameter-source/${name}"))[0].fromString("${text}").getString("a")`;
      expect(await run(path, process.execPath, "-p", reads)).toBe("1.10\n");
    }
    const chains = `require("parameter-source/layered").layered({ argv: ["--a=1"], env: { B: "2" } }).getString("b")`;
    expect(await run(path, process.execPath, "-p", chains)).toBe("2\n");
    expect(
      await run(path, "npx", "--no", "--", "parameter-source", "get", "http.timeout", "--properties", "app.properties"),
    ).toBe("1m 30s\n");
  },
);
