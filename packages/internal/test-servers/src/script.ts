import { spawn } from "node:child_process";
import { once } from "node:events";

/** How a script ended. */
export interface ScriptRun {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/**
 * Runs an ES module in a process of its own, from the current folder. It is killed, and its status is `null`, if it
 * is still there a second after its last line has run.
 */
export async function runScript(code: string, env: NodeJS.ProcessEnv = {}): Promise<ScriptRun> {
  const watchdog = `setTimeout(() => process.kill(process.pid, "SIGKILL"), 1000).unref();`;
  const child = spawn(process.execPath, ["--input-type=module", "-e", `${code}\n${watchdog}`], {
    env: { ...process.env, ...env },
    timeout: 55_000,
  });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].on("data", (chunk) => {
      output[stream] += chunk;
    });
  }
  await once(child, "close");
  return { status: child.exitCode, ...output };
}
