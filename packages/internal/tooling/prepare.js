import { execSync } from "node:child_process";

// npm runs `prepare` to build a git dependency. pnpm runs it after every install in this workspace, which needs no such
// build, and runs `prepack` for a git dependency.
if (!process.env.npm_config_user_agent?.startsWith("pnpm")) execSync("npm run prepack", { stdio: "inherit" });
