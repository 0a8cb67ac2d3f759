import type { Draft } from "./draft.ts";
import { Guesser } from "./guess.ts";
import type { Layout } from "./layout.ts";
import { asMappedVariables } from "./mapped.ts";
import type { Mapping } from "./nodes.ts";
import { type File, readKeyedFiles } from "./read.ts";
import { References, shownReferences } from "./references.ts";
import type { Reading } from "./source-code.ts";
import { asWritten, inCamelCase } from "./spelling.ts";
import { trial, type Verdict } from "./trial.ts";
import { type Naming, Variables } from "./variables.ts";

/** A module that has been tried on its files. */
export interface Proposal extends Verdict {
  readonly reading: Reading;
  readonly schema: Draft;
  readonly remarks: readonly string[];
}

/** What the files hold, whether or not their references are expanded. */
interface Contents {
  readonly mappings: ReadonlyMap<File, Mapping>;
  readonly naming: Naming;
  readonly keepsNames: boolean;
  /** The places of the keys that no module may name. */
  readonly withheld: readonly string[];
  readonly remarks: readonly string[];
}

function contentsOf(layout: Layout, keepsNames: boolean): Contents {
  const { profiles, guides, layered } = layout;
  const files = [...new Set([...profiles.flat(), ...guides])];
  const withheld: string[] = [];
  const withhold = (place: string): void => {
    if (!guides.some(({ path }) => place.startsWith(`${path}:`))) withheld.push(place);
  };
  const mappings = readKeyedFiles(files, keepsNames, withhold);
  // Next reads its variables by their whole names, and `NEXT_PUBLIC_` is no prefix of one application.
  const rules = {
    keepsNames,
    mayHavePrefix: layered?.convention !== "next",
    readsEnvironment: layered !== undefined && layered.convention !== "node-config",
    profileVariable: layered && "NODE_ENV",
  };
  const variables = new Variables(files, profiles, [...mappings.values()], rules, withhold);
  for (const file of files) {
    const [keyed, isGuide] = [mappings.get(file), guides.includes(file)];
    mappings.set(file, keyed ? (isGuide ? asMappedVariables(keyed) : keyed) : variables.read(file, isGuide));
  }

  const remarks = variables.exposed.map(
    (name) => `the system's ${name.toUpperCase()} would set ${name}: rename the key, or use a prefix`,
  );
  return { mappings, naming: variables.naming, keepsNames, withheld, remarks };
}

async function attempt(
  layout: Layout,
  contents: Contents,
  expands: boolean,
): Promise<Proposal & { references: References }> {
  const { convention } = layout.layered ?? {};
  const isUnbraced = convention === "next" || convention === "vite";
  const references = new References(layout.profiles, isUnbraced, expands);
  const marked = new Map(contents.mappings);
  // To node-config they are text.
  if (convention !== "node-config")
    for (const [file, mapping] of marked) marked.set(file, references.mark(file, mapping));
  const guesser = new Guesser(contents.keepsNames ? asWritten : inCamelCase([...marked.values()]));
  const schema = guesser.schemaOf(
    layout.profiles.map((files) => [...files, ...layout.guides].flatMap((file) => marked.get(file) ?? [])),
  );

  const options = {
    ...(isUnbraced && { unbraced: true as const }),
    ...(references.mayBeUnresolved && { unresolved: "absent" as const }),
  };
  const reading = {
    naming: contents.naming,
    references: references.referring.length > 0 ? expands && options : undefined,
  };
  const needy = [...references.needy.keys()];
  const verdict = await trial(layout, reading, schema, {
    variables: [...references.needy.values()].flat(),
    places: new Set([...contents.withheld, ...needy.map(({ place }) => place)]),
  });
  const remarks = (expands ? needy : references.referring).map((scalar) => {
    const names = shownReferences(scalar, guesser.secrets.has(scalar.text)).join(", ");
    return `${scalar.place} refers to ${names}, which ${expands ? "must be set before check passes" : "is not expanded"}`;
  });
  return { ...verdict, reading, schema, remarks, references };
}

/** Expands references, unless the files evidently do not mean them as this library does. */
async function bestAttempt(layout: Layout, contents: Contents): Promise<Proposal> {
  const expanded = await attempt(layout, contents, true);
  const { referring, needy, hasDefaults } = expanded.references;
  // A file that was named may be any program's, so it takes a default to show that its variables are ours to read.
  const isDoubtful = needy.size > 0 && !hasDefaults && !layout.layered;
  if (referring.length === 0 || (expanded.faults.length === 0 && !isDoubtful)) return expanded;
  const asText = await attempt(layout, contents, false);
  return isDoubtful || asText.faults.length < expanded.faults.length ? asText : expanded;
}

/** The module for these files, with all that is to be said of it. */
export async function propose(layout: Layout, keepsNames: boolean): Promise<Proposal> {
  const contents = contentsOf(layout, keepsNames);
  const best = await bestAttempt(layout, contents);
  const strays = contents.withheld.map(
    (place) => `${place} is left out, since its key may be part of a secret\n  put each value on one line`,
  );
  const byPlace = [...new Set(best.remarks)].sort(new Intl.Collator("en", { numeric: true }).compare);
  return {
    ...best,
    remarks: [...layout.remarks, ...contents.remarks, ...byPlace],
    faults: [...layout.faults, ...strays, ...best.faults],
  };
}
