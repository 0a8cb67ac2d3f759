import { execFile } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { inject, onTestFinished, vi } from "vitest";

export const MANIFEST = JSON.parse(readFileSync("package.json", "utf8"));

export function setEnvironment(env) {
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
}

/** Points the SDK at a server, here and in child processes. Whatever could lead it to a role or a profile is unset. */
export function useServer(server) {
  for (const name of Object.keys(process.env)) if (name.startsWith("AWS_")) vi.stubEnv(name, undefined);
  setEnvironment(server.env);
}

/** A user's project, with core, the built adapter and the SDK that is under test. */
export function newProject() {
  const project = scratchFolder();
  onTestFinished(project.remove);
  const placeOf = (name) => join(project.path, "node_modules", name);
  for (const file of ["package.json", "dist"]) cpSync(file, join(placeOf(MANIFEST.name), file), { recursive: true });
  const core = { name: "@parameter-source/core", folder: realpathSync("node_modules/@parameter-source/core") };
  for (const { name, folder } of [core, inject("sdk")]) {
    mkdirSync(dirname(placeOf(name)), { recursive: true });
    symlinkSync(folder, placeOf(name));
  }
  /** Gives what Node prints, and fails unless it exits by itself, with 0. */
  const node = (...args) => promisify(execFile)(process.execPath, args, { cwd: project.path, timeout: 45_000 });
  return { ...project, node };
}
