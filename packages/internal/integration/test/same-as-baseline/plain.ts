/** Fields that the baseline may lack. */
const ADDED = new Set(["isCustom"]);

const isA = (value, name) => Symbol.for(`parameter-source.${name}`) in value;

/** All that a program can see of a result, as JSON data that does not depend on which copy made it. */
export function plain(value) {
  if (typeof value !== "object" || value === null) {
    const isJson = typeof value === "string" || typeof value === "boolean" || value === null || Number.isFinite(value);
    return isJson ? value : `(${typeof value} ${typeof value === "function" ? "" : String(value)})`;
  }
  if (isA(value, "Secret")) return { "(Secret)": plain(value.reveal()) };
  if (isA(value, "Type")) return `(type ${value.name})`;
  if (value.withFallback) return `(source ${value.name})`;
  const frozen = Object.isFrozen(value) ? "frozen " : "";
  const name = value instanceof Error ? value.name : Object.getPrototypeOf(value)?.constructor.name;
  if (Symbol.iterator in value) return [`(${frozen}${name})`, ...Array.from(value, plain)];
  const made = frozen || name !== "Object" ? { "(is)": `${frozen}${name}` } : {};
  if (value instanceof Error) Object.assign(made, { message: value.message.split("\n"), cause: plain(value.cause) });
  else if (value instanceof Date) made.text = value.toISOString();
  else if (name && name !== "Object") made.text = String(value).split("\n");
  for (const [key, field] of Object.entries(value)) if (!ADDED.has(key)) made[`.${key}`] = plain(field);
  return made;
}
