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
  // Tests should give the same results on every machine.
  const local = profile.names.includes("test") ? [] : [".env.local"];
  const dotenv = [".env.{profile}.local", ...local, ".env.{profile}", ".env"];
  return { profile, options: { dir: [], dotenv, references: { unbraced: true } } };
};
