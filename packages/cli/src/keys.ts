/** What stands in a schema's keys for any entry of a map. */
export const ENTRY = "<name>";

export interface Step {
  readonly name: string;
  readonly isIndex: boolean;
}

/** `hosts[example.com].ports[0]` is `hosts`, `example.com`, `ports` and the index `0`. */
export function stepsOf(key: string): Step[] {
  return Array.from(key.matchAll(/\[(.*?)\](?=$|[.[])|[^.[]+/gs), ([whole, inner]) => ({
    name: inner ?? whole,
    isIndex: /^\d+$/.test(inner ?? ""),
  }));
}

export function joinKey(prefix: string, key: string): string {
  return prefix && key && !key.startsWith("[") ? `${prefix}.${key}` : prefix + key;
}

/** What two spellings have in common if a relaxed source takes one for the other. */
export function relax(name: string): string {
  return name.replace(/[_-]/g, "").toLowerCase();
}
