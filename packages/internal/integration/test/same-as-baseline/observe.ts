import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { compileFunction } from "node:vm";
import { plain } from "./plain.ts";
import { SOURCE_NAMES } from "./scenarios.ts";
import { thirdParty } from "./third-party.ts";
import { SCHEMA_HELPERS } from "./vocabulary.ts";

const PACKAGES = "core core/inspect args directory env json layered memory properties toml yaml".split(" ");

/** All that the built packages of a checkout export. */
export function copyIn(checkout) {
  const require = createRequire(join(checkout, "packages/internal/integration/package.json"));
  return Object.assign({}, ...PACKAGES.map((name) => require(`@parameter-source/${name}`)));
}

const compiled = new Map();

function evaluate(text, scope) {
  if (compiled.size > 200) compiled.clear();
  if (!compiled.has(text)) compiled.set(text, compileFunction(`with (scope) return (${text});`, ["scope"]));
  return compiled.get(text)(scope);
}

/** Answers calls in rounds: all that were made before the program could go no further, at once. */
function newNetwork() {
  const rounds = [];
  let round = null;
  return {
    rounds,
    async call(what, work) {
      if (!round) {
        rounds.push(new Set());
        round = new Promise(setImmediate).then(() => {
          round = null;
        });
      }
      rounds.at(-1).add(what);
      await round;
      return work();
    },
    /** A call that failed may have left lookups under way. */
    async settled() {
      if (rounds.length > 0)
        do await new Promise(setImmediate);
        while (round);
    },
  };
}

/** Both copies read the same paths, since messages show them. */
export function newDisk(root) {
  const paths = new Map();
  function folder(name, files) {
    const id = JSON.stringify([name, files]);
    if (paths.has(id)) return paths.get(id);
    const path = join(root, `${name}-${paths.size}`);
    mkdirSync(path);
    for (const [inner, text] of Object.entries(files)) {
      mkdirSync(dirname(join(path, inner)), { recursive: true });
      writeFileSync(join(path, inner), text);
    }
    paths.set(id, path);
    return path;
  }
  return { folder, file: (name, text) => join(folder("file", { [name]: text }), name) };
}

async function outcomeOf(work) {
  try {
    const answer = work();
    if (!(answer instanceof Promise)) return { gives: plain(answer) };
    return await answer.then(
      (value) => ({ resolves: plain(value) }),
      (error) => ({ rejects: plain(error) }),
    );
  } catch (error) {
    return { throws: plain(error) };
  }
}

const byKey = ([left], [right]) => (left < right ? -1 : 1);

const twice = async (work, between) => [
  await outcomeOf(work),
  between && (await outcomeOf(between)),
  await outcomeOf(work),
];

/**
 * A setup says which copy makes each part:
 *   adapters  the sources
 *   wrappers  if given, the chain around those
 *   engine    if given, what reads the chain
 *   t         the types
 */
function sourceOf({ sources, chain }, { adapters, wrappers, engine }, network, disk) {
  const scope = { __proto__: adapters, ...disk, thirdParty: (...given) => thirdParty(adapters, network, ...given) };
  const adopted = (copy, source) => (copy ? copy.reopening(() => source) : source);
  const links = sources.map((text, index) => [SOURCE_NAMES[index], adopted(wrappers, evaluate(text, scope))]);
  return adopted(engine, evaluate(chain, { __proto__: wrappers ?? adapters, ...Object.fromEntries(links) }));
}

/** What comes of each of a scenario's calls, on sources that nothing has read yet. */
export async function observe(scenario, setup, disk) {
  const { inspect, readStored, setLogger } = setup.engine ?? setup.wrappers ?? setup.adapters;
  const types = { ...SCHEMA_HELPERS, t: setup.t };
  const { warn } = console;
  const observations = [];
  let schema = null;
  for (const call of scenario.calls) {
    const [network, warnings, log] = [newNetwork(), [], []];
    const onWarning = (warning) => warnings.push(plain(warning));
    // Of how many sources `layered` builds its chain is its own affair.
    const debug = (line) => line.includes("made a source") || log.push(line);
    let [isBuilt, isAsync] = [false, false];
    const outcome = await outcomeOf(() => {
      schema ??= evaluate(scenario.schema, types);
      const source = sourceOf(scenario, setup, network, disk);
      isBuilt = true;
      // All copies share one memory of the warnings that they have given.
      globalThis[Symbol.for("parameter-source.logging")].warned = undefined;
      // The engine takes other paths when nothing is logged.
      if (scenario.isLogged) setLogger({ debug, warn: onWarning });
      console.warn = onWarning;
      isAsync = !(Symbol.dispose in source);
      // Of the lookups that one round answers, any may go on first.
      const inAnyOrder = async (...given) => new Map([...(await readStored(...given))].sort(byKey));
      const stored = isAsync ? inAnyOrder : readStored;
      return evaluate(call, { ...types, source, schema, inspect, readStored: stored, onWarning, twice });
    });
    await network.settled();
    setLogger(undefined);
    console.warn = warn;
    if (!isBuilt) return [...observations, { call, aspects: { "failure to build": outcome } }];
    const rounds = network.rounds.map((round) => [...round].sort());
    observations.push({
      call,
      aspects: { outcome, warnings, rounds, log: log.toSorted(), "order of the log": isAsync || log },
    });
  }
  return observations;
}
