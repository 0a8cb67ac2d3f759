import { describeAdapter } from "@parameter-source/conformance";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { afterAll, test } from "vitest";
import { JsonParameterSource } from "../src/index.ts";

const folder = scratchFolder();
afterAll(folder.remove);

let text = "";
const write = (tail = "") => folder.write("kit.json", text + tail);

function create(entries) {
  text = JSON.stringify(Object.fromEntries(entries));
  return new JsonParameterSource(write());
}

describeAdapter({
  name: "json",
  test,
  create,
  createWithObjects: create,
  breakStore() {
    write("\n]");
    return write;
  },
});
