import { MAPPING } from "../file-names.ts";
import type { LayeredOptions } from "../options.ts";
import { type Profile, profileOf } from "../profile.ts";
import type { Convention, Variable } from "./convention.ts";
import { mappedBy } from "./custom-variables.ts";
import { parsed, sourceOfData } from "./data-in-variable.ts";

const EXTENSIONS = "xml properties cson yml yaml coffee toml hjson json5 jsonc json ts mjs cjs js".split(" ");

/** What node-config 5 reads. */
export const nodeConfig: Convention = (variable, given) => {
  const parameter: Variable = (name) => argument(name) ?? variable(name);
  const profile = chooseProfile(parameter, given);
  const host = parameter("HOST") ?? parameter("HOSTNAME") ?? process.getBuiltinModule("node:os").hostname();
  const folders = (parameter("NODE_CONFIG_DIR") ?? "config").split(process.getBuiltinModule("node:path").delimiter);
  const formats = given.formats ?? [];
  return {
    profile,
    options: {
      dir: folders.filter(Boolean).reverse(),
      layers: layersOf([...profile.names].reverse(), host, parameter("NODE_APP_INSTANCE")),
      dotenv: false,
      references: false,
      // A prefix is given so that the variables behind it are read.
      namesOnly: !given.prefix,
      emptyAsMissing: true,
    },
    extensions: EXTENSIONS.map((extension) => `.${extension}`),
    // `production-2` is for another instance.
    expects: (layer) => layer === MAPPING || /-\d+$/.test(layer),
    mapped(filesOf) {
      const mapped = mappedBy(filesOf(MAPPING), variable, formats);
      const texts = {
        "the argument --NODE_CONFIG": argument("NODE_CONFIG"),
        "the variable NODE_CONFIG": variable("NODE_CONFIG"),
      };
      const wholes = Object.entries(texts).flatMap(([name, text]) =>
        text ? sourceOfData(name, [], parsed(name, text, "json", formats)) : [],
      );
      return { ...mapped, sources: [...mapped.sources, ...wholes] };
    },
  };
};

/** node-config takes each of its own variables as an argument too, like `--NODE_ENV=production`. */
function argument(name: string): string | undefined {
  const start = `--${name}=`;
  const written = process.argv.slice(2).find((each) => each.startsWith(start));
  return written?.slice(start.length) || undefined;
}

function chooseProfile(parameter: Variable, given: LayeredOptions): Profile {
  for (const spelling of ["NODE_CONFIG_ENV", "NODE_ENV"]) {
    const text = parameter(spelling);
    if (text)
      return profileOf(given, text, { source: argument(spelling) ? "the arguments" : "the environment", spelling });
  }
  return profileOf(given, "development", { source: "the convention node-config", spelling: "the default" });
}

/** The layers, of which the first wins. Of the profiles, the last does. */
function layersOf(profiles: readonly string[], host: string, instance: string | undefined): string[] {
  const hosts = new Set([host.replace(/\..*/s, ""), host]);
  const withProfiles = (names: readonly string[]): string[] =>
    profiles.flatMap((profile) => names.flatMap((name) => [name, `${name}-${profile}`]));
  return ["default", ...profiles, ...withProfiles([...hosts]), ...withProfiles(["local"])]
    .flatMap((name) => (instance ? [name, `${name}-${instance}`] : name))
    .filter((name) => /^[^/\\{}]+$/.test(name)) // HOST may be a URL, which names no file
    .reverse();
}
