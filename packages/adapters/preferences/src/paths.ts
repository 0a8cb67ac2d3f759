import { isAbsolute, join } from "node:path";
import envPaths from "env-paths";

const FILE = "config.json";

/** The file that the `conf` package writes for an app. */
export function userFile(app: string): string {
  return join(envPaths(app).config, FILE);
}

/** The same file in the system's machine-wide places, most important first. */
export function systemFiles(app: string): string[] {
  const folder = `${app}-nodejs`;
  if (process.platform === "darwin") return [join("/Library/Preferences", folder, FILE)];
  if (process.platform === "win32") return [join(process.env.ProgramData || "C:\\ProgramData", folder, "Config", FILE)];
  const roots = process.env.XDG_CONFIG_DIRS?.split(":").filter(isAbsolute) ?? [];
  return (roots.length > 0 ? roots : ["/etc/xdg"]).map((root) => join(root, folder, FILE));
}
