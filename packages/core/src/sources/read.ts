import { usageError } from "../errors/errors.ts";
import { AdapterReader } from "../readers/adapter.ts";
import type { Getter, Reader } from "../readers/reader.ts";
import { type Field, keyOf } from "../schema/fields.ts";
import { Inquiry } from "../schema/inquiry.ts";
import { after, type Eventually } from "../support/eventually.ts";
import { string } from "../types/strings.ts";
import { checkType, define, type Type } from "../types/type.ts";
import { type Answer, answer, type Mode } from "./mode.ts";

/** Takes any value as it is. */
export const ANYTHING: Type = define({ kind: "object", takesObjects: true, convert: (raw) => raw });

function fieldOf(path: string, type: Type): Field {
  if (typeof path !== "string") throw usageError("a key must be a string");
  return { key: keyOf(checkType(type), path.slice(0, Math.max(0, path.lastIndexOf("."))), path), path, type };
}

/** The field of that key, or else one that takes any value. */
export function fieldAmong(fields: readonly Field[], key: string): Field {
  return fields.find((field) => field.key === key) ?? fieldOf(key, ANYTHING);
}

/** Reads one key as a type. */
export function read(
  reader: Reader,
  key: string,
  type: Type,
  isRequired: boolean,
  getter?: Getter,
): Eventually<unknown> {
  const field = fieldOf(key, type);
  return after(reader.find(field.key, getter), (found) =>
    // `getObject` hands a stored `Secret` on, where a type would open it.
    type === ANYTHING && !found?.refusal && found
      ? found.value
      : new Inquiry(reader, [field]).valueOf(field, found, {}, isRequired),
  );
}

/** The inherited body of a named optional getter. A chain forwards the call, so an adapter's override is heard. */
export function optional<M extends Mode, T>(
  source: object,
  name: string,
  key: string,
  type: (argument: never) => Type,
  argument?: unknown,
): Answer<M, T | undefined> {
  return answer(source, (reader) => {
    const isAdapter = reader instanceof AdapterReader;
    if (isAdapter && reader.lookupMethod === name) throw usageError(`${reader.name} must not call super.${name}`);
    return read(reader, key, type(argument as never), false, isAdapter ? undefined : { name, argument });
  });
}

/** The body of a named required getter: it calls its optional twin, and throws on absence. */
export function required<M extends Mode, T>(
  source: object,
  twin: string,
  key: string,
  argument?: unknown,
): Answer<M, T> {
  return answer(source, (reader) => {
    const field = fieldOf(key, ANYTHING);
    // Where the twin is the adapter's own method, it is reached through the lookup, which logs and wraps.
    const value =
      reader instanceof AdapterReader && reader.lookupMethod === twin
        ? read(reader, key, twin === "getOptionalString" ? string() : ANYTHING, false)
        : (source as Record<string, (key: string, argument: unknown) => unknown>)[twin]?.(key, argument);
    return after(value, (settled) => {
      if (settled == null) throw new Inquiry(reader, [field]).missing(field);
      return settled;
    });
  });
}
