// Which files are read, the winner first. The command line's `init` builds this file in, to look for the same ones.

export const DEFAULT_LAYERS: readonly string[] = ["local", "{profile}", "default"];

export const DEFAULT_DOTENV: readonly string[] = [".env.{profile}.local", ".env.local", ".env.{profile}", ".env"];

export const VITE_DOTENV: readonly string[] = [".env.{profile}.local", ".env.{profile}", ".env.local", ".env"];

/** Next leaves `.env.local` out of tests, which should give the same results on every machine. */
export function nextDotenv(profiles: readonly string[]): readonly string[] {
  return DEFAULT_DOTENV.filter((name) => name !== ".env.local" || !profiles.includes("test"));
}

/** node-config's file that says which variable sets each key. */
export const MAPPING = "custom-environment-variables";

/** Puts each profile in the place of `{profile}`. A name that is also written out keeps that place. */
export function expand(names: readonly string[], profiles: readonly string[]): string[] {
  const filled = (name: string): string[] =>
    profiles.map((profile) => name.replaceAll("{profile}", profile)).filter((each) => !names.includes(each));
  return [...new Set(names.flatMap((name) => (name.includes("{profile}") ? filled(name) : name)))];
}
