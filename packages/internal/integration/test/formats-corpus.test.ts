import { readFileSync } from "node:fs";
import { corpus, savedForms, scratchFolder } from "@parameter-source/test-servers/files";
import { afterAll, describe, expect, test } from "vitest";
import { FORMATS } from "./formats.ts";

const folder = scratchFolder();
afterAll(folder.remove);

const keyOf = (path) => path.map((name) => `[${name}]`).join("");
const everything = (source) =>
  Array.from(source.keys(), (key) => [key, source.getOptionalObject(key), source.locate(key).line]);

/** What Windows-1252 cannot hold is left out of every form. */
const western = (text) => text.replace(/[^\0-\x7f\xa0-\xff€’]/g, "").replaceAll("\r\n", "\n");

const SAMPLES = {
  yaml: "price: 5 €\n# note\nlong: >-\n  l’été\n  again\nlast: x\n",
  json: '{ "price": "5 €",\n// note\n"long": "l’été \\\nagain"\n,\n"last": "x" }\n',
  toml: 'price = "5 €"\n# note\nlong = """\nl’été \\\n  again"""\nlast = "x"\n',
};

describe.each(Object.entries(FORMATS))("%s", (kind, Source) => {
  // TOML allows no lone CR.
  const formsOf = (text) => savedForms(text).filter(([form]) => kind !== "toml" || form !== "CR");

  test.each(formsOf(SAMPLES[kind]))("reads a file saved as %s", (_form, bytes) => {
    expect(everything(new Source(folder.write("saved", bytes)))).toEqual([
      ["price", "5 €", 1],
      ["long", "l’été again", 3],
      ["last", "x", 6],
    ]);
  });

  for (const { name, path, expected } of corpus(kind)) {
    const text = readFileSync(path, "utf8");
    const lines = text.split(/\r?\n/);

    test.for(expected.documents.map((_, index) => index))(`reads every scalar of ${name}, document %i`, (document) => {
      const source = new Source(path, { document });
      const scalars = expected.documents[document];
      // The expected results have TOML's integers in decimal, and an empty document as a null.
      const textAt = (key) => {
        const isInteger = kind === "toml" && /^0[box]/.test(source.getOptionalString(key));
        return isInteger ? String(source.getObject(key)) : (source.getOptionalString(key) ?? null);
      };
      expect(scalars.map(([path]) => [path, path.length > 0 ? textAt(keyOf(path)) : null])).toEqual(scalars);

      const listed = new Set(source.keys());
      const unseen = new Set(listed);
      for (const key of listed) expect(source.locate(key).spelling).toBe(key);
      for (const [path, written] of scalars) {
        const { spelling, line } = source.locate(keyOf(path));
        if (written === null && line === undefined) continue;
        expect(listed).toContain(spelling);
        unseen.delete(spelling);
        expect(textAt(spelling)).toBe(written);
        if (written === null) continue;
        // The line has the member's name or the item's first word, unless an alias led to an anchor.
        const [word = ""] =
          /\w+/.exec(typeof path.at(-1) === "string" ? path.at(-1) : source.getString(spelling)) ?? [];
        expect(lines[line - 1], spelling).toMatch(new RegExp(`${word}|&\\w|- [|>]`));
      }
      expect([...unseen].filter((key) => Object.keys(source.getObject(key)).length > 0)).toEqual([]);
    });

    test(`reads ${name} alike in every encoding and with every line end`, () => {
      const read = (bytes) => everything(new Source(folder.write(name, bytes), { document: () => true }));
      const [[, first], ...others] = formsOf(western(`${text.trimEnd()}\n`));
      for (const [form, bytes] of others) expect(read(bytes), form).toEqual(read(first));
    });
  }
});
