import type { TreeBuilder } from "@parameter-source/core/tree";

/** A line like `level:warn`, up to its colon. To YAML it is text, as a URL is. */
export const UNSPACED = /^ *(?:- +)?[a-zA-Z_][\w.-]*(?=:(?!\/\/)\S)(?![^"'#]*:(?:\s|$))/;

/** Fails if the line at `offset` has a key with no space after its colon. */
export function refuseUnspacedKey(offset: number, text: string, tree: TreeBuilder, effect = ""): void {
  const start = text.lastIndexOf("\n", offset - 1) + 1;
  const key = UNSPACED.exec(text.slice(start, start + 1000).replace(/[\r\n].*/s, ""))?.[0];
  if (key)
    tree.fail(
      `${effect}a colon has no space after it`,
      start + key.length,
      "add one: a colon and a space follow each key",
    );
}

/** The parser reads such a line as text that goes on, and so may notice it only on the next one that says something. */
export function refuseUnspacedKeyNear(offset: number, text: string, tree: TreeBuilder): void {
  const lines = text.slice(0, offset).split("\n");
  const indentOf = (line = ""): number => line.search(/[^ -]|$/);
  const own = lines.length - 1;
  const before = lines.findLastIndex((line, index) => index < own && !/^\s*(#|$)/.test(line));
  const ownLine = text.slice(offset - (lines[own]?.length ?? 0), offset + 1000);
  // At another depth it is a value, like the item `- nginx:latest`.
  const isSibling = before >= 0 && indentOf(lines[before]) === indentOf(ownLine);
  if (isSibling) refuseUnspacedKey(lines.slice(0, before + 1).join("\n").length, text, tree);
  refuseUnspacedKey(offset, text, tree);
}
