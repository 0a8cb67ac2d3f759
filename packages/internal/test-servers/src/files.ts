import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** A temporary folder. */
export interface Scratch {
  readonly path: string;
  /** Writes a file, and gives its path. */
  write(name: string, content: string | Uint8Array): string;
  remove(): void;
}

export function scratchFolder(): Scratch {
  const path = realpathSync(mkdtempSync(join(tmpdir(), "parameter-source-")));
  return {
    path,
    write(name, content) {
      const file = join(path, name);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, content);
      return file;
    },
    remove: () => rmSync(path, { recursive: true, force: true }),
  };
}

/** The same text as different editors save it. It ends in a line feed, and is ASCII but for `é`, `€` and `’`. */
export function savedForms(text: string): [name: string, bytes: Buffer][] {
  const utf16 = (): Buffer => Buffer.from(`\ufeff${text}`, "utf16le");
  return [
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a BOM", Buffer.from(`\ufeff${text}`)],
    ["UTF-16 LE", utf16()],
    ["UTF-16 BE", utf16().swap16()],
    ["Windows-1252", Buffer.from(text.replaceAll("€", "\x80").replaceAll("’", "\x92"), "latin1")],
    ["CRLF", Buffer.from(text.replaceAll("\n", "\r\n"))],
    ["CR", Buffer.from(text.replaceAll("\n", "\r"))],
    ["no last newline", Buffer.from(text.slice(0, -1))],
  ];
}

/** Other projects' files in one folder of `TEST_CORPUS`, each with the result that is expected of it. */
export function corpus(kind: string): { name: string; path: string; expected: Record<string, string> }[] {
  const { TEST_CORPUS } = process.env;
  if (!TEST_CORPUS) {
    process.stderr.write(`TESTS SKIPPED: the ${kind} corpus. Set TEST_CORPUS, as CONTRIBUTING.md describes.\n`);
    return [];
  }
  const files = readdirSync(join(TEST_CORPUS, kind)).map((name) => ({ name, path: join(TEST_CORPUS, kind, name) }));
  return files
    .filter(({ path }) => existsSync(`${path}.expected.json`))
    .map((file) => ({ ...file, expected: JSON.parse(readFileSync(`${file.path}.expected.json`, "utf8")) }));
}
