const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };

export type Style = keyof typeof STYLES;

function asEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Escapes whatever a terminal would obey and not show. Line feeds and tabs stay. Applied to JSON, it gives equal JSON. */
export function inert(text: string): string {
  return text.replace(/(?![\n\t])[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, asEscape);
}

/** Breaks a line at blanks, and goes on beneath the start of its last column. */
function wrapped(line: string, width: number): string {
  const indent = " ".repeat(
    Math.min(/^.* {2}(?=\S)/.exec(line.slice(0, width))?.[0].length ?? 2, Math.floor(width * 0.6)),
  );
  const lines: string[] = [];
  let rest = line;
  while (rest.length > width && rest.lastIndexOf(" ", width) > indent.length) {
    const cut = rest.lastIndexOf(" ", width);
    lines.push(rest.slice(0, cut).trimEnd());
    rest = indent + rest.slice(cut + 1);
  }
  return [...lines, rest].join("\n");
}

/** Prints text that is meant for people. On a terminal it is wrapped, and coloured unless NO_COLOR is set. */
export function show(
  stream: NodeJS.WriteStream,
  text: string,
  styleOf?: (line: string, index: number) => Style | undefined,
): void {
  const hasColour = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  const lines = inert(text)
    .split("\n")
    .map((line, index) => {
      const style = hasColour && styleOf?.(line, index);
      const fitted = stream.isTTY && stream.columns ? wrapped(line, stream.columns) : line;
      return style ? `\x1b[${STYLES[style]}m${fitted}\x1b[0m` : fitted;
    });
  stream.write(`${lines.join("\n")}\n`);
}

/** Prints a document, whose lines must stay as they are. */
export function printDocument(text: string): void {
  process.stdout.write(`${inert(text)}\n`);
}

export function printJson(data: unknown): void {
  printDocument(JSON.stringify(data, undefined, 2));
}
