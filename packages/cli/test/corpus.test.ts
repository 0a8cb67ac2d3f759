import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { corpus } from "@parameter-source/test-servers/files";
import { CORE_SCHEMA, load, mergeTag } from "js-yaml";
import { expect, test } from "vitest";
import { openFile } from "../src/formats.ts";
import { relax } from "../src/keys.ts";
import { initOf, project, schemaIn, sourceIn, validatorOf } from "./support.ts";

const FILES = [];
for (const kind of ["yaml", "json", "toml", "properties", "dotenv"]) {
  for (const file of corpus(kind)) {
    // The adapters' own tests say which files they must refuse.
    const source = await openFile(file.path, { relaxed: true }).catch(() => undefined);
    if (source) FILES.push({ ...file, source, isTree: !/properties|dotenv/.test(kind) });
  }
}

const isReadable = (source, key) => source.explain(key).entries.every(({ status }) => status !== "invalid");

test.for(FILES)("$name gives a module that loads strictly, and holds no secret", async ({ path, source }) => {
  const { status, stdout, stderr } = await initOf(path);
  if (!Array.from(source.keys()).every((key) => isReadable(source, key))) {
    // The env adapter refuses a value with a # outside quotes, whatever its type.
    expect([status, stderr]).toEqual([1, expect.stringContaining("has a # outside quotes")]);
    return;
  }
  expect([status, stderr]).toEqual([0, expect.not.stringContaining("will fail")]);
  sourceIn(stdout).load(schemaIn(stdout), { strict: true, onWarning() {} });
  const names = [path, ...source.keys()].join().toLowerCase().replace(/[_-]/g, "");
  const secrets = source
    .explain()
    .entries.flatMap(({ key, secrecy }) => (secrecy ? source.getObject(key) : []))
    .filter((value) => typeof value === "string" && value.length > 5 && !/^\$\{[\w.]+\}$/.test(value))
    .filter((value) => !`${names} secret`.includes(value.toLowerCase().replace(/[_-]/g, "")));
  expect(secrets.filter((value) => (stdout + stderr).includes(value))).toEqual([]);
});

/** As an editor sees the file: a blank key in YAML is a null, and every number is a double. */
function dataOf({ path, source }) {
  if (source.adapterKind === "yaml") {
    // The adapter takes these two, which js-yaml by itself does not.
    const text = readFileSync(path, "utf8").replaceAll("!!binary", "").replace(/^\}/gm, " }");
    return load(text, { schema: CORE_SCHEMA.withTags(mergeTag) });
  }
  return JSON.parse(
    JSON.stringify(source.getObject(""), (_, each) => (typeof each === "bigint" ? Number(each) : each)),
  );
}

/** The path of each boolean. */
function* flagsIn(data, path = []) {
  for (const [name, value] of Object.entries(data ?? {})) {
    if (typeof value === "object") yield* flagsIn(value, [...path, name]);
    else if (typeof value === "boolean") yield [...path, name];
  }
}

test.for(FILES.filter(({ isTree }) => isTree))("$name fits its JSON Schema, and slips do not", async (file) => {
  const { stdout } = await initOf(file.path);
  const validate = validatorOf(file.source, schemaIn(stdout));
  const data = dataOf(file);
  expect([validate(data), validate.errors]).toEqual([true, null]);
  expect(validate({ ...data, [`${Object.keys(data)[0]}x`]: 1 })).toBe(false);
  // Open data takes any value.
  const open = Array.from(stdout.matchAll(/"?([\w.-]+)"?: (?:t\.\w+\()*t\.data\(/g), ([, name]) => relax(name));
  for (const path of flagsIn(data)) {
    if (path.some((name) => open.includes(relax(name)))) continue;
    const copy = JSON.parse(JSON.stringify(data));
    path.slice(0, -1).reduce((part, name) => part[name], copy)[path.at(-1)] = [[{ a: 1 }]];
    expect(validate(copy), path.join(".")).toBe(false);
  }
});

test.runIf(FILES.length > 0)("every module type-checks", { timeout: 300_000 }, async () => {
  const { path, write } = project();
  const modules = [];
  for (const file of FILES) {
    const { stdout } = await initOf(file.path);
    modules.push(write(`${file.name}.mts`, `${stdout}export const config = source.load(schema);\n`));
  }
  const tsc = [resolve("../../node_modules/typescript/bin/tsc"), "--strict", "--noEmit", "--skipLibCheck"];
  const { status, stdout } = spawnSync(process.execPath, [...tsc, "--module", "nodenext", ...modules], { cwd: path });
  expect([status, `${stdout}`]).toEqual([0, ""]);
});
