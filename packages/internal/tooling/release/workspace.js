import { execSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";

/** Runs a command in the open, and ends this process if it fails. */
export function run(program, ...args) {
  const { status, error } = spawnSync(program, args, { stdio: "inherit", shell: process.platform === "win32" });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

/** The packages that are published, each with its folder and its package.json. */
export function publishedPackages() {
  const listed = JSON.parse(execSync("pnpm --recursive list --depth=-1 --json", { encoding: "utf8" }));
  return listed
    .filter((each) => !each.private)
    .map(({ path }) => ({ folder: path, manifest: JSON.parse(readFileSync(join(path, "package.json"), "utf8")) }));
}

/** The peer ranges that a package should have for the others: they are built and tested only together. */
export function peerRangesOf({ peerDependencies = {} }, packages) {
  const peers = packages.map(({ manifest }) => manifest).filter(({ name }) => name in peerDependencies);
  return Object.fromEntries(
    peers.map(({ name, version }) => [name, `>=${version} <${Number.parseInt(version, 10) + 1}.0.0`]),
  );
}
