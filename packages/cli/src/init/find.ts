import { existsSync } from "node:fs";
import { readTextFile } from "@parameter-source/core/file";
import {
  DEFAULT_DOTENV,
  DEFAULT_LAYERS,
  expand,
  MAPPING,
  nextDotenv,
  VITE_DOTENV,
} from "../../../layered/src/file-names.ts";
import { usageError } from "../exit.ts";
import { relax } from "../keys.ts";
import { type Candidate, candidatesIn, type Family, familyIn, filesIn, NO_LAYER, profileIn } from "./folder.ts";
import { type Layout, open, type Whereabouts } from "./layout.ts";
import type { File } from "./read.ts";

const FOLDERS = ["config", "configs", "conf", "."];
const USUAL_PROFILE = /^(?:dev|prod|test|stag|qa|uat|ci|docker|preview|sandbox|demo)/i;

/** Opens each file once. */
function opener(): (paths: readonly string[]) => Promise<File[]> {
  const opened = new Map<string, Promise<File>>();
  return (paths) =>
    Promise.all(
      paths.map((path) => {
        const file = opened.get(path) ?? open(path, path.startsWith(".env") ? "env" : undefined);
        opened.set(path, file);
        return file;
      }),
    );
}

/** Local files are not in version control, so each stack must load without them too. */
function withAndWithoutLocals(stacks: readonly (readonly File[])[]): (readonly File[])[] {
  const shared = stacks.map((files) => files.filter(({ path }) => !/(?:^|[/.-])local(?:$|[.-])/.test(path)));
  const distinct = new Map([...stacks, ...shared].map((files) => [files.map(({ path }) => path).join("\0"), files]));
  return [...distinct.values()];
}

function dependencies(): Set<string> {
  const text = readTextFile("package.json", { optional: true }) ?? "{}";
  try {
    const manifest = JSON.parse(text) as Record<string, object | undefined>;
    return new Set(Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }));
  } catch {
    throw usageError("package.json is not valid JSON, so it does not tell how this application reads its settings");
  }
}

function conventionHere(): Whereabouts["convention"] {
  const used = dependencies();
  const stems = filesIn("config").map((name) => name.replace(/\.\w+$/, ""));
  const usesNodeConfig = used.has("config") || used.has("@feathersjs/configuration");
  if (stems.includes(MAPPING) || (usesNodeConfig && stems.length > 0)) return "node-config";
  const uses = (tool: string): boolean =>
    used.has(tool) || filesIn(".").some((name) => name.startsWith(`${tool}.config.`));
  if (uses("next")) return "next";
  // A server may use Vite for its pages or its tests alone.
  return uses("vite") && !FOLDERS.some(familyIn) ? "vite" : undefined;
}

/** Any file may be a profile's, a host's or an instance's, so each is stacked on those whose names it contains. */
async function nodeConfigLayout(): Promise<Layout> {
  const openAll = opener();
  const all = candidatesIn("config");
  const pathsOf = (stems: readonly string[]): string[] =>
    [...new Set(stems)].flatMap((stem) => all.filter((file) => file.stem === stem).map(({ path }) => path));
  const stems = all.map(({ stem }) => stem).filter((stem) => stem !== MAPPING);
  const stacks: File[][] = [];
  for (const stem of ["default", ...stems]) {
    const beneath = stems.filter((other) => `-${stem}-`.includes(`-${other}-`) && other !== "default");
    stacks.push(await openAll(pathsOf(["local", stem, ...beneath, "default"])));
  }
  const scripts = candidatesIn("config", (name) => /\.(?:[cm]?js|ts|coffee|cson|hjson|xml)$/.test(name));
  const isLayer = ({ stem }: Candidate): boolean =>
    USUAL_PROFILE.test(stem) || /^(?:default|local|custom-env)/.test(stem);
  return {
    layered: { convention: "node-config" },
    profiles: withAndWithoutLocals(stacks),
    guides: await openAll(pathsOf([MAPPING])),
    remarks: existsSync(".env")
      ? [".env is not read, since node-config reads none: load it before the program starts"]
      : [],
    faults: scripts.filter(isLayer).map(({ path }) => `${path} cannot be read\n  write it as YAML, JSON or TOML`),
  };
}

