import { VITE_DOTENV } from "../file-names.ts";
import { refuse } from "../options.ts";
import { profileOf } from "../profile.ts";
import type { Convention } from "./convention.ts";

/** What Vite's `loadEnv` reads. */
export const vite: Convention = (_variable, given) => {
  const profile = profileOf(given, "");
  if (profile.names.length === 0) {
    refuse('give Vite\'s mode as the profile: layered({ convention: "vite", profile: "production" })');
  }
  return { profile, options: { dir: [], dotenv: VITE_DOTENV, references: { unbraced: true } } };
};
