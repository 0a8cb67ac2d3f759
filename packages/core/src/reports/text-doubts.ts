import type { Cursor } from "../cursors/cursor.ts";
import { unwrapped } from "../cursors/held.ts";
import { alternativesOf, type Setting, warningAt } from "../cursors/setting.ts";
import type { Warning } from "../errors/warning.ts";
import { bare } from "../keys/spelling.ts";
import type { Result } from "../nodes/result.ts";
import { type Found, originOf, peek, spellingOf } from "../readers/layer.ts";
import { remember } from "../support/maps.ts";
import { itemOf } from "../types/layout.ts";
import { conceals, mayBeAbsent } from "../types/type.ts";
import { isSecret } from "../values/secret.ts";

// Any text is a string, so no type refuses what came along with one by mistake.

/** A sign that a string is not what its writer meant the program to get. */
interface Sign {
  readonly shape: RegExp;
  /** What the shape leaves open. */
  holds(match: RegExpExecArray, found: Found, setting: Setting): boolean;
  readonly problem: string;
  readonly hint: string;
}

function isInDotenv(found: Found): boolean {
  return found.store.adapter.keyStyle === "variable" && originOf(found).line !== undefined;
}

const variables = new WeakMap<readonly Cursor[], Set<string>>();

/** The names of all variables that are set in a chain's sources, whichever program they are for. */
function variablesIn(tops: readonly Cursor[]): ReadonlySet<string> {
  return remember(variables, tops, () => {
    const adapters = tops.map(({ store }) => store.adapter).filter(({ keyStyle }) => keyStyle === "variable");
    const unlisted = adapters.flatMap((adapter) =>
      Array.from(adapter.unlistedKeys?.("foreign") ?? [], (key) => key.spelling),
    );
    return new Set(adapters.flatMap((adapter) => [...(adapter.keys() ?? [])]).concat(unlisted));
  });
}

/** Whether a file names a variable that is set: anywhere in a value of a .env file, or as a whole value of another. */
function namesVariable({ input: text }: RegExpExecArray, found: Found, { chain }: Setting): boolean {
  if (found.notes?.isLiteral || originOf(found).line === undefined) return false;
  const references = String(peek(found)).matchAll(
    isInDotenv(found) ? /(?<![\\$])\$\{?([A-Z_][A-Z\d_]*)(?![a-z])/g : /^\$([A-Z_][A-Z\d_]*)$/g,
  );
  const set = variablesIn(chain.cursors);
  return [...references].some(([reference, name = ""]) => text.includes(reference) && set.has(name));
}

const PLACEHOLDER = /^(?:<[a-z]+[-_ ][\w -]+>|(?:change|replace)[-_]?(?:me|this)(?:[-_][\w-]*)?|your[-_][\w-]+)$/i;

/** Whether empty text was left to be filled in: a stored secret, or a line of a .env file where a value is expected. */
function isLeftEmpty(_: RegExpExecArray, found: Found, setting: Setting): boolean {
  const { type } = setting;
  if (found.references?.size) return false;
  if (isSecret(found.value)) return conceals(type);
  if (!isInDotenv(found) || found.notes?.isQuoted) return false;
  const isRequiredSecret = conceals(type) && !mayBeAbsent(type);
  return isRequiredSecret || alternativesOf(setting).some((other) => other !== "");
}

const SIGNS: readonly Sign[] = [
  {
    shape: PLACEHOLDER,
    // Files of settings often come with samples, which the program does not use.
    holds: (_, { notes, store }) => store.adapter.keyStyle === "variable" && !notes?.isLiteral,
    problem: "looks like a placeholder",
    hint: "fill in the real value",
  },
  {
    shape: /^$/,
    holds: isLeftEmpty,
    problem: "is empty",
    hint: 'fill it in or remove it; in a .env file, "" is empty on purpose',
  },
  {
    shape: /^(?:"[^"]*"|[\u201c-\u201e][^\u201c-\u201e]*[\u201c\u201d]|\u2018[^\u2018]*\u2019)$/,
    holds: (_, { notes, store }) => !notes?.isQuoted && !store.holder,
    problem: "has quotes around it, which are part of it",
    hint: "remove them, unless the program is meant to get them",
  },
  {
    shape: /^(?:encrypted:[\w+/=]{16,}|ENC\[\w+,.+\])$/,
    holds: (_, __, setting) =>
      setting.lineage().every(({ type }) => type.modifiers.transforms?.every((step) => step.isCheck) ?? true),
    problem: "is still encrypted",
    hint: "start the program through the tool that decrypts it, or decrypt it in withRewrite",
  },
  {
    shape: /\$\{?[A-Z_]/,
    holds: namesVariable,
    problem: "names a variable after a $, and is not expanded",
    hint: "write it like ${NAME}, with interpolation; in a .env file, single quotes keep it as it is",
  },
  {
    shape: /^(?:export )?([\w.-]{3,200})=[^=]/,
    holds: ([, name = ""], found) =>
      [found.key, spellingOf(found)].some((own) => bare(own).length > 2 && bare(name).endsWith(bare(own))),
    problem: "starts with its own name and an =",
    hint: "write the value alone",
  },
  {
    shape: /[^\s;&,?"']([A-Z][A-Z\d]{0,30}_[A-Z\d_]{1,99})=[^=]/,
    holds({ input }, found) {
      const prefix = isInDotenv(found) && found.store.adapter.keyDialect?.().prefix;
      return Boolean(prefix && !/\s/.test(input) && input.indexOf(prefix) > 0);
    },
    problem: "runs on into another variable",
    hint: "start that one on a line of its own",
  },
  {
    shape: /^[a-z][\w+.-]*:\/\/\S+\s+[a-z][\w+.-]*:\/\//,
    holds: (_, __, { role, type }) => role === "item" || itemOf(type)?.role === "item",
    problem: "has several URLs in one item",
    hint: "put a comma between them, or in YAML a - before each",
  },
  {
    shape: /^$|^[\w.-]+:\d{2,5}$/,
    holds: (_, __, { name, parent }) =>
      name === "host" && Boolean(parent?.declared.some((field) => field.name === "port")),
    problem: "is empty, or is more than the name of a host",
    hint: "write the host alone, since the port has a key of its own",
  },
];

/** Whether a text reaches the program as it was found: as the value, or as the only item of a list. */
function isUnconverted(text: string, value: unknown): boolean {
  const given = unwrapped(value);
  return (Array.isArray(given) && given.length === 1 ? given[0] : given) === text;
}

export function doubtAboutText(result: Result): Warning | undefined {
  const { setting, found } = result;
  const text = unwrapped(found?.value);
  // Most values are plain words, for which no shape need be compiled.
  if (!found || typeof text !== "string" || (/^[\w ./@-]+$/.test(text) && !PLACEHOLDER.test(text))) return undefined;
  if (setting.context.isDefault || !isUnconverted(text, result.value)) return undefined;
  for (const { shape, holds, problem, hint } of SIGNS) {
    const match = shape.exec(text);
    if (match && holds(match, found, setting)) {
      return warningAt("AMBIGUOUS", setting.fullKey, found, `its value ${problem}`, hint);
    }
  }
  return undefined;
}
