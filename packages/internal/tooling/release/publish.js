import { readdirSync } from "node:fs";
import { peerRangesOf, publishedPackages, run } from "./workspace.js";

// Builds and publishes every package. Its arguments go to `pnpm publish`.

function whyNotReady() {
  const isChangeset = (name) => name.endsWith(".md") && name !== "README.md";
  const files = readdirSync(".changeset");
  // For a prerelease, changesets keeps the files that it has used.
  if (files.some(isChangeset) && !files.includes("pre.json")) return "there are changesets that no version has yet";
  const packages = publishedPackages();
  const stale = packages.find(({ manifest }) =>
    Object.entries(peerRangesOf(manifest, packages)).some(([name, range]) => manifest.peerDependencies[name] !== range),
  );
  return stale && `the peer ranges of ${stale.manifest.name} are out of date`;
}

const args = process.argv.slice(2);
const reason = whyNotReady();
if (reason) {
  console.error(`Not ready to publish: ${reason}. Run "npm run release:version", and commit the result.`);
  if (!args.includes("--dry-run")) process.exit(1);
}
run("npm", "run", "-s", "build");
run("pnpm", "--recursive", "publish", "--access", "public", ...args);
