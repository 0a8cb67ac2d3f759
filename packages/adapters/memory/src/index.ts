export { InMemoryParameterSource } from "./in-memory.ts";
export { StubParameterSource } from "./stub.ts";
