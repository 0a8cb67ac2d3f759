import { execFileSync, spawnSync } from "node:child_process";
import { SourceError, setLogger } from "@parameter-source/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { PropertiesParameterSource } from "../src/index.ts";

const hasJava = spawnSync("javac", ["-version"]).status === 0;
if (!hasJava) process.stderr.write("TESTS SKIPPED: the comparison with Java. Put a JDK, 11 or later, on PATH.\n");

// Random backslashes are rightly taken for mistakes.
setLogger({ debug() {}, warn() {} });

function parsed(text) {
  try {
    const source = PropertiesParameterSource.fromString(text);
    return Object.fromEntries([...source.keys()].map((key) => [key, source.getString(key)]));
  } catch (error) {
    if (error instanceof SourceError) return null;
    throw error;
  }
}

test.runIf(hasJava)("agrees with Java on 30,000 random files", { timeout: 120_000 }, () => {
  const unit = fc.constantFrom(
    ..."ab=: \t\f#!\\\\\\\n\n\rtnué🎉\u00a0\u2028\v",
    "\r\n",
    "\\\n",
    "\\u00e9",
    "\\u003D",
    "00",
  );
  const files = fc.sample(fc.string({ unit, maxLength: 30, size: "max" }), { seed: 5, numRuns: 30_000 });
  const input = files.map((file) => `${Buffer.from(file).toString("base64")}\n`).join("");
  const answers = execFileSync("java", ["test/Oracle.java"], { input, encoding: "utf8", maxBuffer: 2 ** 26 })
    .trim()
    .split("\n");
  for (const [index, file] of files.entries()) {
    // Pairs and not an object: Node 24's JSON.parse can take one escaped key for another that it saw before.
    const pairs = JSON.parse(answers[index]);
    expect(parsed(file), JSON.stringify(file)).toEqual(pairs && Object.fromEntries(pairs));
  }
});
