import { SourceError } from "../index.ts";

/**
 * One of Node's modules, fetched on use: importing it would cost milliseconds even where no file is read, and would
 * keep an adapter out of edge code. There, Next also warns of a bare `process`.
 */
export const builtIn: typeof process.getBuiltinModule = (id: string) => {
  if (!globalThis.process?.getBuiltinModule) throw new SourceError("files cannot be read in this runtime");
  return globalThis.process.getBuiltinModule(id) as never;
};
