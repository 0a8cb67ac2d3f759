import { ByteSize, Duration, HostAndPort, ParameterSourceError, Secret } from "@parameter-source/core";

export type Variables = Readonly<Record<string, unknown>>;

export function processVariables(): Variables {
  try {
    return process.env;
  } catch {
    throw new ParameterSourceError("USAGE", "there is no process.env here: write new EnvParameterSource({ env })");
  }
}

/** Text, or data such as a Worker's JSON `vars`. A binding, like a KV namespace or a test's mock of one, is neither. */
export function isValue(value: unknown): boolean {
  if (typeof value !== "object") return value !== undefined && typeof value !== "function";
  if (value === null) return false;
  // Not compared with `Object.prototype`, which differs between realms, as under Jest.
  const isPlain = Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype) === null;
  if (isPlain) return Object.values(value).every((member) => typeof member !== "function");
  return (
    [Secret, Duration, ByteSize, HostAndPort, URL, Date].some((kind) => value instanceof kind) || Array.isArray(value)
  );
}
