import { spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { resolve } from "node:path";
import { t } from "@parameter-source/core";
import { EnvParameterSource } from "@parameter-source/env";
import { JsonParameterSource } from "@parameter-source/json";
import { PropertiesParameterSource } from "@parameter-source/properties";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { TomlParameterSource } from "@parameter-source/toml";
import { YamlParameterSource } from "@parameter-source/yaml";
import Ajv from "ajv";
import { onTestFinished, vi } from "vitest";
import { FORMATS } from "../src/docs/docs.ts";
import { Reference } from "../src/docs/reference.ts";
import { init } from "../src/init/init.ts";

const ADAPTERS = {
  EnvParameterSource,
  JsonParameterSource,
  PropertiesParameterSource,
  TomlParameterSource,
  YamlParameterSource,
};

/** A folder with these files, in which the packages can be imported and the command can be run. */
export function project(files = {}) {
  const folder = scratchFolder();
  onTestFinished(folder.remove);
  symlinkSync(resolve("node_modules"), `${folder.path}/node_modules`);
  for (const [name, text] of Object.entries(files)) folder.write(name, text);
  function run(args, env = {}, bin = resolve("bin/parameter-source.js")) {
    const options = { cwd: folder.path, env, encoding: "utf8" };
    const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args.split(" ")], options);
    return { status, stdout, stderr };
  }
  return { ...folder, run };
}

/** Runs `init` in this process, which is far quicker than a new one. Options may follow the paths. */
export async function initOf(...paths) {
  const options = typeof paths.at(-1) === "object" ? paths.pop() : {};
  const printed = { stdout: "", stderr: "" };
  const spies = Object.keys(printed).map((name) =>
    vi.spyOn(process[name], "write").mockImplementation((text) => {
      printed[name] += text;
      return true;
    }),
  );
  try {
    return { status: await init(paths, options), ...printed };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

/** The schema in a module that `init` printed. */
export function schemaIn(module) {
  return new Function("t", `return ${module.split("export const schema = ")[1]}`)(t);
}

/** The source in a module that `init` printed for named files. */
export function sourceIn(module) {
  const code = /export const source = (.*?);\n/s.exec(module)[1];
  return new Function(...Object.keys(ADAPTERS), `return ${code}`)(...Object.values(ADAPTERS));
}

export function documentOf(format, source, schema) {
  return FORMATS[format](new Reference(source, schema));
}

/** In its strict mode, ajv also refuses a schema that is doubtful. */
export function validatorOf(source, schema) {
  const ajv = new Ajv({
    strict: true,
    strictNumbers: false,
    ownProperties: true,
    inlineRefs: false,
    code: { optimize: false },
  });
  return ajv.compile(JSON.parse(documentOf("json-schema", source, schema)));
}
