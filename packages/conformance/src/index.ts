export { describeAdapter } from "./describe-adapter.ts";
export type { AdapterHarness, ServerHarness } from "./harness.ts";
