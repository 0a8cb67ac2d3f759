import { execFile } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { isDeepStrictEqual, promisify } from "node:util";
import { buildSync } from "esbuild";
import { linesOf, numbered } from "./data.ts";
import { OPTIONS } from "./options.ts";
import type { Run } from "./runner.ts";

/** What a user of one library would write. */
export interface Program {
  /** Each module, by the names that are taken from it. */
  readonly modules: Readonly<Record<string, string>>;
  /** Statements that run once, with the imports. */
  readonly setup?: string;
  /** The expression that is measured. */
  readonly work: string;
}

/** One piece of work, and the programs that do it. */
export interface Contest {
  /** The folder in `dist/programs` where they run. It is left there, to be read or profiled. */
  readonly name: string;
  readonly programs: Readonly<Record<string, Program>>;
  readonly files?: Readonly<Record<string, string>>;
  readonly variables?: Readonly<Record<string, string>>;
  /** What every program must give. */
  readonly expected: unknown;
}

type Loader = "import" | "require" | "bundle";

interface Method {
  /** How many processes each program gets. */
  readonly rounds: number;
  /** A `bundle` is one minified CommonJS file, by esbuild. */
  readonly loader?: Loader;
  /** Whether Node keeps compiled code from one process to the next. The median leaves out the first. */
  readonly cachesCode?: boolean;
  /** The milliseconds for which a process warms up after its first call, and for which it is then measured. */
  readonly repeatFor?: number;
  /** The fewest calls in each of the two. */
  readonly calls?: number;
}

/** Milliseconds, by the name of the program. */
export type Times = Readonly<Record<string, number>>;

/** The medians of the first call with the imports, of that call alone, and of a repeated one. */
export type Medians = Readonly<Record<"fresh" | "first" | "repeated", Times>>;

/** A real process has variables that are none of its business, and some libraries walk them all. */
const OTHER_VARIABLES = numbered(30, (index) => [`OTHER_PROGRAM_${index}`, "/usr/local/share/other"]);

/** Runs each program in processes of its own. They take turns, so that a slow moment of the machine hits them all. */
export async function measure(
  contest: Contest,
  { rounds, loader = "import", cachesCode, repeatFor = 0, calls = 0 }: Method,
): Promise<Medians> {
  const cwd = join(import.meta.dirname, "programs", contest.name);
  const env = {
    ...OTHER_VARIABLES,
    ...contest.variables,
    ...(cachesCode && { NODE_COMPILE_CACHE: join(cwd, "compiled") }),
  };
  const extension = loader === "import" ? "mjs" : "cjs";
  const runner = join(import.meta.dirname, `runner.${extension}`);
  for (const [name, text] of Object.entries(contest.files ?? {})) write(join(cwd, name), text);
  write(join(cwd, "variables"), linesOf(env));

  const entrants = Object.entries(contest.programs).map(([name, program]) => {
    const path = join(cwd, `${name.replace(/\W+/g, "-")}.${extension}`);
    write(path, loader === "bundle" ? bundled(sourceOf(program, "import")) : sourceOf(program, loader));
    return { name, program: loader === "import" ? pathToFileURL(path).href : path, runs: [] as Omit<Run, "values">[] };
  });
  for (let round = 0; round < (Number(OPTIONS.rounds) || rounds); round++) {
    for (const { name, program, runs } of round % 2 ? entrants.toReversed() : entrants) {
      const command = [runner, program, String(repeatFor), String(calls), OPTIONS.cpu ? "cpu" : "wall"];
      const { stdout, stderr } = await promisify(execFile)(process.execPath, command, { cwd, env, maxBuffer: 2 ** 28 });
      const { values, ...times }: Run = JSON.parse(stdout);
      if (stderr) throw new Error(`${name} complained in ${contest.name}: ${stderr}`);
      if (!values.every((value) => isDeepStrictEqual(value, contest.expected))) {
        throw new Error(`${name} gave a wrong result in ${contest.name}`);
      }
      runs.push(times);
    }
  }
  const medians = (time: (run: Omit<Run, "values">) => number): Times =>
    Object.fromEntries(entrants.map(({ name, runs }) => [name, median(runs.map(time))]));
  return {
    fresh: medians(({ imports, first }) => imports + first),
    first: medians(({ first }) => first),
    repeated: medians(({ repeated }) => repeated),
  };
}

function sourceOf({ modules, setup = "", work }: Program, loader: Loader): string {
  const imports = Object.entries(modules).map(([names, module]) =>
    loader === "import" ? `import ${names} from "${module}";` : `const ${names} = require("${module}");`,
  );
  return [...imports, setup, `${loader === "import" ? "export default" : "module.exports ="} () => (${work});`].join(
    "\n",
  );
}

/** node-config and c12 load their parsers by computed names, so they stay outside. */
function bundled(contents: string): string {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    external: ["config", "c12"],
    bundle: true,
    minify: true,
    platform: "node",
    footer: { js: "module.exports = module.exports.default;" },
    write: false,
  });
  return outputFiles[0]?.text ?? "";
}

function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

function median(samples: readonly number[]): number {
  return samples.toSorted((a, b) => a - b)[samples.length >> 1] ?? Number.NaN;
}
