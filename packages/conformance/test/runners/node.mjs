import { test } from "node:test";
import { describeAdapter } from "../../dist/index.mjs";
import { create } from "./map-source.cjs";

describeAdapter({ name: "map", test, create });
