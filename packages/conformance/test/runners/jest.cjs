const { describeAdapter } = require("../../dist/index.cjs");
const { create } = require("./map-source.cjs");

describeAdapter({ name: "map", test, create });
