import { resolve } from "node:path";
import { t } from "@parameter-source/core";
import ts from "typescript";
import { describe, expect, test } from "vitest";

// What an editor shows for the built declarations, asked of the language service that editors use.

const PROGRAM = `
  import { type Infer, t } from "@parameter-source/core";
  import { EnvParameterSource } from "@parameter-source/env";
  t./*member*/variant;
  t.variant(/*arguments*/"kind", { a: {} });
  /*t*/t;
  const storage = t.variant("driver", { disk: { root: t.path() }, s3: { bucket: t.string() } });
  const schema = { storage, spare: storage.optional(), mirrors: t.list(storage) };
  type /*Storage*/Storage = Infer<typeof storage>;
  type /*Config*/Config = Infer<typeof schema>;
  const source = new EnvParameterSource();
  const /*loaded*/loaded = source.load({ storage });
  const /*got*/got = source.get("storage", storage);
  const config = source.load(schema);
  config./*storage*/storage;
  config./*spare*/spare;
  config./*mirrors*/mirrors;
  const /*nested*/nested = source.load({ a: t.variant("kind", { b: { storage }, c: {} }) }).a;
  const /*level*/level = source.get("level", t.enum(["debug", "info"]).nullable());`;

const UNION =
  '{ readonly driver: "disk"; readonly root: string; } | { readonly driver: "s3"; readonly bucket: string; }';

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

  test.each([
    ["Storage", `type Storage = ${UNION}`],
    ["loaded", `const loaded: { readonly storage: ${UNION}; }`],
    ["got", `const got: ${UNION}`],
    ["storage", `(property) storage: ${UNION}`],
    ["spare", `(property) spare: ${UNION} | undefined`],
    ["mirrors", `(property) mirrors: readonly (${UNION})[]`],
    [
      "Config",
      expect.stringContaining(`type Config = { readonly storage: ${UNION}; readonly spare: { readonly driver`),
    ],
    ["nested", `const nested: { readonly kind: "b"; readonly storage: ${UNION}; } | { readonly kind: "c"; }`],
  ])("a variant hovers as a plain union: %s", (mark, expected) => {
    expect(text(hover(mark).displayParts)).toEqual(expected);
  });

  test("an enum hovers as a plain union too", () => {
    expect(text(hover("level").displayParts)).toBe('const level: "debug" | "info" | null');
  });
});
