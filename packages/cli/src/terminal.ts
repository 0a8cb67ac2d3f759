const STYLES = { bold: 1, dim: 2, red: 31, green: 32 };

export type Style = keyof typeof STYLES;

function asEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Escapes whatever a terminal would obey and not show. Line feeds stay. Applied to JSON, it gives equal JSON. */
export function inert(text: string): string {
  return text.replace(/(?!\n)[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, asEscape);
}

/** Prints lines. `styleOf` colours them, but only on a terminal and never with NO_COLOR. */
export function print(
  stream: NodeJS.WriteStream,
  text: string,
  styleOf?: (line: string, index: number) => Style | undefined,
): void {
  const hasColour = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  const lines = inert(text)
    .split("\n")
    .map((line, index) => {
      const style = hasColour && styleOf?.(line, index);
      return style ? `\x1b[${STYLES[style]}m${line}\x1b[0m` : line;
    });
  stream.write(`${lines.join("\n")}\n`);
}

export function printJson(data: unknown): void {
  print(process.stdout, JSON.stringify(data, undefined, 2));
}
