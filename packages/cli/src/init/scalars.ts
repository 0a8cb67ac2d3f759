import { isTree } from "../formats.ts";
import { OneValue } from "../one-value.ts";
import { type Draft, type ScalarName, typeOf } from "./draft.ts";
import { wordsOf } from "./names.ts";
import type { Scalar } from "./nodes.ts";
import { isLikelySecret } from "./secrets.ts";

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
  if (isSpan && (TIME_WORD.test(words) || /s$|^PT/.test(text))) return ["duration"];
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

/** The names that a value refers to. In a secret, what only looks like a reference is a part of it. */
export function referencesIn(text: string, isSecret: boolean): string[] {
  const names = Array.from(text.matchAll(/(?<!\$)\$\{([\w.-]*)(?=[:}])|(?<!\$)\$\{/g), ([, name]) => name);
  const shows = (name = "", index: number): boolean =>
    name !== "" && (!isSecret || /^[A-Z]+(?:_[A-Z\d]+)+$/.test(name) || (index === 0 && /^\$\{.*\}$/s.test(text)));
  return names.map((name, index) => (shows(name, index) ? `\${${name}}` : "${…}"));
}

/** One type for all the values that the files have at a path. */
export function guessScalar(scalars: readonly Scalar[], path: readonly string[]): Draft & { name: ScalarName } {
  const words = wordsOf(path.at(-1) ?? "");
  const [first = [], ...others] = scalars.map((scalar) => candidatesFor(scalar, words));
  const fits = (name: ScalarName): boolean =>
    others.every((names) => names.includes(name)) && scalars.every((scalar) => reads(name, scalar, words || "value"));
  const name = first.find(fits) ?? "string";
  const isSecret = name !== "boolean" && scalars.some(({ text }) => isLikelySecret(path, text, typeOf({ name })));
  return isSecret ? { name: "string", isSecret } : { name };
}
