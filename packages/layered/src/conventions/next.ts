import { nextDotenv } from "../file-names.ts";
import { profileOf } from "../profile.ts";
import type { Convention } from "./convention.ts";

/** What `@next/env` reads. */
export const next: Convention = (variable, given) => {
  const named = variable("NODE_ENV");
  const mode = named === "test" || named === "development" ? named : "production";
  const origin =
    mode === named
      ? { source: "the environment", spelling: "NODE_ENV" }
      : { source: "the convention next", spelling: "the default" };
  const profile = profileOf(given, mode, origin);
  return { profile, options: { dir: [], dotenv: nextDotenv(profile.names), references: { unbraced: true } } };
};
