import { readdirSync, statSync } from "node:fs";
import { extname } from "node:path";
import { namedFormat } from "../formats.ts";

/** A file that may be a layer. */
export interface Candidate {
  readonly path: string;
  /** Its name without the extension. */
  readonly stem: string;
}

/** The files of one folder that are layers of each other. */
export interface Family {
  readonly dir: string;
  readonly files: readonly Candidate[];
  /** For `layered`, the first on top. */
  readonly layers: readonly string[];
}

/** The names of the file that every profile reads, the likeliest first. */
const BASES = "default defaults base common app-config application appsettings config settings app".split(" ");

/** At the top of a project, the others belong to other tools. */
const TOP_BASES = ["app-config", "application", "appsettings", "config", "settings"];

/** A copy to fill in or to keep, which no profile reads. */
export const NO_LAYER = /(?:^|[.-])(?:example|sample|template|dist|schema|bak|backup|old|orig)(?:$|\.)/i;

export function filesIn(dir: string): string[] {
  const kindOf = (path: string) => statSync(path, { throwIfNoEntry: false });
  if (!kindOf(dir)?.isDirectory()) return [];
  return readdirSync(dir)
    .filter((name) => kindOf(`${dir}/${name}`)?.isFile())
    .sort();
}

export function candidatesIn(dir: string, isWanted: (name: string) => boolean = hasKeys): Candidate[] {
  return filesIn(dir)
    .filter((name) => isWanted(name) && !name.startsWith(".") && !NO_LAYER.test(name))
    .map((name) => ({ path: dir === "." ? name : `${dir}/${name}`, stem: name.slice(0, -extname(name).length) }));
}

function hasKeys(name: string): boolean {
  return (namedFormat(name) ?? "env") !== "env";
}

/** The profile for which a layer like `config.{profile}` names this file, if any. */
export function profileIn({ stem }: Candidate, layer: string): string | undefined {
  const [start = "", end] = layer.split("{profile}");
  if (end === undefined || !stem.startsWith(start) || !stem.endsWith(end)) return undefined;
  return stem.slice(start.length, stem.length - end.length) || undefined;
}

/** Tells from the names in a folder how they are layered: `default` and `production`, or `app` and `app-production`. */
export function familyIn(dir: string): Family | undefined {
  const all = candidatesIn(dir);
  const stems = new Set(all.map(({ stem }) => stem));
  const names = dir === "." ? TOP_BASES : BASES;
  const base = names.find((name) => stems.has(name));
  const starts = names.flatMap((name) => [`${name}.`, `${name}-`]);
  const start = starts.find((each) => all.some(({ stem }) => stem.startsWith(each) && !names.includes(stem)));
  const usesStart = start !== undefined && !(base === "default" && start.startsWith(base));
  if (dir === "." && !base && !start) return undefined;

  const own = usesStart ? start : "";
  const files = all.filter(({ stem }) => stem === base || (own ? stem.startsWith(own) : dir !== "."));
  const locals = ["{profile}.local", "{profile}-local", "local-{profile}", "local.{profile}"]
    .map((layer) => own + layer)
    .filter((layer) => files.some((file) => profileIn(file, layer)));
  const others = dir === "." && !own ? [] : [...locals, `${own}local`, `${own}{profile}`];
  return files.length > 0 ? { dir, files, layers: [...others, base ?? (own.slice(0, -1) || "default")] } : undefined;
}
