import { readdirSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";
import { PUBLISHED } from "./support.ts";

const ENTRIES = PUBLISHED.flatMap(({ folder }) =>
  readdirSync(`${folder}/dist`)
    .filter((file) => file.endsWith(".d.mts"))
    .map((file) => `${folder}/dist/${file}`),
);
const program = ts.createProgram(ENTRIES, { module: ts.ModuleKind.NodeNext, types: [] });
const checker = program.getTypeChecker();

const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const exportsOf = (file) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).map(resolved);
const isOurs = (symbol) => symbol.declarations?.some((node) => !node.getSourceFile().fileName.includes("node_modules"));

/** The symbols that a declaration mentions. Those that it only extends are marked, since no type is written with them. */
function* mentionsIn(node) {
  const name = ts.isTypeReferenceNode(node) ? node.typeName : ts.isTypeQueryNode(node) ? node.exprName : undefined;
  if (name) yield { symbol: resolved(checker.getSymbolAtLocation(name)), isBase: false };
  if (ts.isExpressionWithTypeArguments(node)) {
    yield { symbol: resolved(checker.getSymbolAtLocation(node.expression)), isBase: true };
  }
  for (const child of node.getChildren()) yield* mentionsIn(child);
}

const isShared = (symbol) => exportsOf(symbol.declarations[0].getSourceFile().fileName).includes(symbol);

// TypeScript must name an interface or a class. An alias it writes out, unless that is recursive, or is exported by a
// file that several entries share: then it tries to import it from there.
test("each type in a public signature is exported, or can be written out", () => {
  const exported = new Set(ENTRIES.flatMap(exportsOf));
  const reached = new Set(exported);
  const nameless = new Set();
  for (const owner of reached) {
    for (const { symbol, isBase } of owner.declarations.flatMap((node) => [...mentionsIn(node)])) {
      if (!isOurs(symbol) || symbol.flags & ts.SymbolFlags.TypeParameter) continue;
      reached.add(symbol);
      const needsName =
        symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class) || symbol === owner || isShared(symbol);
      if (needsName && !isBase && !exported.has(symbol)) {
        nameless.add(`${symbol.name} in ${symbol.declarations[0].getSourceFile().fileName}`);
      }
    }
  }
  expect(reached.size).toBeGreaterThan(exported.size);
  expect([...nameless]).toEqual([]);
});
