import type { UserConfig } from "tsdown";
import { library } from "../tooling/src/library.ts";

/** An AWS adapter's build. Its CommonJS file loads the SDK with `require`, since Jest refuses `import()` there. */
export default library().map(
  (config): UserConfig => ({ ...config, outputOptions: { ...config.outputOptions, dynamicImportInCjs: false } }),
);
