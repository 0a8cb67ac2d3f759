import { defaultText } from "../defaults.ts";
import type { Reference } from "./reference.ts";
import { needOf, remarksOn, typeOf } from "./words.ts";

function cell(text = ""): string {
  return text.replace(/[\\`*[\]<>|&~]|(?<![a-z\d])_|_(?![a-z\d])/gi, "\\$&").replace(/\r?\n/g, "<br>");
}

export function markdown(reference: Reference): string {
  const inBoth = (key: string): string =>
    [reference.keyIn(key), ...reference.variablesOf(key).slice(0, 1)].join(" or ");
  const rows = reference.listed.map((row) => {
    const { outline } = row;
    const { key, details, options } = outline;
    const written = row.groupDefault ?? defaultText(outline);
    return [
      reference.keyIn(key),
      key && (details || options.format) ? reference.variablesOf(key).join(", ") : "",
      typeOf(outline),
      needOf(row),
      written === "" ? '""' : written,
      remarksOn(outline, inBoth).join("\n"),
    ].map(cell);
  });
  const head = ["Key", "Variable", "Type", "Need", "Default", "Description"];
  return [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
}
