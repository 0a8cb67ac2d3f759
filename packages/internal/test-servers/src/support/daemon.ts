import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { TestServer } from "./server.ts";

export interface Command {
  readonly program: string;
  readonly args: readonly string[];
  readonly env?: NodeJS.ProcessEnv | undefined;
  /** Keep the caller's user, even if that is root. */
  readonly keepsUser?: boolean;
}

// Database servers refuse to run as root.
const NOBODY = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** A temporary folder with some files in it, all owned by the user that the server runs as. */
export function workFolder(name: string, files: (folder: string) => Record<string, string> = () => ({})): string {
  const folder = mkdtempSync(join(tmpdir(), `parameter-source-${name}-`));
  if (NOBODY) chownSync(folder, NOBODY.uid, NOBODY.gid);
  for (const [file, text] of Object.entries(files(folder))) {
    writeFileSync(join(folder, file), text, { mode: 0o600 });
    if (NOBODY) chownSync(join(folder, file), NOBODY.uid, NOBODY.gid);
  }
  return folder;
}

interface Running {
  readonly child: ChildProcess;
  /** The end of what the program printed, once it has ended. */
  readonly ended: Promise<string>;
}

function launch({ program, args, env, keepsUser }: Command, cwd: string, input = ""): Running {
  const child = spawn(program, args, { cwd, env: { ...process.env, ...env }, ...(keepsUser ? {} : NOBODY) });
  let output = "";
  const keep = (text: unknown): void => {
    output = (output + String(text)).slice(-4000);
  };
  child.stdout.on("data", keep);
  child.stderr.on("data", keep);
  child.on("error", keep).stdin.on("error", keep).end(input);
  return { child, ended: new Promise((resolve) => child.on("close", () => resolve(output))) };
}

export async function runToEnd(command: Command, cwd: string, input?: string): Promise<void> {
  const { child, ended } = launch(command, cwd, input);
  const output = await ended;
  if (child.exitCode !== 0) throw new Error(`${command.program} failed:\n${output}`);
}

interface DaemonOptions extends Command, Pick<TestServer, "url" | "port"> {
  readonly folder: string;
  /** The signal that ends it at once, children included. */
  readonly signal: NodeJS.Signals;
  /** Rejects until the server answers. */
  ping(): Promise<unknown>;
}

/** Starts a server program and waits until it answers. */
export async function startDaemon(options: DaemonOptions): Promise<TestServer> {
  const { url, port, folder, program, signal, ping } = options;
  let running: Running | undefined;
  const kill = (): unknown => running?.child.kill(signal);
  process.on("exit", kill);

  async function stop(): Promise<void> {
    kill();
    await running?.ended;
    running = undefined;
  }

  async function start(): Promise<void> {
    running ??= launch(options, folder);
    const { child, ended } = running;
    for (
      const deadline = Date.now() + 60_000;
      (child.exitCode ?? child.signalCode) === null && Date.now() < deadline;
      await sleep(25)
    ) {
      if (
        await ping().then(
          () => true,
          () => false,
        )
      )
        return;
    }
    await stop();
    throw new Error(`${program} did not start:\n${await ended}`);
  }

  async function dispose(): Promise<void> {
    await stop();
    process.off("exit", kill);
    rmSync(folder, { recursive: true, force: true });
  }

  await start();
  return { url, port, start, stop, dispose };
}
