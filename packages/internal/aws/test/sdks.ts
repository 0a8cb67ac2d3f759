import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { defineConfig } from "vitest/config";

/** Runs an adapter's tests on the newest SDK, and on the oldest in its peer range, which it installs as `oldest-sdk`. */
export function onBothSdks(sdk) {
  const project = (name, installedAs) => {
    const folder = dirname(createRequire(resolve("package.json")).resolve(`${installedAs}/package.json`));
    return {
      resolve: { alias: { [sdk]: `${folder}/dist-cjs/index.js` } },
      test: { name, provide: { sdk: { name: sdk, folder } }, testTimeout: 60_000, hookTimeout: 60_000 },
    };
  };
  return defineConfig({ test: { projects: [project("newest SDK", sdk), project("oldest SDK", "oldest-sdk")] } });
}
