import { EnvParameterSource } from "@parameter-source/env";
import type { Convention, Habits } from "./conventions/convention.ts";
import { next } from "./conventions/next.ts";
import { nodeConfig } from "./conventions/node-config.ts";
import { vite } from "./conventions/vite.ts";
import { DEFAULT_LAYERS } from "./file-names.ts";
import { anchored, distinct, parentOf } from "./folder.ts";
import { isKnownExtension, splitName } from "./layers.ts";
import { type LayeredOptions, refuse } from "./options.ts";

const CONVENTIONS: Readonly<Record<string, Convention>> = { "node-config": nodeConfig, next, vite };

/** What `layered` settles once: its options over those of the convention, with paths that a `chdir` does not move. */
export interface Plan extends Partial<Habits> {
  readonly options: LayeredOptions;
  readonly layers: readonly string[];
  readonly dirs: readonly (() => string)[];
  readonly mayLackDirs: boolean;
  /** The folders that the .env files are in. */
  readonly besides: readonly (() => string)[];
  readonly secrets: (() => string) | undefined;
}

export function planOf(given: LayeredOptions): Plan {
  checkLayers(given);
  const habits = habitsOf(given);
  const options = habits ? over(given, habits.options) : given;
  const dirs = distinct([options.dir ?? "config"].flat().map(anchored), (dir) => dir());
  const besides = dirs.length > 0 ? dirs.map((dir) => parentOf(dir())) : ["."];
  return {
    ...habits,
    options,
    layers: options.layers ?? DEFAULT_LAYERS,
    dirs,
    mayLackDirs: given.dir === undefined,
    besides: distinct(besides, String).map(anchored),
    secrets: options.secrets ? anchored(options.secrets) : undefined,
  };
}

function habitsOf(given: LayeredOptions): Habits | undefined {
  if (!given.convention) return undefined;
  const environment = new EnvParameterSource({ env: given.env });
  const variable = (name: string): string | undefined => {
    // The adapter would also take `Foo` for `FOO`.
    const value = environment.locate(name).spelling === name ? environment.getOptionalObject(name) : undefined;
    return (typeof value === "string" && value) || undefined;
  };
  return CONVENTIONS[given.convention]?.(variable, given);
}

function over(given: LayeredOptions, defaults: LayeredOptions): LayeredOptions {
  const options = {
    ...defaults,
    ...Object.fromEntries(Object.entries(given).filter(([, each]) => each !== undefined)),
  };
  if (!given.references || !defaults.references) return options;
  return { ...options, references: Object.assign({}, defaults.references, given.references) };
}

function checkLayers({ layers = [], formats = [] }: LayeredOptions): void {
  for (const name of layers) {
    const { layer, extension } = splitName(name);
    if (isKnownExtension(extension, formats)) refuse(`write the layer "${name}" without its extension: "${layer}"`);
  }
}
