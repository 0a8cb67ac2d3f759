import type { Warning } from "@parameter-source/core";
import type { Contents } from "./contents.ts";
import { dotenvNames } from "./dotenv-files.ts";
import { expand, MAPPING } from "./file-names.ts";
import { distinct, type Folder, holdsFiles } from "./folder.ts";
import { formatFor, isKnownExtension, type LayerFile, splitName } from "./layers.ts";
import { mistypedProfiles, profilesAskedFor } from "./missed-profiles.ts";
import { isNearMiss } from "./near-miss.ts";
import type { Plan } from "./plan.ts";
import { unused } from "./unused.ts";

/** Words that other frameworks put in a layer's name, as in `application.yml` and `config.production.json`. */
const FILLER = /^(?:app|application|appsettings|base|config|settings)$/;

/** What other libraries read from such a folder. */
const FOREIGN = [".js", ".cjs", ".mjs", ".ts", ".ini", ".xml", ".hjson", ".cson", ".conf"];

/** A file in `dir` or beside it that is not read. Its `layer` and `extension` leave out a `.txt` at the end. */
interface Stray extends LayerFile {
  readonly name: string;
  readonly isInDir: boolean;
  readonly isBeside: boolean;
}

/** Why a file is not read, and what to do about it. */
type Reason = readonly [problem: string, hint: string];

export function wordsOf(name: string): string[] {
  return name
    .toLowerCase()
    .split(/[./_-]/)
    .filter(Boolean);
}

/** A warning for each file that was probably meant as a layer, and is not read. */
export function unreadFiles(plan: Plan, contents: Contents): Warning[] {
  const { options } = plan;
  const { formats = [], profiles = [] } = options;
  const { profile, layers, files, dotenvs } = contents;
  const dotenv = dotenvNames(options, profile.names);
  const ofOthers = [...expand(plan.layers, profiles), ...dotenvNames(options, profiles), ...profiles].filter(
    (name) => !layers.includes(name) && !dotenv.includes(name),
  );
  const all = straysOf(contents);
  const strays = all.filter(
    ({ layer, name, isInDir }) =>
      !ofOthers.includes(layer) && !ofOthers.includes(name) && !(isInDir && plan.expects?.(layer)),
  );

  const isLikeLayer = ({ isInDir, name }: Stray): boolean =>
    isInDir && isKnownExtension(splitName(name).extension, formats);
  const beside = strays.filter(({ isBeside }) => isBeside).map((file) => ({ ...file, layer: file.name }));
  const missed = [
    ...mistypedProfiles(profile, layers, files, strays.filter(isLikeLayer)),
    ...mistypedProfiles(profile, dotenv, dotenvs, beside),
    ...profilesAskedFor(plan, contents, all.filter(isLikeLayer)),
  ];
  const others = strays.flatMap((file) => {
    if (missed.some(([path]) => path === file.path)) return [];
    const [problem, hint = ""] = asDotenv(file, dotenv, contents) ?? asLayer(file, plan, contents) ?? [];
    return problem ? unused(file.path, `${file.path} is not read: ${problem}`, hint) : [];
  });
  return [...missed.map(([, warning]) => warning), ...others];
}

function straysOf({ folders, besides, files, dotenvs }: Contents): Stray[] {
  const { resolve } = process.getBuiltinModule("node:path");
  const read = new Set([...files, ...dotenvs].map(({ path }) => resolve(path)));
  const isAmong = (all: readonly Folder[], { path }: Folder): boolean =>
    all.some((each) => resolve(each.path) === resolve(path));
  return distinct([...folders, ...besides], ({ path }) => path).flatMap((folder) => {
    const place = { isInDir: isAmong(folders, folder), isBeside: isAmong(besides, folder) };
    return folder.names
      .map((name) => ({ ...splitName(name.replace(/\.txt$/i, "")), ...place, name, path: folder.pathOf(name) }))
      .filter(({ path }) => !read.has(resolve(path)));
  });
}

const TXT: Reason = ["its name ends in .txt", "rename the file"];

/** What `production.env` and `.env-production` have in common with `.env.production`. */
function sortedWords(name: string): string {
  return wordsOf(name).sort().join();
}

