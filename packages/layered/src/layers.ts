import { type ParameterSource, SourceError } from "@parameter-source/core";
import { type Folder, follow } from "./folder.ts";
import { readOnce } from "./generation.ts";
import type { FileFormat } from "./options.ts";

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

export function splitName(name: string): { layer: string; extension: string } {
  const dot = name.lastIndexOf(".");
  return dot > 0
    ? { layer: name.slice(0, dot), extension: name.slice(dot).toLowerCase() }
    : { layer: name, extension: "" };
}

export function formatFor(extension: string, formats: readonly FileFormat[]): FileFormat | undefined {
  return formats.find(({ extensions }) => extensions.some((own) => own === extension || `.${own}` === extension));
}

export function isKnownExtension(extension: string, formats: readonly FileFormat[]): boolean {
  return extension in PACKAGES || formatFor(extension, formats) !== undefined;
}

/** A layer's files, of which the first wins. Unless `extensions` gives them an order, a folder may have only one. */
export function filesOfLayer(
  layer: string,
  folders: readonly Folder[],
  formats: readonly FileFormat[],
  extensions: readonly string[] = [],
): LayerFile[] {
  const rankOf = ({ extension }: LayerFile): number => extensions.indexOf(extension);
  const files = folders.flatMap((top) => {
    const [{ names, pathOf }, own] = follow(top, layer);
    const found = names
      .filter((name) => splitName(name).layer === own)
      .map((name) => ({ layer, path: pathOf(name), extension: splitName(name).extension }))
      .filter((file) => rankOf(file) >= 0 || isKnownExtension(file.extension, formats));
    const [file, other] = found.filter((each) => rankOf(each) < 0);
    if (file && other) throw new SourceError(`${file.path} and ${other.path} are the same layer\n  keep one of them`);
    return found;
  });
  return files.sort((a, b) => rankOf(a) - rankOf(b));
}

export function openFile({ path, extension }: LayerFile, formats: readonly FileFormat[]): ParameterSource {
  const Format = formatFor(extension, formats);
  if (Format) return readOnce(new Format(path, { relaxed: true }));
  const name = PACKAGES[extension];
  if (!name) {
    const kind = /^\.([cm]?js|ts|coffee)$/.test(extension)
      ? "is code, which layered does not run"
      : "is in a format that no class in formats reads";
    throw new SourceError(`${path} ${kind}\n  write it as YAML, JSON or TOML`);
  }
  const adapter = `${name.charAt(0).toUpperCase()}${name.slice(1)}ParameterSource`;
  throw new SourceError(
    `${path} is in a format that layered was not given\n  add ${adapter}, from @parameter-source/${name}, to formats`,
  );
}
