import type { Warning } from "@parameter-source/core";
import { printable } from "../../core/src/support/printable.ts";
import type { Contents } from "./contents.ts";
import { expand } from "./file-names.ts";
import type { LayerFile } from "./layers.ts";
import { isNearMiss } from "./near-miss.ts";
import type { Plan } from "./plan.ts";
import { otherProfileVariables, type Profile, profileShown, profileVariables } from "./profile.ts";
import { unused } from "./unused.ts";
import { heldBy, unprefixed } from "./variables.ts";

// Signs that an operator meant another profile than the one in use.

/** For each profile that has no file, the path of a file that nearly has its name, and the warning about it. */
export function mistypedProfiles(
  profile: Profile,
  layers: readonly string[],
  read: readonly { readonly layer: string }[],
  strays: readonly LayerFile[],
): [string, Warning][] {
  return profile.names.flatMap((name): [string, Warning][] => {
    const word = new RegExp(`(?<=^|[._-])${name.replace(/[.+]/g, "\\$&")}(?=$|[._-])`);
    const own = layers.filter((layer) => word.test(layer));
    if (read.some(({ layer }) => own.includes(layer))) return [];
    for (const [before = "", after = ""] of own.map((layer) => layer.split(word))) {
      for (const { layer, path } of strays) {
        const meant = layer.slice(before.length, layer.length - after.length);
        if (layer !== before + meant + after || layers.includes(layer) || !isNearMiss(name, meant)) continue;
        const problem = `${profileShown(name, profile)} has no file, and ${printable(path)} is not read`;
        const message = `${problem}\n  did you mean ${printable(meant)}?`;
        return [[path, { code: "MISSPELT", origin: profile.origin, message }]];
      }
    }
    return [];
  });
}

/** For each file that a variable like `APP_ENV` asks for, as it would of other tools, its path and the warning about it. */
export function profilesAskedFor(plan: Plan, contents: Contents, strays: readonly LayerFile[]): [string, Warning][] {
  const { profile, environment, dotenvs, layers } = contents;
  const [own] = profileVariables(plan.options);
  const isChosen =
    plan.profile || plan.options.profile !== undefined || (own !== "NODE_ENV" && profile.origin.spelling === own);
  // A test runner sets `NODE_ENV` over whatever the developer has.
  if (strays.length === 0 || isChosen || profile.names.includes("test")) return [];
  const sources = [environment, ...dotenvs.map(({ source }) => source)].map(unprefixed);
  return otherProfileVariables(plan.options).flatMap((variable): [string, Warning][] => {
    const value = sources.map((source) => heldBy(source, variable)).find((each) => each !== undefined);
    const asked = typeof value === "string" ? expand(plan.layers, [value]) : [];
    const path = strays.find(({ layer }) => asked.includes(layer) && !layers.includes(layer))?.path;
    if (path === undefined) return [];
    return [
      [path, unused(path, `${path} is not read: ${variable} does not choose the profile`, `set ${own} to that value`)],
    ];
  });
}
