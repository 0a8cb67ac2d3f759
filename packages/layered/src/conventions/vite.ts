import { refuse } from "../options.ts";
import { profileOf } from "../profile.ts";
import type { Convention } from "./convention.ts";

/** What Vite's `loadEnv` reads. */
export const vite: Convention = (_variable, given) => {
  const profile = profileOf(given, "");
  if (profile.names.length === 0) {
    refuse('give Vite\'s mode as the profile: layered({ convention: "vite", profile: "production" })');
  }
  const dotenv = [".env.{profile}.local", ".env.{profile}", ".env.local", ".env"];
  return { profile, options: { dir: [], dotenv, references: { unbraced: true } } };
};
