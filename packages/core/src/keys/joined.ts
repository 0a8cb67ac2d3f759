import { isBeneath } from "./steps.ts";

/** How a store names its keys. */
export interface KeySpelling {
  /** The store's name for a key. Every name beneath the key starts with it. */
  nameOf(key: string): string;
  /** The key of a name, or `undefined` if the name is not beneath the key `parent`, which is `""` by default. */
  keyOf(name: string, parent?: string): string | undefined;
}

/** What `keySpelling` takes. */
export interface KeySpellingOptions {
  /** Goes before every name as it is, so end it with the separator: `shop/`. */
  readonly prefix?: string | undefined;
  /** What a key's dots become. `.` by default. */
  readonly separator?: string | undefined;
  /** The store does not mind case, so `keyOf` does not either. */
  readonly ignoreCase?: boolean | undefined;
}

const IN_BRACKETS = /(\[[^[\]]*\])/;

/**
 * The spelling of a store that joins names with `/` or the like. A name with a dot loses its brackets, and gets them
 * back. Other brackets stay as they are.
 *
 * @example
 * const { nameOf, keyOf } = keySpelling({ prefix: "shop/", separator: "/" });
 * nameOf("hosts[example.com].port"); // "shop/hosts/example.com/port"
 * keyOf("shop/hosts/example.com/port"); // "hosts[example.com].port"
 */
export function keySpelling({ prefix = "", separator = ".", ignoreCase }: KeySpellingOptions = {}): KeySpelling {
  const fold = (text: string): string => (ignoreCase ? text.toLowerCase() : text);
  const keepsKeys = separator === ".";

  function nameOf(key: string): string {
    if (keepsKeys) return prefix + key;
    const parts = key.split(IN_BRACKETS).map((part, index, all) => {
      if (index % 2 === 0) return part.replaceAll(".", () => separator);
      const isLevel = part.includes(".") && !part.includes(separator) && /^$|^\./.test(all[index + 1] ?? "");
      if (!isLevel) return part;
      return (index === 1 && !all[0] ? "" : separator) + part.slice(1, -1);
    });
    return prefix + parts.join("");
  }

  /** What follows a parent's name, as what follows its key. */
  function tailOf(rest: string): string {
    if (keepsKeys) return rest;
    const parts = rest.split(IN_BRACKETS).map((part, index) => {
      if (index % 2 === 1) return part;
      const [first, ...levels] = part.split(separator);
      return first + levels.map((level) => (level.includes(".") ? `[${level}]` : `.${level}`)).join("");
    });
    return parts.join("");
  }

  function keyOf(name: string, parent = ""): string | undefined {
    const start = nameOf(parent);
    if (fold(name.slice(0, start.length)) !== fold(start)) return undefined;
    const rest = name.slice(start.length);
    const key = parent ? parent + tailOf(rest) : tailOf(rest.startsWith("[") ? rest : separator + rest);
    const found = parent ? key : key.replace(/^\./, "");
    // A name like `hosts.old` starts as `hosts` does, but no key beneath that leads to it.
    return isBeneath(found, parent) && fold(nameOf(found)) === fold(name) ? found : undefined;
  }

  return { nameOf, keyOf };
}