function asDotenv(
  { name, path, isBeside }: Stray,
  names: readonly string[],
  { besides, dotenvs }: Contents,
): Reason | undefined {
  const words = sortedWords(name.replace(/\.txt$/i, ""));
  const proper = names.find((each) => sortedWords(each) === words);
  if (proper === undefined || holdsFiles(path)) return undefined;
  if (isBeside && name === `${proper}.txt`) return TXT;
  // Beside a file that is read, one like `local.env` is rather another tool's.
  if (!names.includes(name) && dotenvs.some(({ layer }) => layer === proper)) return undefined;
  if (isBeside) return [`that file is named ${proper}`, "rename the file"];
  return ["the .env files go beside that folder", `move it to ${besides[0]?.pathOf(proper)}`];
}

function asLayer(file: Stray, plan: Plan, { profile, layers, files, folders }: Contents): Reason | undefined {
  const { layer, extension, isInDir } = file;
  const { formats = [] } = plan.options;
  const isEmpty = (name: string): boolean => !files.some((each) => each.layer === name);
  const misnamed = (name: string): Reason => [`that layer is named ${name}`, "rename the file"];
  if (folders.length === 0) return undefined;

  if (isInDir && layer === MAPPING && (isKnownExtension(extension, formats) || FOREIGN.includes(extension))) {
    return ["it is node-config's", 'set convention: "node-config", or list its variables in names'];
  }
  const inner = splitName(layer);
  if (isInDir && profile.names.includes(inner.layer) && formatFor(inner.extension, formats) && isEmpty(inner.layer)) {
    return [
      `its name ends in ${extension}, and the profile has no other file`,
      `the file that is read is named ${layer}`,
    ];
  }
  if (!formatFor(extension, formats) && FOREIGN.includes(extension)) {
    const isAlone = isInDir && layers.includes(layer) && isEmpty(layer);
    return isAlone ? [`no class in formats reads ${extension} files`, "write it as YAML, JSON or TOML"] : undefined;
  }
  const known = formats.flatMap(({ extensions }) => extensions).map((each) => each.replace(/^\.?/, "."));
  const meant =
    !isKnownExtension(extension, formats) && known.find((each) => each.length > 4 && isNearMiss(each, extension));
  if (meant && isInDir && layers.includes(layer) && isEmpty(layer))
    return [`its extension is not ${meant}`, "rename the file"];
  const base = plan.layers.at(-1) ?? "{profile}";
  const mayBeBase = isInDir && layers.includes(base) && !layers.includes(layer) && isEmpty(base);
  // Beside `app.{profile}`, the file `app.staging` is another profile's.
  const isOfProfile = layer.startsWith(`${base}.`) && plan.layers.some((name) => name.startsWith(`${base}.`));
  const isTypo = mayBeBase && !isOfProfile && isKnownExtension(extension, formats) && isNearMiss(base, layer);
  if (isTypo) return misnamed(base);
  if (!formatFor(extension, formats)) return undefined;

  if (layers.includes(layer))
    return isInDir ? TXT : ["the layers' files go in their folder", `move it to ${folders[0]?.pathOf(file.name)}`];
  if (isInDir && profile.names.length === 0 && expand(plan.layers, ["development"]).includes(layer)) {
    return ["no profile is set", 'set NODE_ENV=development, or give profile: process.env.NODE_ENV ?? "development"'];
  }
  if (mayBeBase && wordsOf(layer).every((word) => FILLER.test(word))) return misnamed(base);
  if (!isMadeOf(layer, [...layers, ...profile.names])) return undefined;
  const same = layers.find((name) => `${coreOf(name)}` === `${coreOf(layer)}`);
  if (same && isInDir && isEmpty(same)) return misnamed(same);
  if (isInDir) return ["no layer has that name", `add "${layer}" to the option layers`];
  return ["it is not in the folder of the layers", `move it to ${folders[0]?.path}, as one of ${layers.join(", ")}`];
}

/** The words that tell a layer from the others. */
function coreOf(name: string): string[] {
  return wordsOf(name).filter((word) => !FILLER.test(word));
}

/** Whether a file's name has one of these names, and otherwise only such names, numbers and filler. */
function isMadeOf(layer: string, names: readonly string[]): boolean {
  const words = coreOf(layer);
  const present = names.map(coreOf).filter((core) => core.length > 0 && core.every((word) => words.includes(word)));
  return present.length > 0 && words.every((word) => /^\d+$/.test(word) || present.flat().includes(word));
}
