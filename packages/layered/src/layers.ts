import { type ParameterSource, SourceError, type Warning } from "@parameter-source/core";
import type { Folder } from "./folder.ts";
import { isNearMiss } from "./near-miss.ts";
import type { FileFormat } from "./options.ts";
import { type Profile, profileShown } from "./profile.ts";

/** A file that would belong to the layer of this name. */
export interface LayerFile {
  readonly layer: string;
  readonly path: string;
  readonly extension: string;
}

/** The package that reads each known format. */
const PACKAGES: Readonly<Record<string, string>> = {
  ".yaml": "yaml",
  ".yml": "yaml",
  ".json": "json",
  ".jsonc": "json",
  ".json5": "json",
  ".toml": "toml",
  ".properties": "properties",
};

/** What other libraries read from such a folder. */
const FOREIGN = [".js", ".cjs", ".mjs", ".ts", ".ini", ".xml", ".hjson", ".cson", ".conf"];

/** How other frameworks name a layer's file: `application.yml`, `config.production.json`. */
const OTHER_NAMING = /^(?:app(?:lication|settings)?|base|config|settings)(?:[.-](.+))?$/;

export function layerFiles({ names, pathOf }: Folder): LayerFile[] {
  return names.flatMap((name) => {
    const dot = name.lastIndexOf(".");
    return dot > 0 ? { layer: name.slice(0, dot), path: pathOf(name), extension: name.slice(dot).toLowerCase() } : [];
  });
}

/** The files like `.env.production` and `.env.production.local`. */
export function dotenvFiles({ names, pathOf }: Folder): LayerFile[] {
  return names.flatMap((name) => {
    const layer = name.startsWith(".env.") && name.slice(".env.".length).replace(/(?<=.)\.local$/, "");
    return layer ? { layer, path: pathOf(name), extension: ".env" } : [];
  });
}

function formatOf({ extension }: LayerFile, formats: readonly FileFormat[]): FileFormat | undefined {
  return formats.find(({ extensions }) => extensions.some((own) => own === extension || `.${own}` === extension));
}

export function isInKnownFormat(file: LayerFile, formats: readonly FileFormat[]): boolean {
  return file.extension in PACKAGES || formatOf(file, formats) !== undefined;
}

/** Opens the one file of a layer, if it has one. */
export function openLayer(
  layer: string,
  files: readonly LayerFile[],
  formats: readonly FileFormat[],
): ParameterSource[] {
  const [file, other] = files.filter((each) => each.layer === layer);
  if (!file) return [];
  if (other) throw new SourceError(`${file.path} and ${other.path} are the same layer\n  keep one of them`);
  const Format = formatOf(file, formats);
  if (Format) return [new Format(file.path, { relaxed: true })];
  const name = PACKAGES[file.extension] ?? "";
  const adapter = `${name.charAt(0).toUpperCase()}${name.slice(1)}ParameterSource`;
  throw new SourceError(
    `${file.path} is in a format that layered was not given\n  add ${adapter}, from @parameter-source/${name}, to formats`,
  );
}

function unread({ path }: LayerFile, reason: string, hint: string): Warning {
  const origin = { source: path, spelling: "", file: path };
  return { code: "UNUSED", origin, message: `${path} is not read: ${reason}\n  ${hint}` };
}

function misnamed(file: LayerFile, layer: string): Warning {
  return unread(file, `that layer is named ${layer}`, "rename the file");
}

/** A warning for each layer whose only file is of a kind that no adapter reads. */
export function foreignFiles(
  layers: readonly string[],
  all: readonly LayerFile[],
  known: readonly LayerFile[],
): Warning[] {
  const empty = layers.filter((layer) => !known.some((file) => file.layer === layer));
  return all
    .filter(({ layer, extension }) => empty.includes(layer) && FOREIGN.includes(extension))
    .map((file) => unread(file, `no class in formats reads ${file.extension} files`, "write it as YAML, JSON or TOML"));
}

/** A warning for each file that is named in another framework's way, for a layer that has none. */
export function misnamedFiles(
  layers: readonly string[],
  files: readonly LayerFile[],
  taken: readonly string[],
  formats: readonly FileFormat[],
): Warning[] {
  return files.flatMap((file) => {
    const [isOther, layer = "default"] = OTHER_NAMING.exec(file.layer.toLowerCase()) ?? [];
    if (!isOther || !layers.includes(layer) || taken.includes(file.layer) || !formatOf(file, formats)) return [];
    return files.some((each) => each.layer === layer) ? [] : misnamed(file, layer);
  });
}

/** A warning for each layer that has no file, while a file has almost its name. `taken` are names of other layers. */
export function nearMisses(
  layers: readonly string[],
  files: readonly LayerFile[],
  taken: readonly string[],
  profile: Profile,
): Warning[] {
  return layers.flatMap((layer) => {
    if (files.some((file) => file.layer === layer)) return [];
    const file = files.find((each) => !taken.includes(each.layer) && isNearMiss(layer, each.layer));
    if (!file) return [];
    if (!profile.names.includes(layer)) return misnamed(file, layer);
    const problem = `${profileShown(layer, profile)} has no file, and ${file.path} is not read`;
    return { code: "MISSPELT", origin: profile.origin, message: `${problem}\n  did you mean ${file.layer}?` };
  });
}
