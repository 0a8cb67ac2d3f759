import { keyReader } from "../../cursors/dialect.ts";
import { textOf, unwrapped } from "../../cursors/held.ts";
import { inEffect, type Result, rowsOf } from "../../nodes/result.ts";
import { peek, type Store } from "../../readers/layer.ts";
import { SecretNames } from "../../reports/secret-names.ts";
import { losslessText } from "../../values/text.ts";

interface Row {
  readonly stored: string | undefined;
  readonly value: unknown;
  /** Its key as others may see it. */
  readonly shownAs: string;
}

/** What one read gave. */
export interface Snapshot {
  readonly config: unknown;
  readonly keys: ReadonlyMap<string, Row>;
  /** The files of the chain that have anything in them. */
  readonly files: ReadonlySet<string>;
}

function* filledFilesOf(store: Store): Iterable<string> {
  const keyOf = keyReader(store);
  for (const spelling of store.adapter.keys() ?? []) {
    const key = keyOf(spelling);
    const { file, line } = store.adapter.locate(key);
    // A file that is one value, as in a folder of secrets, keeps its key when it is emptied.
    if (file !== undefined && (line !== undefined || unwrapped(peek({ store, key })) !== "")) yield file;
    if (file === store.name) return;
  }
}

export function snapshotOf(root: Result): Snapshot {
  const keys = new Map<string, Row>();
  const secretNames = new SecretNames(inEffect(root));
  for (const { setting, found, value: made } of rowsOf(root)) {
    const value = unwrapped(made);
    keys.set(setting.fullKey, {
      shownAs: secretNames.over(setting.fullKey),
      // In a file, `1` and `"1"` have one text.
      stored: found && `${typeof unwrapped(found.value)} ${textOf(found)}`,
      value: typeof value === "object" ? (losslessText(value) ?? value) : value,
    });
  }
  const files = new Set(root.setting.chain.cursors.flatMap(({ store }) => [...filledFilesOf(store)]));
  return { config: root.value, keys, files };
}

// What a transform makes may not be comparable, so a key is also unchanged when what is stored is.
export function changedKeys({ keys: before }: Snapshot, { keys: now }: Snapshot): string[] {
  const changed = [...new Set([...now.keys(), ...before.keys()])].filter((key) => {
    const [old, latest] = [before.get(key), now.get(key)];
    return !old || !latest || (latest.stored !== old.stored && latest.value !== old.value);
  });
  return [...new Set(changed.map((key) => (now.get(key) ?? before.get(key))?.shownAs ?? key))];
}
