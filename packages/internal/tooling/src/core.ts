import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "rolldown";
import { editable, resultOf } from "./compact.ts";

// How a built package stands to core. pnpm and Yarn only warn of a peer that is too old, so each package checks for
// itself. Node would refuse a missing name or subpath before that check could run, so a package imports only core's
// main entry, and no name of it statically.

const CORE = "@parameter-source/core";
const VERSION = 'Symbol.for("parameter-source.version")';

const inCore = (path: string): string => fileURLToPath(new URL(`../../../core/${path}`, import.meta.url));

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly peerDependencies?: Readonly<Record<string, string>>;
}

const manifestAt = (path: string): Manifest => JSON.parse(readFileSync(path, "utf8"));

/** The module that an import of the built file should name in place of this one, if any. */
export type Redirect = (specifier: string) => string | undefined;

/** Builds core's subpaths into the package, which also saves the milliseconds that each file costs at start-up. */
function resolveCore(redirect: Redirect | undefined): Plugin {
  function handler(specifier: string, importer = ""): { id: string; external?: "absolute" } | null {
    if (specifier.startsWith(`${CORE}/`)) return { id: inCore(`src/${specifier.slice(CORE.length + 1)}/index.ts`) };
    const isMainEntry = importer !== "" && resolve(dirname(importer), specifier) === inCore("src/index.ts");
    const id = redirect?.(specifier) ?? (isMainEntry ? (redirect?.(CORE) ?? CORE) : undefined);
    return id ? { id, external: "absolute" } : null;
  }
  return { name: "resolve-core", resolveId: { order: "pre", handler } };
}

/** Makes core tell its version. Core 0.1.0 tells none. */
const stampCore: Plugin = {
  name: "stamp-core",
  transform(source, id) {
    if (resolve(id) !== inCore("src/index.ts")) return null;
    const version = JSON.stringify(manifestAt(inCore("package.json")).version);
    const stamp = `import { ParameterSource as Stamped } from "./sources/source.ts";
      Object.defineProperty(Stamped, ${VERSION}, { value: ${version} });`;
    return { code: `${source}\n${stamp}`, map: null };
  },
};

/** A statement that throws unless core, which is in the variable `core`, is at the lower end of the peer range. */
function checkOf(core: string, { name, peerDependencies }: Manifest): string {
  const [needed] = /\d+\.\d+\.\d+/.exec(peerDependencies?.[CORE] ?? "") ?? [];
  if (!needed) throw new Error(`${name} imports ${CORE}, so it needs a peer range for it, like ">=0.1.0 <1.0.0"`);
  const sortable = needed.replace(/\d+/g, (digits) => digits.padStart(6, "0"));
  return `{
    const found = ${core}.ParameterSource[${VERSION}];
    if (!found || found.replace(/\\d+/g, (digits) => digits.padStart(6, "0")) < "${sortable}") {
      throw new Error("${name} needs ${CORE} ${needed} or later, but found " + (found ?? "an older one") +
        ": update ${CORE}, and keep the parameter-source packages at one version");
    }
  }`;
}

const IMPORT = new RegExp(`^import \\{(.*)\\} from "${CORE}";$`, "m");
const REQUIRE = new RegExp(`^(?:let|const|var) (\\S+) = require\\("${CORE}"\\);$`, "m");

const checkCore: Plugin = {
  name: "check-core",
  renderChunk(source, { imports, fileName }) {
    if (!imports.includes(CORE)) return null;
    const match = IMPORT.exec(source) ?? REQUIRE.exec(source);
    if (!match) return this.error(`${fileName} must import ${CORE} by names, like import { t } from "${CORE}"`);
    const [statement, bound = ""] = match;
    const manifest = manifestAt("package.json");
    const constants = bound.split(",").map((each) => {
      const [name, local = name] = each.trim().split(" as ");
      return `const ${local} = __core.${name};`;
    });
    const checked = statement.startsWith("import")
      ? [`import * as __core from "${CORE}";`, checkOf("__core", manifest), ...constants]
      : [statement, checkOf(bound, manifest)];
    const text = editable(source);
    text.update(match.index, match.index + statement.length, checked.join("\n"));
    return resultOf(text);
  },
};

/** What every published build needs, in whichever format. */
export function corePlugins(redirect?: Redirect): Plugin[] {
  return [resolveCore(redirect), stampCore, checkCore];
}
