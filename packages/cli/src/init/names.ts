import { wordsOf } from "../keys.ts";

/** `pool_size` and `pool-size` are `poolSize`. Any other name stays. */
export function camelCase(name: string): string {
  if (!/^[a-z][a-z\d]*(?:[_-][a-z\d]+)+$/.test(name)) return name;
  return name.replace(/[_-]([a-z])/g, (_, letter: string) => letter.toUpperCase()).replaceAll("-", "_");
}

/** Whether a name is data and no field: a host, a logger, a path, a header, a directive of one, or a number. */
export function isData(name: string): boolean {
  const isDomain = /^(?:com|org|net|io)\.|\.(?:com|org|net|io|dev|local|internal|example)$/.test(name);
  return isDomain || !/^[\p{L}_$][\p{L}\d_$.-]*$/u.test(name) || /^[A-Z][a-z]*(?:-[A-Z]\w*)+$|^[a-z]+-src$/.test(name);
}

/** Whether a mapping of this name usually has entries of the writer's choice. */
export function namesMap(name: string): boolean {
  return /\b(?:labels|annotations|headers|loggers|levels?|env|vars|variables|aliases|selector)$/.test(wordsOf(name));
}
