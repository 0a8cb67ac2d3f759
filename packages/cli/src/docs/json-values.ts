import type { Outline } from "@parameter-source/core/inspect";
import { relax } from "../keys.ts";

/** A JSON Schema, or a part of one. */
export type Rule = Record<string, unknown>;

/** A pattern for a name in any case, and with any of the `fillers` in it. JSON Schema's patterns have no flags. */
export function loosely(name: string, fillers = "[_-]*"): string {
  const characters = Array.from(fillers ? relax(name) : name, (character) => {
    const upper = character.toUpperCase();
    return upper !== character && upper.length === 1 ? `[${character}${upper}]` : escaped(character);
  });
  return fillers + characters.map((each) => each + fillers).join("");
}

export function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}

function textLike(pattern: string): Rule {
  return { type: "string", pattern: `^\\s*(?:${pattern})\\s*$` };
}

const TRUE = "true t yes y on 1 enable enabled".split(" ");
const FALSE = "false f no n off 0 disable disabled".split(" ");
const wordsLike = (words: readonly string[]): Rule => textLike(words.map((word) => loosely(word, "")).join("|"));

const INTEGER = textLike("[+-]?\\d+(?:_\\d+)*");
const DECIMAL = textLike("[+-]?(?:\\d[\\d_]*\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?");

/** An unquoted number or boolean is read as the text that it is written with. */
export const SCALARS: readonly Rule[] = [{ type: "string" }, { type: "number" }, { type: "boolean" }];

const LIMITS: Readonly<Record<string, readonly [min: number, max: number]>> = {
  port: [0, 65535],
  byte: [-128, 127],
  short: [-32768, 32767],
  int32: [-(2 ** 31), 2 ** 31 - 1],
};

const ANYTHING: Rule = {};

/** Whether any data may be written for it, and so any key beneath it. */
export function takesAnything(outline: Outline): boolean {
  return outline.kind === "value" && valueRules(outline).includes(ANYTHING);
}

function choiceRules(choices: NonNullable<Outline["choices"]>): Rule[] {
  const [first] = choices;
  if (typeof first === "boolean") return [{ const: first }, wordsLike(first ? TRUE : FALSE)];
  const texts = choices.map(String);
  const unquoted = texts.filter((text) => /^(?:true|false|-?(?:0|[1-9]\d*)(?:\.\d+)?)$/.test(text));
  return [
    { enum: [...new Set([...choices, ...unquoted.map((text): unknown => JSON.parse(text))])] },
    textLike(texts.map((text) => loosely(text.replace(/\s/g, ""), "[\\s_-]*")).join("|")),
  ];
}

/** A validator reads a pattern with the flag `u` and no other. */
function portable(pattern: RegExp | undefined): string | undefined {
  try {
    return pattern && /^[dgu]*$/.test(pattern.flags) ? new RegExp(pattern.source, "u").source : undefined;
  } catch {
    return undefined;
  }
}

/** The forms in which a file may hold a single value. They never refuse what the type takes. */
export function valueRules({ type, isCustom, choices, options }: Outline): readonly Rule[] {
  if (choices) return choiceRules(choices);
  if (isCustom) return SCALARS;
  const name = type.name.replace(/^Optional<(.*)>$/, "$1").replace(/ \| null$/, "");
  const limits = LIMITS[name] ?? [options.min, options.max];
  const [minimum, maximum] = limits.map((limit) => (Number.isFinite(limit) ? limit : undefined));
  switch (name) {
    case "boolean":
      return [{ type: "boolean" }, { enum: [0, 1] }, wordsLike([...TRUE, ...FALSE])];
    case "integer":
    case "port":
    case "byte":
    case "short":
    case "int32":
    case "long":
    case "bigint":
      if ((options.radix ?? 10) !== 10) return [{ type: "number" }, textLike("[+-]?[\\da-fA-FoOxX_]+")];
      return [{ type: "integer", minimum, maximum }, INTEGER];
    case "number":
    case "float":
    case "decimal":
      return [{ type: "number", minimum, maximum }, DECIMAL];
    case "duration":
      return [textLike("[+-]?[pP]?[tT]?[+-]?\\.?\\d.*"), ...(options.unit ? [{ type: "number" }] : [])];
    case "byteSize":
      return [textLike("\\+?\\.?\\d.*"), { type: "number", minimum: 0 }];
    case "url":
      return [{ type: "string", pattern: "^\\s*[a-zA-Z][\\w+.-]*:" }];
    case "date":
      return [textLike("\\d{4}-\\d\\d-\\d\\d.*")];
    case "string":
      return [
        { type: "string", minLength: minimum, maxLength: maximum, pattern: portable(options.pattern) },
        ...SCALARS.slice(1),
      ];
    case "data":
    case "json":
    case "schema":
    case "object":
      return [ANYTHING];
    default:
      return SCALARS;
  }
}
