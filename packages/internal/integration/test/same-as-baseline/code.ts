// A scenario is source text, so what a mismatch prints is exactly what ran. Each field and entry has its own line, which
// is what lets `shrink` take it out.

/** An expression in data, like `new Secret("a")`. */
export class Code {
  constructor(text) {
    this.text = text;
  }
}

export const isObject = (value) => value?.constructor === Object;

export const indented = (text) => text.replace(/^/gm, "  ");

export const block = (open, items, close) =>
  items.length === 0 ? open + close : `${open}\n${items.map((item) => `${indented(item)},\n`).join("")}${close}`;

export const member = (name, text) => `${/^[a-z]\w*$/i.test(name) ? name : JSON.stringify(name)}: ${text}`;

const members = (object, write) => Object.entries(object).map(([name, value]) => member(name, write(value)));

/** Data as an expression on one line. */
export function inline(value) {
  if (Array.isArray(value)) return `[${value.map(inline).join(", ")}]`;
  if (isObject(value)) return `{ ${members(value, inline).join(", ")} }`;
  return value instanceof Code ? value.text : (JSON.stringify(value) ?? "undefined");
}

/** Data as an expression with a line for each part. */
export function literal(value) {
  if (Array.isArray(value)) return block("[", value.map(literal), "]");
  return isObject(value) ? block("{", members(value, literal), "}") : inline(value);
}

/** The last argument of a call, if it has anything to say. */
export const optionsArgument = (options) => (Object.keys(options).length > 0 ? `, ${inline(options)}` : "");

/** A file's text as an expression. */
export const fileText = (lines) => `${literal(lines)}.join("\\n")`;
