import { t } from "@parameter-source/core";
import { type Scratch, scratchFolder } from "@parameter-source/test-servers/files";
import { YamlParameterSource } from "@parameter-source/yaml";
import { afterEach, beforeEach, expect, vi } from "vitest";
import { layered } from "../src/index.ts";

// Each test of a file that imports this one runs in an empty folder of its own.

const home = process.cwd();
export let folder: Scratch;

beforeEach(() => {
  folder = scratchFolder();
  process.chdir(folder.path);
});

afterEach(() => {
  process.chdir(home);
  folder.remove();
  vi.unstubAllEnvs();
});

export function open(files, env = {}, options = {}) {
  for (const [name, content] of Object.entries(files)) folder.write(name, content);
  return layered({ prefix: "SHOP", formats: [YamlParameterSource], env, ...options });
}

/** Loads strictly, and fails on any warning. */
export const load = (source, schema) =>
  source.load(schema, { strict: true, onWarning: ({ message }) => expect.fail(message) });

export function warningsOf(source, schema = { a: t.string().optional() }) {
  const warnings = [];
  source.load(schema, { onWarning: ({ message }) => warnings.push(message) });
  return warnings;
}
