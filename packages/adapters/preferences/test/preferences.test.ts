import { existsSync, mkdirSync, rmSync } from "node:fs";
import { inspect } from "node:util";
import { describeAdapter } from "@parameter-source/conformance";
import { t } from "@parameter-source/core";
import { savedForms, scratchFolder } from "@parameter-source/test-servers/files";
import { runScript } from "@parameter-source/test-servers/script";
import Conf from "conf";
import { afterAll, beforeEach, describe, expect, test, vi } from "vitest";
import { PreferencesParameterSource } from "../src/index.ts";

const folder = scratchFolder();
afterAll(folder.remove);

const write = (scope, content) => folder.write(`${scope}/notes-nodejs/config.json`, content);
const open = (scope) => new PreferencesParameterSource({ app: "notes", scope });

// Only Linux lets the environment move both places, and the tests must not touch the user's real settings.
describe.runIf(process.platform === "linux")("files", () => {
  beforeEach(() => {
    folder.remove();
    vi.stubEnv("XDG_CONFIG_HOME", `${folder.path}/user`);
    vi.stubEnv("XDG_CONFIG_DIRS", `${folder.path}/system`);
  });

  let written = "";
  function create(entries) {
    written = JSON.stringify(Object.fromEntries(entries));
    write("user", written);
    return open();
  }
  const breakStore = () => write("user", "{") && (() => write("user", written));
  describeAdapter({ name: "preferences", test, create, createWithObjects: create, breakStore });

  test("reads what conf wrote", () => {
    const conf = new Conf({ projectName: "notes", projectVersion: "1.0.0", migrations: { "1.0.0": () => {} } });
    conf.set({ "window.width": 800, recent: ["a,b"], keys: { save: "ctrl+s" } });
    const schema = { window: { width: t.integer() }, recent: t.list(t.path()), keys: t.record(t.string()) };
    expect(open().load(schema, { strict: true })).toEqual({
      window: { width: 800 },
      recent: ["a,b"],
      keys: { save: "ctrl+s" },
    });
    expect(open().locate("recent").file).toBe(conf.path);
  });

  test("asks the user's file, then the machine's, or the one that scope picks", () => {
    write("user", '{"a": {"both": "user", "none": null}}');
    const system = write("system", '{"a": {"both": "system", "none": "system"}}');
    expect(
      [open(), open("user"), open("system")].map((source) =>
        ["a.both", "a.none"].map((key) => source.getOptionalString(key)),
      ),
    ).toEqual([
      ["user", "system"],
      ["user", undefined],
      ["system", "system"],
    ]);
    expect(() => open().getInteger("a.none")).toThrow(`a.none in ${system}`);
  });

  test("reads no file as empty, and makes no folder", () => {
    expect(open().getOptionalString("a")).toBeUndefined();
    expect(existsSync(folder.path)).toBe(false);
  });

  test.each(savedForms('{\n"a": "l’été €"\n}\n'))("reads a file saved as %s", (_form, bytes) => {
    write("user", bytes);
    expect(open().getString("a")).toBe("l’été €");
  });

  test.each([
    ['{\n"pin": "hunter2",\n}', "config.json:3 is not valid JSON"],
    ['{"pin": hunter2}', "is not valid JSON"],
    ["", "is empty"],
    ["[]", "must hold a JSON object"],
    [`${'{"a":'.repeat(70)}1${"}".repeat(70)}`, "64 deep"],
  ])("refuses a corrupt file, without quoting it (%#)", (content, message) => {
    write("system", content);
    expect(open).toThrow(message);
    expect(open).not.toThrow("hunter2");
  });

  test.each([
    ['{\n"pin": hunter2\n}', 2, "column 8: expected a value: text in double quotes"],
    ['{\n"pin": "hunter2 at position 1",\n"b": x\n}', 3, "column 6: expected a value"],
    ['{\r\n"pin": "hunter2",\r\n}', 3, "a comma stands before the closing bracket"],
    ['{\r"pin": ["hunter2",\r]}', 3, "a comma stands before the closing bracket"],
    ['{\n"pin": "hunter2"\n"b": 1}', 3, "a comma or a closing bracket is missing"],
    ['{\n// hunter2\n"a": 1}', 2, "JSON has no comments"],
    ["{\n\"pin\": 'hunter2'}", 2, "straight double quotes"],
    ['{\npin: "hunter2"}', 2, "a name needs double quotes"],
    ['{"a": 1,\npin: "hunter2"}', 2, "a name needs double quotes"],
    ['{\n"pin" = "hunter2"}', 2, "a colon is missing"],
    ['{\n"pin": "C:\\hunter2"}', 2, "write each as \\\\"],
    ['{\n"pin": "hunter2\n}', 2, "a line end or a tab stands inside quotes"],
    ['{\n"pin": "hunter2"\n', 2, "it ends before a quote or a bracket is closed"],
    ['{"a": 1,,\n"pin": "hunter2"}', 1, "this comma follows no value"],
    ['{\n"pin": "a "hunter2""}', 2, "a quote inside text"],
    ['{\n"pin":\xa0"hunter2"}', 2, "an invisible character"],
    ['{\n"pin": 0640}', 2, "write a number like 7"],
    ['{}\n{"pin": "hunter2"}', 2, "more follows the last bracket"],
  ])("gives the line and the cause for %j", async (content, line, cause) => {
    const file = write("user", content);
    const error = await (async () => open())().catch(Object);
    expect(error).toMatchObject({ code: "SOURCE", origin: { file, line }, message: expect.stringContaining(cause) });
    expect(inspect(error)).not.toContain("hunter2");
  });

  test("offers no encoding option for damaged UTF-8", () => {
    write("user", Buffer.concat([Buffer.from('{"a": "été",\n"b": "'), Buffer.from([0xff]), Buffer.from('"}')]));
    expect(open).toThrow(/line 2 is not: save it as UTF-8$/);
  });

  test("warns of a file that looks garbled, and offers no encoding option", () => {
    write("user", Buffer.from('{"a": "\xcf\xf0\xe8\xe2\xe5\xf2"}', "latin1"));
    expect([...open().storeWarnings()]).toMatchObject([{ message: expect.stringMatching(/1252.*save it as UTF-8$/s) }]);
  });

  test("keeps every digit of a big number", () => {
    write("user", '{"id": 9007199254740993, "text": "1e999", "huge": 1e999}');
    expect([open().getLong("id"), open().getString("text")]).toEqual([9_007_199_254_740_993n, "1e999"]);
    for (const key of ["id", "huge"]) expect(() => open().getNumber(key)).toThrow(/round|too large/);
  });

  test("refuses an unreadable file", () => {
    const file = write("user", "");
    rmSync(file);
    mkdirSync(file);
    expect(open).toThrow("is a directory");
  });
});

