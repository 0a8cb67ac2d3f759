import { chainOf, rootAt, type Setting } from "../cursors/setting.ts";
import { LoadError } from "../errors/errors.ts";
import type { Warning } from "../errors/warning.ts";
import { joinKey } from "../keys/path.ts";
import type { Unread } from "../ledger/ledger.ts";
import { groupOf } from "../nodes/group.ts";
import { resolve } from "../nodes/resolve.ts";
import { inEffect, type Result } from "../nodes/result.ts";
import type { Shape } from "../nodes/shape.ts";
import type { Reader } from "../readers/reader.ts";
import { Findings } from "../reports/findings.ts";
import { mergeOutages, problemsOf } from "../reports/problems.ts";
import { veiledInLog } from "../reports/secret-names.ts";
import { unknownKey } from "../reports/unknown-keys.ts";
import { deliver, warningsOf } from "../reports/warnings.ts";
import { after, type Eventually } from "../support/eventually.ts";
import { walk } from "../support/walk.ts";
import { isGroup } from "../types/layout.ts";
import { checkType, isType } from "../types/type.ts";

/** Options of `load`. */
export interface LoadOptions {
  /** Also report keys that nothing asked for, in the sources that can list theirs: as errors, or as warnings. */
  readonly strict?: boolean | "warn" | undefined;
  /** Gets what loads but is probably not what was meant. By default the logger's `warn` or `console.warn` does, once. */
  readonly onWarning?: ((warning: Warning) => unknown) | undefined;
}

/** A whole schema, not yet resolved. */
export function rootOf(reader: Reader, schema: Shape): Setting {
  // A single value has no key of its own to stand at, and is refused as anything else that is no schema.
  const given = isType(schema) ? checkType(schema) : undefined;
  const type = given?.converter.layout ? given : groupOf(schema, "", 1);
  return veiledInLog(rootAt(chainOf(reader), "", type, { freeze: true }));
}

/** Gives the result whose value is the configuration. */
export function load(reader: Reader, schema: Shape, { strict, onWarning }: LoadOptions = {}): Eventually<Result> {
  const top = rootOf(reader, schema);
  const keys = walk([top], ({ declared }) => declared)
    .filter((setting) => !isGroup(setting.type))
    .map(({ key }) => key);
  for (const { store, key: prefix } of top.chain.cursors) {
    store.adapter.validateKeys?.(prefix ? keys.map((key) => joinKey(prefix, key)) : keys);
  }
  return after(resolve(top), (root) => {
    const findings = new Findings([root], true);
    const errors = root.hasFailed ? problemsOf(findings, inEffect(root)) : [];
    const unread = strict ? findings.ledger.unread() : [];
    const refuses = (key: Unread): boolean => strict !== "warn" && !findings.ledger.spares(key);
    const [refused, warned] = [unread.filter(refuses), unread.filter((each) => !refuses(each))];
    const all = errors.concat(refused.map((each) => unknownKey(findings, each)));
    deliver(warningsOf(findings, root, { refused, warned }), onWarning);
    if (all.length > 0) throw new LoadError(mergeOutages(all));
    return root;
  });
}
