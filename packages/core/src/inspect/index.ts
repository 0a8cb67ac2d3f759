export { inspect, type Outline, type PlainDefault, type TypeOptions } from "./outline.ts";
export { readStored, type Stored } from "./stored.ts";
