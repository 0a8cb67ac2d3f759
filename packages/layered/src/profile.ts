import { InvalidParameterError, type Origin, type ParameterSource, Secret } from "@parameter-source/core";
import { isNearMiss } from "./near-miss.ts";
import type { LayeredOptions } from "./options.ts";

/** The profiles in use, and where they were named. */
export interface Profile {
  /** The one that wins comes first. */
  readonly names: readonly string[];
  readonly origin: Origin;
}

const OPTION: Origin = { source: "the options of layered", spelling: "profile" };

/** The variables that can name the profile, in the order in which they are tried. */
export function profileVariables({ prefix }: { readonly prefix?: string | undefined }): string[] {
  // A bare `PROFILE` belongs to other programs.
  return prefix ? [`${prefix}${prefix.endsWith("_") ? "" : "_"}PROFILE`, "NODE_ENV"] : ["NODE_ENV"];
}

/** The variables that an operator may take for those, from other tools. */
export function otherProfileVariables(options: { readonly prefix?: string | undefined }): string[] {
  const own = profileVariables(options);
  const starts = [...own.map((name) => name.replace(/[A-Z]+$/, "")), "APP_"];
  const names = starts.flatMap((start) => ["ENV", "ENVIRONMENT", "PROFILE", "STAGE"].map((word) => start + word));
  return [...names, "ENV", "ENVIRONMENT"].filter((name) => !own.includes(name));
}

/** Takes the profile from the options, or else from the first of these sources that has its variable. */
export function chooseProfile(options: LayeredOptions, sources: readonly ParameterSource[]): Profile {
  for (const variable of options.profile === undefined ? profileVariables(options) : []) {
    for (const source of sources) {
      const [value, location] = [source.getOptionalObject(variable), source.locate(variable)];
      // A rewrite may have decrypted it. With `files`, a secret may also come from another variable.
      const text = value instanceof Secret && location.spelling === variable ? value.reveal() : value;
      if (typeof text === "string" && text) return profileOf(options, text, { source: source.name, ...location });
    }
  }
  return profileOf(options, "");
}

/** The profile of the options, or else the one in this text. */
export function profileOf(options: LayeredOptions, text: string, origin = OPTION): Profile {
  const written = (options.profile ?? text).split(",").map((name) => name.trim());
  const names = [...new Set(written.filter(Boolean).reverse())];
  const profile = { names, origin: options.profile === undefined ? origin : OPTION };
  for (const name of names) check(name, profile, options.profiles);
  return profile;
}

/** `the profile "prod" (NODE_ENV in the environment)` */
export function profileShown(name: string, { origin: { source, spelling, line } }: Profile): string {
  const quoted = JSON.stringify(name.slice(0, 60)).replace(/[^ -~\xa1-\u1fff\u3000-\ud7ff]/g, "?");
  return `the profile ${quoted} (${spelling} in ${source}${line ? `:${line}` : ""})`;
}

function check(name: string, profile: Profile, known: readonly string[] | undefined): void {
  const refuse = (problem: string, hint: string): never => {
    throw new InvalidParameterError(`${profileShown(name, profile)} ${problem}\n  ${hint}`, { origin: profile.origin });
  };
  if (known && !known.includes(name)) {
    const similar = known.find((each) => isNearMiss(name, each));
    refuse(`is not one of ${known.join(", ")}`, similar ? `did you mean ${similar}?` : "set it to one of those");
  }
  if (!/^(?!\.)[\w.@+\xc0-\uffff-]+$/.test(name)) {
    refuse("is not a plain name", "write it like production or production,eu, with no path, quotes or blanks");
  }
}