function topNamesOf({ source }: File): string[] {
  return Array.from(source.keys() ?? [], (key) => relax(key.split(/[.[]/)[0] ?? ""));
}

/** The profiles that have a file. One like `logging.json`, which has no key in common with the base, is something else. */
async function profilesOf(
  family: Family,
  known: readonly string[],
  openAll: ReturnType<typeof opener>,
): Promise<string[]> {
  const { files, layers } = family;
  const bases = await openAll(files.filter(({ stem }) => stem === layers.at(-1)).map(({ path }) => path));
  const baseNames = new Set(bases.flatMap(topNamesOf));
  const profiles: string[] = [];
  for (const file of files.filter(({ stem }) => !layers.includes(stem))) {
    const profile = layers.map((layer) => profileIn(file, layer)).find(Boolean);
    if (profile === undefined) continue;
    const isCertain = profile !== file.stem || USUAL_PROFILE.test(profile) || known.includes(profile);
    const opened = isCertain ? [] : await openAll([file.path]).catch(() => []);
    if (isCertain || opened.flatMap(topNamesOf).some((name) => baseNames.has(name))) profiles.push(profile);
  }
  return profiles;
}

/** The first of the usual folders that has layers, with the profiles that have a file there. */
async function findFamily(
  folders: readonly string[],
  known: readonly string[],
  openAll: ReturnType<typeof opener>,
): Promise<[Family | undefined, string[]]> {
  for (const family of folders.flatMap((dir) => familyIn(dir) ?? [])) {
    const profiles = await profilesOf(family, known, openAll);
    if (profiles.length > 0 || family.files.some(({ stem }) => family.layers.includes(stem))) return [family, profiles];
  }
  return [undefined, []];
}

async function usualLayout(convention: "next" | "vite" | undefined): Promise<Layout> {
  const openAll = opener();
  const dotenvs = filesIn(".").filter(
    (name) => /^\.env(?:$|\.)/.test(name) && !/^\.env\.(?:vault|keys|me)$/.test(name),
  );
  const examples = dotenvs.filter((name) => /\.(?:example|sample|template|dist)$/.test(name));
  const inUse = dotenvs.filter((name) => !NO_LAYER.test(name));
  const named = inUse.flatMap((name) => /^\.env\.(?!local$)(.+?)(?:\.local)?$/.exec(name)?.[1] ?? []);
  const [family, ofFamily] = await findFamily(convention ? ["config"] : FOLDERS, named, openAll);
  const { dir, files = [], layers = DEFAULT_LAYERS } = family ?? {};

  const profiles = convention === "next" ? ["development", "production", "test"] : [undefined, ...ofFamily, ...named];
  const stacks: File[][] = [];
  const faults = new Set<string>();
  for (const profile of profiles) {
    const active = profile === undefined ? [] : [profile];
    const order = convention === "next" ? nextDotenv(active) : convention === "vite" ? VITE_DOTENV : DEFAULT_DOTENV;
    const variables = expand(order, active).filter((name) => dotenvs.includes(name));
    const paths = expand(layers, active).map((stem) =>
      files.filter((file) => file.stem === stem).map(({ path }) => path),
    );
    for (const same of paths)
      if (same.length > 1) faults.add(`${same.join(" and ")} are the same layer\n  keep one of them`);
    stacks.push(await openAll([...variables, ...paths.flat()]));
  }
  const read = new Set(stacks.flat().map(({ path }) => path));
  const present = [...inUse, ...candidatesIn(dir === "." ? "" : (dir ?? "config")).map(({ path }) => path)];
  return {
    layered: {
      ...(convention && { convention }),
      ...(dir && (convention || dir !== "config") && { dir }),
      ...(layers.join() !== DEFAULT_LAYERS.join() && { layers }),
    },
    profiles: withAndWithoutLocals(stacks),
    guides: await openAll(examples),
    remarks: present
      .filter((path) => !read.has(path))
      .map((path) => `${path} is left out, since it seems to be no layer`),
    faults: [...faults],
  };
}

/** Finds the files of the application in the current folder, and tells how it stacks them. */
export async function findLayout(): Promise<Layout> {
  const convention = conventionHere();
  const layout = await (convention === "node-config" ? nodeConfigLayout() : usualLayout(convention));
  if (layout.guides.length > 0 || layout.profiles.some((files) => files.length > 0)) return layout;
  const problem = layout.faults[0] ?? "there is no .env file here, and no file like config/default.yaml";
  throw usageError(`${problem}\n  or name your files: parameter-source init settings.yaml`);
}
