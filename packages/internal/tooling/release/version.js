import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { remoteUrl, webAddressOf } from "./remote.js";
import { peerRangesOf, publishedPackages, run } from "./workspace.js";

// Turns the changesets into versions and changelogs, and brings each package.json up to date with them.

/** A package with no changeset gets the shared version too, and a heading with nothing beneath it. */
function fillEmptyEntry(folder, version) {
  const path = join(folder, "CHANGELOG.md");
  const heading = `\n## ${version}\n`;
  const [before, after] = readFileSync(path, "utf8").split(heading);
  if (after === undefined || !/^\s*(## |$)/.test(after)) return;
  const note = "No changes of its own. All parameter-source packages share one version.";
  writeFileSync(path, `${before}${heading}\n${note}\n${after}`);
}

const versionsBefore = new Map(publishedPackages().map(({ manifest }) => [manifest.name, manifest.version]));
run("changeset", "version");

const packages = publishedPackages();
const address = webAddressOf(remoteUrl());
if (!address) console.warn("This clone has no remote on the web, so repository and homepage stay as they are.");

for (const { folder, manifest } of packages) {
  Object.assign(manifest.peerDependencies ?? {}, peerRangesOf(manifest, packages));
  if (address) {
    const directory = relative(".", folder).replaceAll("\\", "/");
    manifest.repository = { type: "git", url: `git+${address}.git`, directory };
    manifest.homepage = `${address}#readme`;
  }
  writeFileSync(join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
  if (manifest.version !== versionsBefore.get(manifest.name)) fillEmptyEntry(folder, manifest.version);
}

const written = packages.flatMap(({ folder }) => ["package.json", "CHANGELOG.md"].map((file) => join(folder, file)));
run("biome", "format", "--write", ...written.map((path) => relative(".", path)).filter(existsSync));
