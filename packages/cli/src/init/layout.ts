import { type Format, formatOf, namedFormat, openFile } from "../formats.ts";
import type { File } from "./read.ts";

/** The options of `layered` that say where the files are. */
export interface Whereabouts {
  readonly convention?: "node-config" | "next" | "vite";
  readonly dir?: string;
  readonly layers?: readonly string[];
}

/** The files that a module is for, and the ways in which they are stacked. */
export interface Layout {
  /** The files that each profile reads, of which the first wins. */
  readonly profiles: readonly (readonly File[])[];
  /** Files that tell of keys and set none, like `.env.example` and node-config's mapping of variables. */
  readonly guides: readonly File[];
  /** Without it, the module reads the one stack of files and nothing else. */
  readonly layered?: Whereabouts;
  /** What is passed over, to be told. */
  readonly remarks: readonly string[];
  /** What keeps the module from loading. */
  readonly faults: readonly string[];
}

export async function open(path: string, format = formatOf(path, ", or give --format")): Promise<File> {
  return { path, format, source: await openFile(path, { relaxed: true }, format) };
}

/** The files that were given. `format` is for those whose names tell none, or for all if there is no such file. */
export async function layoutOf(paths: readonly string[], format: Format | undefined): Promise<Layout> {
  const areAllNamed = paths.every(namedFormat);
  const files: File[] = [];
  for (const path of paths) files.push(await open(path, areAllNamed ? format : (namedFormat(path) ?? format)));
  return { profiles: [files], guides: [], remarks: [], faults: [] };
}
