import { describeAdapter } from "@parameter-source/conformance";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { afterAll, test } from "vitest";
import { TomlParameterSource } from "../src/index.ts";

const folder = scratchFolder();
afterAll(folder.remove);

let text = "";
const write = (tail = "") => folder.write("kit.toml", text + tail);

function create(entries) {
  text = Array.from(entries, (entry) => entry.map((part) => JSON.stringify(part)).join(" = ")).join("\n");
  return new TomlParameterSource(write());
}

describeAdapter({
  name: "toml",
  test,
  create,
  createWithObjects: create,
  breakStore() {
    write("\n]");
    return write;
  },
});
