import { renameSync, symlinkSync } from "node:fs";
import { t, watch } from "@parameter-source/core";
import { TypeParser } from "@parameter-source/core/type-parser";
import { PropertiesParameterSource } from "@parameter-source/properties";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { expect, onTestFinished, test, vi } from "vitest";

test("watch sees an edit, a rename and a swapped symlink, and survives a broken edit", async () => {
  const { path, write, remove } = scratchFolder();
  onTestFinished(remove);
  // The layout of a Kubernetes ConfigMap volume.
  write("v1/app.properties", "port=1");
  symlinkSync("v1", `${path}/..data`);
  symlinkSync("..data/app.properties", `${path}/app.properties`);
  const onError = vi.fn();
  const watcher = watch(
    new PropertiesParameterSource(`${path}/app.properties`),
    { port: t.port() },
    { every: "10ms", onError },
  );
  onTestFinished(watcher.stop);
  const becomes = (port) => expect.poll(() => watcher.current, { timeout: 20_000 }).toEqual({ port });

  write("v1/app.properties", "port=2");
  await becomes(2);
  renameSync(write("next", "port=3"), `${path}/v1/app.properties`);
  await becomes(3);
  for (const broken of ["port=eighty", "port=\\u", ""]) {
    write("v1/app.properties", broken);
    onError.mockClear();
    await vi.waitFor(() => expect(onError).toHaveBeenCalled(), 20_000);
    expect(watcher.current).toEqual({ port: 3 });
  }
  write("v2/app.properties", "port=4");
  symlinkSync("v2", `${path}/..next`);
  renameSync(`${path}/..next`, `${path}/..data`);
  await becomes(4);
});

enum SomeEnum {
  THIS = "THIS",
  OR = "OR",
  THAT = "THAT",
}

test.each([
  ["as text", { m1: ["List<Integer>", "File"], m2: ["SomeEnum", "Class<?>"] }],
  ["as the constructors of decorator metadata", { m1: [Array, String], m2: [String, Function] }],
])("TypeParser calls methods with arguments from a file, with types given %s", (_how, signatures) => {
  const file = PropertiesParameterSource.fromString(
    "m1.arg0 = 1,2,3,4\nm1.arg1 = C:\\\\temp\nm2.arg0 = THAT\nm2.arg1 = java.lang.Long",
  );
  const parser = TypeParser.newBuilder().registerClass("SomeEnum", SomeEnum).build();
  const target = {
    m1: (list, path) => `m1([${list.join(", ")}], ${path})`,
    m2: (member, type) => `m2(${member}, class ${type.name})`,
  };
  const results = Object.entries(signatures).map(([method, types]) =>
    target[method](...types.map((type, index) => parser.parseType(file.getString(`${method}.arg${index}`), type))),
  );
  expect(results).toEqual(["m1([1, 2, 3, 4], C:\\temp)", "m2(THAT, class BigInt)"]);
});
