import { deepStrictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { medians, numbered, type Row, scaled, time } from "./measure.ts";

// Ten keys of each kind that every contender has.
const KINDS = [
  { text: "some text", value: "some text" },
  { text: "1234", value: 1234 },
  { text: "true", value: true },
  { text: "8080", value: 8080 },
  { text: "prod", value: "prod" },
];
const NAMES = Array.from({ length: 50 }, (_, index) => `SERVICE_SETTING_${index}`);
const ENV = numbered(50, (index) => [NAMES[index] ?? "", KINDS[index % 5]?.text ?? ""]);
const EXPECTED = numbered(50, (index) => [NAMES[index] ?? "", KINDS[index % 5]?.value]);

/** The schema as a user would write it: one literal, with `$` for the variable's name. */
function literal(...types: string[]): string {
  return `{ ${NAMES.map((name, index) => `${name}: ${types[index % 5]?.replace("$", JSON.stringify(name))}`).join(", ")} }`;
}

const MODES = '["dev", "prod"]';

/** A contender's modules by the names that its expression uses, and that expression. */
interface Program {
  readonly modules: Record<string, string>;
  readonly load: string;
}

function envalid(module: string): Program {
  return {
    modules: { "{ cleanEnv, str, num, bool, port }": module },
    load: `cleanEnv(process.env, ${literal("str()", "num()", "bool()", "port()", `str({ choices: ${MODES} })`)})`,
  };
}

const PROGRAMS: Record<string, Program> = {
  "envalid 9": envalid("envalid-9"),
  ours: {
    modules: { "{ t }": "@parameter-source/core", "{ EnvParameterSource }": "@parameter-source/env" },
    load: `new EnvParameterSource().load(${literal("t.string()", "t.integer()", "t.boolean()", "t.port()", `t.enum(${MODES})`)})`,
  },
  "envalid 8": envalid("envalid"),
  "env-var": {
    modules: { env: "env-var" },
    load: literal(
      ...["asString()", "asInt()", "asBool()", "asPortNumber()", `asEnum(${MODES})`].map(
        (as) => `env.get($).required().${as}`,
      ),
    ),
  },
  convict: {
    modules: { convict: "convict" },
    load: `convict(${literal(...["String", '"int"', "Boolean", '"port"', MODES].map((format) => `{ format: ${format}, default: null, env: $ }`))}).validate().getProperties()`,
  },
  "t3-env": {
    modules: { "{ createEnv }": "@t3-oss/env-core", "{ z }": "zod" },
    load: `createEnv({ runtimeEnv: process.env, server: ${literal("z.string()", "z.coerce.number().int()", "z.stringbool()", "z.coerce.number().int().min(0).max(65535)", `z.enum(${MODES})`)} })`,
  },
};

function write(name: string, code: string): string {
  const file = fileURLToPath(new URL(name, import.meta.url));
  writeFileSync(file, code);
  return file;
}

function importsOf(modules: Record<string, string>, format: "mjs" | "cjs"): string {
  const lines = Object.entries(modules).map(([names, module]) =>
    format === "mjs" ? `import ${names} from "${module}";` : `const ${names} = require("${module}");`,
  );
  return lines.join("\n");
}

/** From just before the program's own module is loaded until it has its configuration. Node's own start is left out. */
async function coldStart(format: "mjs" | "cjs"): Promise<Record<string, number>> {
  const samplers = Object.entries(PROGRAMS).map(([name, { modules, load }]) => {
    write(`${name}.${format}`, `${importsOf(modules, format)}\nglobalThis.config = ${load};`);
    const starter = write(
      `start-${name}.${format}`,
      `const start = process.hrtime.bigint();
      ${format === "mjs" ? "await import" : "require"}("./${name}.${format}");
      const millis = Number(process.hrtime.bigint() - start) / 1e6;
      console.log(JSON.stringify({ millis, config }));`,
    );
    const sample = (): number => {
      const { millis, config } = JSON.parse(execFileSync(process.execPath, [starter], { env: ENV, encoding: "utf8" }));
      deepStrictEqual(config, EXPECTED, `${name} gave a wrong result`);
      return millis;
    };
    return [name, sample] as const;
  });
  return medians(Object.fromEntries(samplers), 41);
}

async function importDefault<T>(name: string, code: string): Promise<T> {
  return (await import(write(`${name}.mjs`, code))).default;
}

/** A function of its own for each object, so that each has its own inline caches. */
async function readerOf(name: string, config: object): Promise<() => number> {
  const code = `export default (configs) => () => {
    let sum = 0;
    for (let index = 0; index < 1e6; index++) sum += configs[index & 1].${NAMES[41]};
    return sum;
  };`;
  return (await importDefault<(configs: object[]) => () => number>(`read-${name}`, code))([config, config]);
}

export async function* environment(): AsyncGenerator<Row> {
  for (const [format, how] of [
    ["mjs", "import"],
    ["cjs", "require"],
  ] as const) {
    // envalid 9 declares Node 22, so on Node 20 it is not what a user installs.
    const { "envalid 9": newest = Number.NaN, ...onNode20 } = await coldStart(format);
    const [work, target] = [`Fresh process, \`${how}\`, 50 keys`, format === "mjs" ? 0.7 : undefined];
    yield { work, unit: "ms", medians: onNode20, target };
    yield { work: "The same", unit: "ms", medians: { ours: onNode20.ours ?? Number.NaN, "envalid 9": newest }, target };
  }
  Object.assign(process.env, ENV);
  const loaders: Record<string, () => object> = {};
  for (const [name, { modules, load }] of Object.entries(PROGRAMS).filter(([each]) => /^(ours|envalid)/.test(each))) {
    loaders[name] = await importDefault(`warm-${name}`, `${importsOf(modules, "mjs")}\nexport default () => ${load};`);
  }
  const warm = await time(loaders, { rounds: 61, calls: 300, expected: () => EXPECTED });
  yield { work: "The same load, warm", unit: "µs", medians: scaled(warm, 1000), target: 0.9 };
  const readers = {
    ours: await readerOf("ours", loaders.ours?.() ?? {}),
    "a plain object": await readerOf(
      "plain",
      await importDefault("plain", `export default ${JSON.stringify(EXPECTED)};`),
    ),
  };
  yield {
    work: "Reading a loaded value",
    unit: "ns",
    medians: await time(readers, { rounds: 61, expected: () => 1234e6 }),
  };
}
