import { deepStrictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { PropertiesParameterSource } from "@parameter-source/properties";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { getProperties } from "properties-file";
import { medians, numbered, type Row, time } from "./measure.ts";

const PROGRAMS = {
  ours: 'const read = (path) => new (require("@parameter-source/properties").PropertiesParameterSource)(path);',
  "properties-file":
    'const read = (path) => require("properties-file").getProperties(require("node:fs").readFileSync(path, "utf8"));',
};

/** In a fresh process: the megabytes that the result keeps alive, and those of the whole process at its peak. */
function memoryOf(program: string, path: string, figure: "kept" | "peak"): number {
  const script = `${program}
    const used = () => (gc(), process.memoryUsage().heapUsed + process.memoryUsage().external);
    read("/dev/null");
    const before = used();
    globalThis.result = read(process.argv[1]);
    const figures = { kept: used() - before, peak: process.resourceUsage().maxRSS * 1024 };
    console.log(String(figures.${figure} / 2 ** 20));`;
  // Through a shell, since Linux starts a child's peak at its parent's size.
  return Number(execFileSync("sh", ["-c", '"$@"; exit $?', "sh", process.execPath, "--expose-gc", "-e", script, path]));
}

export async function* files(): AsyncGenerator<Row> {
  const folder = scratchFolder();
  for (const count of [10_000, 100_000]) {
    // One line in ten has a comment above it, and one in twenty an escape.
    const values = numbered(count, (index) => [
      `service.group${index % 97}.setting${index}`,
      `${index % 20 ? "value" : "café"} number ${index}`,
    ]);
    const lines = Object.entries(values).map(
      ([key, value], index) => `${index % 10 ? "" : "# A comment\n"}${key} = ${value.replace("é", "\\u00e9")}\n`,
    );
    const path = folder.write("large.properties", lines.join(""));
    const source = new PropertiesParameterSource(path);
    deepStrictEqual(Object.fromEntries([...source.keys()].map((key) => [key, source.getString(key)])), values);
    deepStrictEqual({ ...getProperties(readFileSync(path, "utf8")) }, values);
    const key = "service.group1.setting1";
    const contenders = {
      ours: () => new PropertiesParameterSource(path).getString(key),
      "properties-file": () => getProperties(readFileSync(path, "utf8"))[key],
    };
    const work = `.properties, ${count.toLocaleString("en")} keys`;
    yield {
      work,
      unit: "ms",
      medians: await time(contenders, {
        rounds: 31,
        calls: 100_000 / count,
        collects: true,
        expected: () => values[key],
      }),
      target: 0.7,
    };
    for (const figure of ["kept", "peak"] as const) {
      const samplers = Object.entries(PROGRAMS).map(([name, program]) => [name, () => memoryOf(program, path, figure)]);
      yield {
        work: `${work}, memory ${figure}`,
        unit: "MB",
        medians: await medians(Object.fromEntries(samplers), 5),
        target: 1,
      };
    }
  }
  folder.remove();
}
