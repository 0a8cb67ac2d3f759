import { cpus } from "node:os";
import { environment } from "./environment.ts";
import { files } from "./files.ts";
import type { Row } from "./measure.ts";
import { databases, ssm } from "./remote.ts";
import { scaling } from "./scaling.ts";
import { size } from "./size.ts";

const SUITES = { environment, files, databases, ssm, scaling, size };

function markdown({ work, unit, medians, target }: Row): string {
  const figure = (value: number): string => `${Number(value.toPrecision(3))} ${unit}`.trim();
  const { ours = Number.NaN, ...others } = medians;
  const ratio = ours / Math.min(...Object.values(others));
  const peers = Object.entries(others).map(([name, value]) => `${name} ${figure(value)}`);
  const verdict = target === undefined ? "" : `${target}${ratio <= target ? "" : ", missed"}`;
  return `| ${[work, figure(ours), peers.join(", "), ratio.toFixed(2), verdict].join(" | ")} |`;
}

const asked = process.argv.slice(2);
if (asked.some((name) => !Object.hasOwn(SUITES, name))) {
  throw new Error(`the suites are ${Object.keys(SUITES).join(", ")}`);
}
console.log(`Node ${process.versions.node} on ${process.platform}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
console.log("| Work | Ours | Against | Ratio | Target |\n| --- | --- | --- | --- | --- |");
for (const [name, suite] of Object.entries(SUITES)) {
  if (asked.length === 0 || asked.includes(name)) for await (const row of suite()) console.log(markdown(row));
}
