import { isTree } from "../formats.ts";
import { wordsOf } from "../keys.ts";
import { OneValue } from "../one-value.ts";
import { type Draft, type ScalarName, typeOf } from "./draft.ts";
import type { Scalar } from "./nodes.ts";
import { secrecyOf } from "./secrets.ts";

const TIME_WORD = /time|ttl|interval|delay|period|duration|wait|expir|retention|age\b|window|backoff|every|frequency/;
const SIZE_WORD = /size|memory|bytes|limit|buffer|storage|quota/;
const LABEL_WORD = /\b(?:version|tag|id|zip|phone|code|name|host)$/;

/** The types that would lose nothing of a value, the best first. Text loses nothing of any. */
function candidatesFor({ value, text, format }: Scalar, words: string): ScalarName[] {
  if (text.includes("${")) return [];
  // In a format with types, quotes say that it is text.
  const isUnquoted = typeof value !== "string" || !isTree(format);
  if (isUnquoted && (typeof value === "boolean" || /^(?:true|false)$/.test(text))) return ["boolean"];
  const isTomlNumber = format === "toml" && typeof value !== "string";
  if (isUnquoted && (/^(?:0|-?[1-9]\d*)$/.test(text) || (isTomlNumber && !/[.n]|^[^x]*e/i.test(text)))) {
    if (!isTree(format) && LABEL_WORD.test(words) && !/\bid$/.test(words)) return [];
    return [...(/\bports?$/.test(words) ? ["port" as const] : []), "integer", "number", "decimal", "bigint"];
  }
  if (isUnquoted && (isTomlNumber || /^-?(?:0|[1-9]\d*)\.\d+$/.test(text))) {
    if (LABEL_WORD.test(words)) return [];
    return isTomlNumber || String(Number(text)) === text ? ["number", "decimal"] : ["decimal"];
  }
  // `10m` may be minutes, megabytes or millicores.
  const isSpan = /^(?:\d+(?:\.\d+)? ?(?:[num]?s|[mhdw]|(?:second|minute|hour|day|week)s?) ?)+$|^PT\d/.test(text);
  if (isSpan && (TIME_WORD.test(words) || /[a-z]{3}$|s$|^PT/.test(text))) return ["duration"];
  if (/^\d+ ?[KMGT]iB?$/.test(text) || (/^\d+ ?[KMGT]B$/i.test(text) && SIZE_WORD.test(words))) return ["byteSize"];
  if (!/^[a-z][a-z\d+]*:\/\/[^\s,;*]+$/.test(text)) return [];
  // A URL object would add a slash to `https://example.com`.
  return URL.canParse(text) && new URL(text).href === text ? ["url", "uri"] : ["uri"];
}

/** Whether core reads the value as that type, with no doubt. */
function reads(name: ScalarName, { value, text }: Scalar, key: string): boolean {
  const isRounded = /^(?:number|decimal)$/.test(name) && /^-?\d{16,}$/.test(text);
  const { entries, warnings } = new OneValue(key, value, { written: text }).explain({ [key]: typeOf({ name }) });
  return !isRounded && warnings.length === 0 && entries.every(({ status }) => status === "found");
}

/** The values that a scalar may give. What a reference gives is text. */
function valuesOf(scalar: Scalar): Scalar[] {
  return scalar.readings?.map((text) => ({ ...scalar, value: text, text, format: "env" })) ?? [scalar];
}

function typeFor(values: readonly Scalar[], words: string): ScalarName {
  const [first = [], ...others] = values.map((value) => candidatesFor(value, words));
  const fits = (name: ScalarName): boolean =>
    others.every((names) => names.includes(name)) && values.every((value) => reads(name, value, words || "value"));
  return first.find(fits) ?? "string";
}

/** One type for all the values that the files have at a path. */
export function guessScalar(scalars: readonly Scalar[], path: readonly string[]): Draft & { name: ScalarName } {
  const all = scalars.flatMap(valuesOf);
  const values = all.filter(({ readings, text }) => !readings || text !== "null");
  const suggested = values.length === 0 ? scalars.find(({ suggests }) => suggests)?.suggests : undefined;
  const name = suggested ?? typeFor(values, wordsOf(path.at(-1) ?? ""));
  const isNullable = values.length < all.length;

  // A variable's name says as much as the key's.
  const variables = scalars.flatMap(({ readings, references = [] }) => (readings ? references : []));
  const texts = values.length > 0 ? [...new Set(values.map(({ text }) => text))] : [""];
  const paths = [path, ...variables.map((variable) => [variable])];
  const verdicts = paths.flatMap((each) => texts.map((text) => secrecyOf(each, text, name)));
  if (verdicts.includes("sure")) return { name: name === "data" ? name : "string", isSecret: true, isNullable };
  return { name, isNullable, notes: verdicts.includes("doubtful") ? ["add .secret() if it is one"] : [] };
}
