import { chainOf, rootAt, type Setting } from "../cursors/setting.ts";
import { LoadError, usageError } from "../errors/errors.ts";
import { asType } from "../nodes/group.ts";
import { resolve } from "../nodes/resolve.ts";
import { inEffect, skipped } from "../nodes/result.ts";
import type { Shape } from "../nodes/shape.ts";
import { AdapterReader } from "../readers/adapter.ts";
import type { Getter } from "../readers/layer.ts";
import type { Reader } from "../readers/reader.ts";
import { Findings } from "../reports/findings.ts";
import { mergeOutages, missing, problemsOf } from "../reports/problems.ts";
import { veiledInLog } from "../reports/secret-names.ts";
import { deliver, ownWarnings } from "../reports/warnings.ts";
import { after, type Eventually } from "../support/eventually.ts";
import type { Type } from "../types/converter.ts";
import { holdsGroup } from "../types/layout.ts";
import { string } from "../types/strings.ts";
import { ANYTHING, modified } from "../types/type.ts";
import { type Answer, answer, type Mode } from "./mode.ts";

function settingAt(reader: Reader, key: string, type: Type, getter?: Getter): Setting {
  if (typeof key !== "string") throw usageError("a key must be a string");
  return veiledInLog(rootAt(chainOf(reader, getter), key, type, {}));
}

/** Reads one key as a type. A group with several problems throws them as one `LoadError`. */
export function read(
  reader: Reader,
  key: string,
  shape: Shape,
  isRequired: boolean,
  getter?: Getter,
): Eventually<unknown> {
  const type = asType(shape, key);
  const setting = settingAt(reader, key, isRequired ? type : modified(type, { isOptional: true }), getter);
  return after(resolve(setting), (root) => {
    deliver(ownWarnings(root));
    // `getObject` hands a stored `Secret` on, where a type would open it.
    if (!root.hasFailed) return type === ANYTHING ? root.found?.value : root.value;
    const errors = mergeOutages(problemsOf(new Findings([root]), inEffect(root)));
    throw errors.length > 1 && holdsGroup(type) ? new LoadError(errors) : errors[0];
  });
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
    if (typeof key !== "string") throw usageError("a key must be a string");
    // Where the twin is the adapter's own method, it is reached through the lookup, which logs and wraps.
    const value =
      reader instanceof AdapterReader && reader.lookupMethod === twin
        ? read(reader, key, twin === "getOptionalString" ? string() : ANYTHING, false)
        : (source as Record<string, (key: string, argument: unknown) => unknown>)[twin]?.(key, argument);
    return after(value, (settled) => {
      if (settled != null) return settled;
      const root = skipped(settingAt(reader, key, ANYTHING));
      throw missing(new Findings([root]), root);
    });
  });
}
