import { Unavailable } from "./support/server.ts";

/** Starts a server, or gives `undefined` and says loudly why there is none. With `CI=true` that is a failure. */
export async function orSkip<Server>(start: () => Promise<Server>): Promise<Server | undefined> {
  try {
    return await start();
  } catch (error) {
    if (!(error instanceof Unavailable) || process.env.CI === "true") throw error;
    const rule = "!".repeat(78);
    process.stderr.write(`\n${rule}\nTESTS SKIPPED: ${error.message}\n${rule}\n\n`);
    return undefined;
  }
}
