export { describeAdapter } from "./describe-adapter.ts";
export type { AdapterHarness } from "./harness.ts";
