import { indented } from "./code.ts";
import { SOURCE_NAMES } from "./scenarios.ts";

/** The first aspect that differs, for each call. */
export function differences(expected, actual) {
  return expected.flatMap(({ call, aspects }, index) => {
    const others = actual[index]?.aspects;
    if (!others) return [];
    const aspect = Object.keys(aspects).find((name) => JSON.stringify(aspects[name]) !== JSON.stringify(others[name]));
    return aspect ? { call, aspect, expected: aspects[aspect], actual: others[aspect] ?? others } : [];
  });
}

/** The text less one field, entry or line of a file, which starts on that line. */
function without(text, start) {
  const lines = text.split("\n");
  const depthOf = (line) => line.search(/\S/);
  const end = lines.findIndex(
    (line, index) => index >= start && depthOf(line) === depthOf(lines[start]) && line.endsWith(","),
  );
  return end < 0 || /^\s*[\]}]/.test(lines[start]) ? undefined : lines.toSpliced(start, end - start + 1).join("\n");
}

/** Takes out of a scenario all that the difference does not need. `compare` gives the differences of a scenario. */
export async function shrink(scenario, difference, compare) {
  let smallest = { scenario: { ...scenario, calls: [difference.call] }, difference };
  const textsOf = ({ schema, sources }) => [schema, ...sources];
  for (let part = 0; part <= scenario.sources.length; part++) {
    for (let line = 1; line < textsOf(smallest.scenario)[part].split("\n").length; line++) {
      const texts = textsOf(smallest.scenario);
      const less = without(texts[part], line);
      if (less === undefined) continue;
      const [schema, ...sources] = texts.with(part, less);
      const smaller = { ...smallest.scenario, schema, sources };
      const [still] = await compare(smaller);
      if (still?.aspect !== difference.aspect) continue;
      smallest = { scenario: smaller, difference: still };
      line--;
    }
  }
  return smallest;
}

/** The lines from just before the first that differs to just after the last. */
function excerpts(...values) {
  const [left, right] = values.map((value) =>
    JSON.stringify(value, null, 1)
      .replace(/^( *)"\.([^"]*)":/gm, "$1$2:")
      .split("\n"),
  );
  const start = Math.max(0, left.findIndex((line, index) => line !== right[index]) - 4);
  const sameAtEnd = Math.max(0, left.findIndex((_, index) => left.at(-1 - index) !== right.at(-1 - index)) - 2);
  return [left, right].map((lines) =>
    indented(lines.slice(start, Math.min(Math.max(lines.length - sameAtEnd, start + 6), start + 24)).join("\n")),
  );
}

export function report({
  scenario: { seed, schema, sources, chain, isLogged },
  difference: { call, aspect, expected, actual },
}) {
  const [before, after] = excerpts(expected, actual);
  return [
    `Seed ${seed} differs in its ${aspect}. Run it alone with TEST_SEEDS=${seed}-${seed}. Cut down, it is:`,
    `const schema = ${schema};`,
    ...sources.map((text, index) => `const ${SOURCE_NAMES[index]} = ${text};`),
    `const source = ${chain};`,
    `${call};${isLogged ? " // with a logger" : ""}`,
    `The baseline:\n${before}`,
    `This checkout:\n${after}`,
  ].join("\n");
}

/** How many seeds differ in each aspect of each kind of call, with the first few. */
export function tally(mismatches) {
  const seeds = {};
  for (const { scenario, difference } of mismatches) {
    const name = `${/^[\w.]+/.exec(difference.call)}: ${difference.aspect}`;
    seeds[name] = (seeds[name] ?? new Set()).add(scenario.seed);
  }
  return Object.entries(seeds)
    .map(([name, all]) => `${name} differs for ${all.size} (${[...all].slice(0, 6).join(", ")})`)
    .join("\n");
}
