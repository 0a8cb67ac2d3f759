import { library } from "../internal/tooling/src/library.ts";

export default library({
  entries: {
    index: "src/index.ts",
    file: "src/file/index.ts",
    inspect: "src/inspect/index.ts",
    keys: "src/keys/index.ts",
    remote: "src/remote/index.ts",
    tree: "src/tree/index.ts",
    "type-parser": "src/type-parser/index.ts",
  },
  // The subpaths take the public classes from the main entry, and do not bundle their own.
  redirect: (specifier, extension) => (specifier === "../index.ts" ? `./index.${extension}` : undefined),
});
