import { cpus } from "node:os";
import { envFirst, envRepeated } from "./environment.ts";
import { layered } from "./layered.ts";
import { OPTIONS, WORDS } from "./options.ts";
import { propertiesFirst, propertiesRepeated } from "./properties.ts";
import { mariadb, postgres, ssm } from "./remote.ts";
import { absentRecords, entries, items, keys, layers, unreadKeys } from "./scaling.ts";
import { size } from "./size.ts";
import { markdown, type Table } from "./table.ts";

const SUITES: Readonly<Record<string, () => Promise<Table>>> = {
  "layered-yaml": () => layered("yaml"),
  "layered-json": () => layered("json"),
  "env-first": envFirst,
  "properties-first": propertiesFirst,
  postgres,
  mariadb,
  ssm,
  "env-repeated": envRepeated,
  "properties-repeated": propertiesRepeated,
  "scaling-keys": keys,
  "scaling-entries": entries,
  "scaling-items": items,
  "scaling-absent": absentRecords,
  "scaling-unread": unreadKeys,
  "scaling-layers": layers,
  size,
};

/** A word names one suite, or all that start with it. */
const isNamed = (suite: string, word: string): boolean => `${suite}-`.startsWith(`${word}-`);

const names = Object.keys(SUITES);
const unknown = WORDS.find((word) => !names.some((name) => isNamed(name, word)));
if (unknown !== undefined) {
  console.error(`there is no suite ${unknown}, only ${names.join(", ")}`);
  process.exit(2);
}

const machine = `Node ${process.versions.node} on ${process.platform}, ${cpus().length} cores of ${cpus()[0]?.model}`;
console.log(`${machine}${OPTIONS.cpu ? ", in CPU time" : ""}\n`);
for (const [name, suite] of Object.entries(SUITES)) {
  if (WORDS.length === 0 || WORDS.some((word) => isNamed(name, word))) console.log(markdown(await suite()));
}
