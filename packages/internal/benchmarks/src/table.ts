import type { Times } from "./measure.ts";

/** Rows of cells. The first row has the headings. */
export type Table = readonly (readonly string[])[];

export function duration(millis: number): string {
  const [value, unit] = millis < 0.1 ? [millis * 1000, "µs"] : [millis, "ms"];
  return `${value < 100 ? value.toPrecision(3) : Math.round(value)} ${unit}`;
}

/** A row for each program. Beside each column of times stands ours as a multiple of that program's. */
export function comparison(work: string, columns: Readonly<Record<string, Times>>): Table {
  const all = Object.values(columns);
  const rows = Object.keys(all[0] ?? {}).map((name) => [
    name,
    ...all.flatMap(({ ours = Number.NaN, [name]: time = Number.NaN }) => [
      duration(time),
      name === "ours" ? "" : (ours / time).toFixed(2),
    ]),
  ]);
  return [[work, ...Object.keys(columns).flatMap((heading) => [heading, "Ratio"])], ...rows];
}

export function markdown([headings = [], ...rows]: Table): string {
  const widths = headings.map((heading, at) => Math.max(heading.length, ...rows.map((row) => row[at]?.length ?? 0)));
  return [headings, widths.map((width) => "-".repeat(width)), ...rows]
    .map((row) => `| ${widths.map((width, at) => (row[at] ?? "").padEnd(width)).join(" | ")} |\n`)
    .join("");
}
