import { spawn } from "node:child_process";
import { once } from "node:events";
import { onTestFinished } from "vitest";

/**
 * Starts Node for the length of a test. Its only variables are the given ones and PATH, since the programs under test
 * read theirs.
 */
export function startNode(variables, cwd, ...args) {
  const child = spawn(process.execPath, args, { cwd, env: { PATH: process.env.PATH, NO_COLOR: "1", ...variables } });
  let printed = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => {
      printed += text;
      child.emit("printed");
    });
  }
  const ended = once(child, "close").then(([code, signal]) => ({ status: code ?? signal, printed }));
  onTestFinished(async () => {
    child.kill();
    await ended;
  });

  return {
    ended,
    signal: (name) => child.kill(name),
    /** Waits until the output matches, and gives the match. Throws if the program ends first. */
    async prints(pattern) {
      let hasEnded = false;
      while (!pattern.test(printed)) {
        if (hasEnded) throw new Error(`the program ended without printing ${pattern}:\n${printed}`);
        hasEnded = await Promise.race([once(child, "printed").then(() => false), ended.then(() => true)]);
      }
      return pattern.exec(printed);
    },
  };
}