test.each([
  ["linux", "/nowhere/.config/notes-nodejs/config.json /etc/xdg/notes-nodejs/config.json"],
  ["darwin", "/nowhere/Library/Preferences/notes-nodejs/config.json /Library/Preferences/notes-nodejs/config.json"],
  ["win32", "/Roaming/notes-nodejs/Config/config.json /ProgramData/notes-nodejs/Config/config.json"],
])("looks in the usual places on %s", async (platform, paths) => {
  const script = `
    const { PreferencesParameterSource } = await import("./dist/index.mjs");
    Object.defineProperty(process, "platform", { value: "${platform}" });
    console.log(...["user", "system"].map((scope) => new PreferencesParameterSource({ app: "notes", scope }).locate("a").file));`;
  const env = {
    HOME: "/nowhere",
    XDG_CONFIG_HOME: "",
    XDG_CONFIG_DIRS: "",
    APPDATA: "/Roaming",
    ProgramData: "/ProgramData",
  };
  expect((await runScript(script, env)).stdout.trim()).toBe(paths);
});

test("refuses a path for a name, and an unknown scope", () => {
  expect(() => new PreferencesParameterSource({ app: "../notes" })).toThrow("not a path");
  expect(() => new PreferencesParameterSource("notes")).toThrow('new PreferencesParameterSource({ app: "notes" })');
  expect(() => open("machine")).toThrow('"user" or "system"');
});
