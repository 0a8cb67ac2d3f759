import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "large-schema-"));
afterAll(() => rmSync(folder, { recursive: true }));

const FIELDS = [
  "t.port().default(80)",
  "t.duration().optional()",
  "t.list({ url: t.url().secret(), tags: t.record(t.string()) })",
  't.union([t.literal("auto"), t.integer()])',
  't.variant("kind", { a: { size: t.byteSize() }, b: {} })',
];

function compile(change) {
  const group = (index) => Array.from({ length: 25 }, (_, field) => `k${index}x${field}: ${FIELDS[field % 5]}`);
  const groups = Array.from({ length: 20 }, (_, index) => `g${index}: { ${group(index).join(",\n")} }`);
  const program = `import { type ParameterSource, t } from ${JSON.stringify(resolve("dist/index.mjs"))};
    declare const source: ParameterSource;
    const config = source.load({ ${groups.join(",\n")} });
    export const port: number = config.g19.k19x0;
    export const url: URL | undefined = config.g7.k7x2[0]?.url.reveal();`;
  writeFileSync(`${folder}/main.mts`, change(program));
  const options = "--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --extendedDiagnostics".split(" ");
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const { stdout } = spawnSync(process.execPath, [tsc, ...options, `${folder}/main.mts`], { encoding: "utf8" });
  const [errors, statistics] = stdout.split(/^Files: /m);
  return { errors, instantiations: Number(/Instantiations: +(\d+)/.exec(statistics)[1]) };
}

// The compiler's count of its work stands for its time, which a test cannot pin. It gives up at 5,000,000.
test("a schema of 500 keys is little work for the compiler", () => {
  const { errors, instantiations } = compile(String);
  expect(errors).toBe("");
  expect(instantiations).toBeLessThan(300_000);
});

test.each([
  ["k7x0: t.port().default(80)", "k7x0: t.port"],
  ["k7x0: t.port().default(80)", "k7x0: t.port().default(true)"],
  ["config.g19.k19x0", "config.g19.k19x99"],
])("and a mistake in it gives a short error: %s as %s", (right, wrong) => {
  const { errors } = compile((program) => program.replace(right, wrong));
  expect(errors).toMatch(/error TS/);
  expect(errors.length).toBeLessThan(1200);
});
