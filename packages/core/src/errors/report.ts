import { printable, shorten } from "../support/printable.ts";

interface Problem {
  readonly key?: string | undefined;
  readonly message: string;
}

const MAX_KEY_COLUMN = 40;
const MAX_ROWS = 50;

function keyLabel(key: string | undefined): string {
  return key === undefined ? "" : printable(shorten(key, 200)) || '""';
}

/** A message about one key: what is wrong with it, then advice on lines of its own. */
export function compose(key: string | undefined, problem: string, ...advice: (string | undefined)[]): string {
  const joint = key === undefined ? "" : /^(is|could) /.test(problem) ? " " : ": ";
  const lines = [problem, ...advice].flatMap((line) => (line ? printable(line) : []));
  return keyLabel(key) + joint + lines.join("\n  ");
}

/** The lines that `compose` was given. */
export function linesOf({ key, message }: Problem): string[] {
  const label = keyLabel(key);
  return (message.startsWith(label) ? message.slice(label.length).replace(/^:? /, "") : message).split("\n  ");
}

/** Many messages as one table. */
export function report(problems: readonly Problem[]): string {
  const count = problems.length;
  const shown = problems.slice(0, MAX_ROWS);
  const lengths = shown.map(({ key }) => keyLabel(key).length);
  const width = Math.max(0, ...lengths.filter((length) => length <= MAX_KEY_COLUMN));
  const nextLine = `\n  ${" ".repeat(width)}  `;
  const rows = shown.map((problem) => {
    const label = keyLabel(problem.key);
    return `  ${label.padEnd(width)}${label.length > width ? nextLine : "  "}${linesOf(problem).join(nextLine)}`;
  });
  if (count > MAX_ROWS) rows.push(`  and ${count - MAX_ROWS} more`);
  return `${count} problem${count === 1 ? "" : "s"} in the configuration\n\n${rows.join("\n")}`;
}
