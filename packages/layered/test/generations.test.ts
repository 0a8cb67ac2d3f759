import { existsSync, lstatSync, readdirSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { t } from "@parameter-source/core";
import { YamlParameterSource } from "@parameter-source/yaml";
import { expect, test } from "vitest";
import { folder, load, open } from "./support.ts";

let count = 0;

/** Updates the volume `config` in the steps that Kubernetes takes. It can stop short of linking the files. */
function mount(files, { links = true } = {}) {
  const generation = `..${++count}`;
  for (const [name, text] of Object.entries(files)) folder.write(`config/${generation}/${name}`, text);
  symlinkSync(generation, "config/..data_tmp");
  renameSync("config/..data_tmp", "config/..data");
  if (!links) return;
  for (const name of readdirSync("config")) {
    if (name !== generation && name !== "..data") rmSync(`config/${name}`, { recursive: true });
  }
  for (const name of readdirSync("config/..data")) symlinkSync(`..data/${name}`, `config/${name}`);
}

const generation = (number) => ({ "local.yaml": `a: ${number}`, "default.yaml": `b: ${number}` });
const schema = { a: t.integer().optional(), b: t.integer() };

/** YAML that calls `afterRead` each time that it has read a file. */
const formatsWith = (afterRead) => [
  class extends YamlParameterSource {
    constructor(path, options) {
      super(path, options);
      afterRead();
    }

    override refresh() {
      super.refresh();
      afterRead();
    }
  },
];

test.each([1, 2, 3, 4, 5, 6])(
  "a swap after read number %i, at the start or in a refresh, mixes no generations",
  (at) => {
    mount(generation(1));
    let reads = 0;
    const source = open({}, {}, { formats: formatsWith(() => ++reads === at && mount(generation(2))) });
    for (let round = 0; round < 4; round++) {
      const expected = reads >= at ? 2 : 1;
      expect(load(source, schema)).toEqual({ a: expected, b: expected });
      source.refresh();
    }
    expect(reads).toBeGreaterThan(at);
  },
);

test("a file that goes with the swap is no failure", () => {
  mount(generation(1));
  const formats = formatsWith(() => existsSync("config/default.yaml") && mount({ "local.yaml": "b: 2" }));
  expect(load(open({}, {}, { formats }), schema)).toEqual({ b: 2 });
});

test("the generation counts, while the links are still those of the last", () => {
  mount({ "local.yaml": "a: 1" });
  mount({ "default.yaml": "b: 2" }, { links: false });
  expect(lstatSync("config/local.yaml").isSymbolicLink()).toBe(true);
  expect(load(open({}), schema)).toEqual({ b: 2 });
});

test("dir may be a folder within the volume, with a .env file beside it", () => {
  const files = (number) => ({ ".env": `SHOP_A=${number}`, "app/default.yaml": `b: ${number}`, "app/local.yaml": "" });
  mount(files(1));
  let reads = 0;
  const formats = formatsWith(() => ++reads === 1 && mount(files(2)));
  expect(load(open({}, {}, { dir: "config/app", formats }), schema)).toEqual({ a: 2, b: 2 });
});

test("errors name a file by its usual path", () => {
  mount({ "default.yaml": "b: x" });
  expect(() => load(open({}), schema)).toThrow("(config/default.yaml:1)");
});

test("a volume that never rests is an error", () => {
  mount(generation(1));
  const formats = formatsWith(() => mount(generation(2)));
  expect(() => open({}, {}, { formats })).toThrow("config changed each time that it was read");
});
