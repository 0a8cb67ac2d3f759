import { Command, CommanderError, Option } from "commander";
import manifest from "../package.json" with { type: "json" };
import { check } from "./check.ts";
import { docs, FORMATS } from "./docs/docs.ts";
import { EXIT } from "./exit.ts";
import { explain } from "./explain.ts";
import { FILE_FORMATS } from "./formats.ts";
import { get } from "./get.ts";
import { type InitOptions, init } from "./init/init.ts";
import { type NamedSource, openProject, type Project } from "./project.ts";
import { reportError } from "./report.ts";
import { inert } from "./terminal.ts";

const HELP = `
The module exports a source and a schema, named so. Sources given as options
replace its source, and the first one given wins.

Examples:
  parameter-source init > parameter-source.config.ts
  parameter-source check --strict
  parameter-source explain --env --properties application.properties
  parameter-source get http.timeout --type duration
  parameter-source docs --format env > .env.example

Exit codes: 0 all is well, 1 bad configuration, 2 wrong usage,
3 unreadable source.`;

function buildProgram(): Command {
  const named: NamedSource[] = [];
  const program = new Command("parameter-source")
    .description("Checks, explains and documents a configuration.")
    .version(manifest.version)
    .option("--config <module>", "the module, if not parameter-source.config.ts/js/mjs")
    .option("--file <file>", "read a file by its extension (repeatable)")
    .option("--env", "read the environment")
    .option("--env-file <file>", "read a .env file (repeatable)")
    .option("--properties <file>", "read a .properties file (repeatable)")
    .on("option:file", (file: string) => named.push({ file }))
    .on("option:env", () => named.push({}))
    .on("option:env-file", (file: string) => named.push({ file, format: "env" }))
    .on("option:properties", (file: string) => named.push({ file, format: "properties" }))
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ outputError: (message, write) => write(inert(message)) })
    .addHelpText("afterAll", HELP)
    .exitOverride();

  async function run(command: (project: Project) => number | Promise<number>, asJson = false): Promise<void> {
    try {
      const project = await openProject(program.opts<{ config?: string }>().config, named);
      try {
        process.exitCode = await command(project);
      } finally {
        await project.source.close();
      }
    } catch (error) {
      process.exitCode = reportError(error, asJson);
    }
  }

  program
    .command("init [files...]")
    .description("print a module for the files here, or for those given")
    .addOption(new Option("--format <format>", "the format of files like agent.conf").choices(FILE_FORMATS))
    .option("--keep-names", "keep every key as its file spells it")
    .action(async (files: string[], options: InitOptions) => {
      process.exitCode = await init(files, options).catch(reportError);
    });
  program
    .command("check")
    .description("load the schema and print every problem")
    .addOption(new Option("--strict [warn]", "also report keys that the schema does not ask for").choices(["warn"]))
    .option("--json", "print the result as JSON")
    .action((options: Parameters<typeof check>[1]) => run((project) => check(project, options), options.json));
  program
    .command("explain [key]")
    .description("show each value, its origin and what it shadows")
    .option("--json", "print the result as JSON")
    .action((key: string | undefined, options: Parameters<typeof explain>[2]) =>
      run((project) => explain(project, key, options), options.json),
    );
  program
    .command("get <key>")
    .description("print one bare value, for scripts")
    .option("--type <type>", "convert it, as to duration or 'List<port>'")
    .option("--reveal", "print it even if it is a secret")
    .action((key: string, options: Parameters<typeof get>[2]) => run((project) => get(project, key, options)));
  program
    .command("docs")
    .description("print a reference table, a template or a JSON Schema")
    .addOption(new Option("--format <format>", "what to print").choices(Object.keys(FORMATS)).default("markdown"))
    .action((options: Parameters<typeof docs>[1]) => run((project) => docs(project, options)));
  return program;
}

/** Runs the command line, and ends the process. */
export async function main(argv: readonly string[]): Promise<void> {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may stop listening, and that is no failure.
    if (error.code !== "EPIPE") process.exitCode = reportError(error);
  });
  try {
    await buildProgram().parseAsync(argv);
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? EXIT.ok : EXIT.wrongUsage;
  }
  // The module may have opened something that would hold the process, such as a pool of its own.
  await Promise.all(
    [process.stdout, process.stderr].map((stream) => new Promise((resolve) => stream.write("", resolve))),
  );
  process.exit();
}
