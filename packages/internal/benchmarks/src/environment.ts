import { kindAt, literal } from "./kinds.ts";
import { type Contest, measure, type Program } from "./measure.ts";
import { comparison, type Table } from "./table.ts";

const NAMES = Array.from({ length: 50 }, (_, index) => `SERVICE_SETTING_${index}`);

function envalid(module: string): Program {
  return {
    modules: { "{ cleanEnv, str, num, bool, port }": module },
    work: `cleanEnv(process.env, ${literal(NAMES, (_, index) => kindAt(index).envalid)})`,
  };
}

const CONTEST: Contest = {
  name: "env",
  variables: Object.fromEntries(NAMES.map((name, index) => [name, `${kindAt(index).values[0]}`])),
  expected: Object.fromEntries(NAMES.map((name, index) => [name, kindAt(index).values[0]])),
  programs: {
    ours: {
      modules: { "{ t }": "@parameter-source/core", "{ EnvParameterSource }": "@parameter-source/env" },
      work: `new EnvParameterSource().load(${literal(NAMES, (_, index) => kindAt(index).ours)})`,
    },
    "envalid 8": envalid("envalid"),
    "envalid 9": envalid("envalid-9"),
    "env-var": {
      modules: { env: "env-var" },
      work: literal(NAMES, (name, index) => `env.get("${name}").required().${kindAt(index).envVar}`),
    },
    convict: {
      modules: { convict: "convict" },
      work: `convict(${literal(NAMES, (name, index) => `{ format: ${kindAt(index).convict}, default: null, env: "${name}" }`)}).validate().getProperties()`,
    },
    "t3-env with zod": {
      modules: { "{ createEnv }": "@t3-oss/env-core", "{ z }": "zod" },
      work: `createEnv({ runtimeEnv: process.env, server: ${literal(NAMES, (_, index) => kindAt(index).zodOfText)} })`,
    },
  },
};

export async function envFirst(): Promise<Table> {
  return comparison("50 variables", {
    "`import`": (await measure(CONTEST, { rounds: 21 })).fresh,
    "`require`": (await measure(CONTEST, { rounds: 21, loader: "require" })).fresh,
    Bundled: (await measure(CONTEST, { rounds: 21, loader: "bundle" })).fresh,
    "Compile cache": (await measure(CONTEST, { rounds: 21, cachesCode: true })).fresh,
  });
}

export async function envRepeated(): Promise<Table> {
  return comparison("50 variables", { Repeated: (await measure(CONTEST, { rounds: 5, repeatFor: 400 })).repeated });
}
