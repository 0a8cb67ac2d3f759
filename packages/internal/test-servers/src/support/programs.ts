import { execFile } from "node:child_process";
import { chmodSync, existsSync, lstatSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from "node:fs";
import { tmpdir, userInfo } from "node:os";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { Unavailable } from "./server.ts";

const run = promisify(execFile);

export function onPath(program: string): string | undefined {
  const folders = [...(process.env.PATH?.split(delimiter) ?? []), "/usr/sbin"];
  return folders.map((folder) => join(folder, program)).find((path) => existsSync(path));
}

/**
 * A folder that is filled once for each machine. It is in the temporary directory, because a server started by root
 * runs as another user, who cannot enter root's home. `fill` fills a draft, which then becomes the folder.
 */
export async function cached(name: string, fill: (draft: string, folder: string) => Promise<void>): Promise<string> {
  const { uid } = userInfo();
  const root = join(tmpdir(), `parameter-source-servers-${uid}`);
  mkdirSync(root, { recursive: true, mode: 0o755 });
  if (uid >= 0 && lstatSync(root).uid !== uid) throw new Error(`${root} belongs to another user`);
  const folder = join(root, name);
  if (existsSync(folder)) return folder;
  const draft = mkdtempSync(`${folder}-`);
  try {
    chmodSync(draft, 0o755);
    await fill(draft, folder);
    renameSync(draft, folder);
  } catch (error) {
    // Another test process may have been first.
    if (!existsSync(folder)) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

/** Debian packages unpacked into the cache, with no installation. */
export interface Unpacked {
  /** Stands for `/`. */
  readonly root: string;
  readonly env: NodeJS.ProcessEnv;
}

export async function debianPackages(packages: readonly string[], advice: string): Promise<Unpacked> {
  const root = await cached(packages.join("+"), async (folder) => {
    const apt = join(folder, "apt");
    mkdirSync(join(apt, "lists/partial"), { recursive: true });
    const options = [`Dir::State::Lists=${apt}/lists`, `Dir::Cache=${apt}`, "Debug::NoLocking=1"].flatMap((each) => [
      "-o",
      each,
    ]);
    try {
      await run("apt-get", [...options, "update"]);
      await run("apt-get", [...options, "download", ...packages], { cwd: apt });
      for (const file of readdirSync(apt).filter((each) => each.endsWith(".deb"))) {
        await run("dpkg", ["-x", join(apt, file), folder]);
      }
    } catch (cause) {
      throw new Unavailable(`Debian's ${packages[0]} package could not be fetched. ${advice}`, { cause });
    }
    rmSync(apt, { recursive: true });
  });
  const libraries = ["usr/lib", "lib"].flatMap((lib) => {
    const folder = join(root, lib);
    const names = existsSync(folder) ? readdirSync(folder) : [];
    return names.filter((name) => name.includes("-linux-")).map((name) => join(folder, name));
  });
  return { root, env: { LD_LIBRARY_PATH: libraries.join(delimiter) } };
}

/** The folder of programs of a conda-forge package, like `postgresql=18`. `undefined` where micromamba is not on PATH. */
export async function condaForgePrograms(spec: string): Promise<string | undefined> {
  const micromamba = onPath("micromamba");
  if (!micromamba) return undefined;
  const root = await cached(`conda-${spec.replace("=", "-")}`, async (draft, folder) => {
    const downloads = join(draft, "downloads");
    // The programs have their own folder built in.
    const places = [
      "--root-prefix",
      downloads,
      "--prefix",
      join(draft, "env"),
      "--relocate-prefix",
      join(folder, "env"),
    ];
    try {
      await run(micromamba, [
        "create",
        "--yes",
        "--quiet",
        "--override-channels",
        "-c",
        "conda-forge",
        ...places,
        spec,
      ]);
    } catch (cause) {
      throw new Unavailable(`conda-forge's ${spec} package could not be fetched.`, { cause });
    }
    rmSync(downloads, { recursive: true, force: true });
  });
  return join(root, "env/bin");
}
