import { describeAdapter } from "@parameter-source/conformance";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { afterAll, test } from "vitest";
import { YamlParameterSource } from "../src/index.ts";

const folder = scratchFolder();
afterAll(folder.remove);

let text = "";
const write = (tail = "") => folder.write("kit.yaml", text + tail);

function create(entries) {
  text = Array.from(entries, (entry) => entry.map((part) => JSON.stringify(part)).join(": ")).join("\n");
  return new YamlParameterSource(write());
}

describeAdapter({
  name: "yaml",
  test,
  create,
  createWithObjects: create,
  breakStore() {
    write("\n]");
    return write;
  },
});
