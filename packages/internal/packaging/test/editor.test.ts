import { resolve } from "node:path";
import { t } from "@parameter-source/core";
import ts from "typescript";
import { describe, expect, test } from "vitest";

// What an editor shows for the built declarations, asked of the language service that editors use.

const PROGRAM = `
  import { t } from "@parameter-source/core";
  t./*member*/variant;
  t.variant(/*arguments*/"kind", { a: {} });
  /*t*/t;`;

describe.each(["mts", "cts"])("in a .%s file", (extension) => {
  const file = resolve(`program.${extension}`).replaceAll("\\", "/");
  const read = (name) => (name === file ? PROGRAM : ts.sys.readFile(name));
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => ({
      strict: true,
      module: ts.ModuleKind.NodeNext,
      lib: ["lib.es2022.d.ts"],
      types: [],
    }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ""),
  });
  const at = (mark) => PROGRAM.indexOf(`/*${mark}*/`) + `/*${mark}*/`.length;
  const text = (parts) => ts.displayPartsToString(parts).replace(/\s+/g, " ");
  const hover = (mark) => service.getQuickInfoAtPosition(file, at(mark));
  const completion = (name) => service.getCompletionEntryDetails(file, at("member"), name);

  test("the program compiles", () => {
    expect(service.getSemanticDiagnostics(file).map(({ messageText }) => messageText)).toEqual([]);
  });

  test("completion offers the members of t, each with documentation", () => {
    const names = service.getCompletionsAtPosition(file, at("member")).entries.map(({ name }) => name);
    expect(names.toSorted()).toEqual(Object.keys(t).toSorted());
    expect(names.filter((name) => text(completion(name).documentation) === "")).toEqual([]);
  });

  test("completion, hover and the help for arguments show one text, with its example", () => {
    const [signature] = service.getSignatureHelpItems(file, at("arguments")).items;
    for (const { documentation, tags } of [completion("variant"), hover("member"), signature]) {
      expect(text(documentation)).toBe(text(signature.documentation));
      expect(tags.map((tag) => `${tag.name} ${text(tag.text)}`)).toEqual([
        expect.stringMatching(/^example .*t\.variant\(/),
      ]);
    }
  });

  test("t has documentation of its own", () => {
    expect(text(hover("t").documentation)).toMatch(/^The types that/);
  });
});
