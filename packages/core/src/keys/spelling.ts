// Two keys count as one if they are equal in one of these forms, each looser than the one before.

/** Without case, `_` and `-`, as a relaxed store matches: `db.poolSize` and `db.pool_size` are `db.poolsize`. */
export function relax(key: string): string {
  return key.replace(/[_-]/g, "").toLowerCase();
}

/** Like `bare`, but for what parts two digits: `v1.1` is not `v11`. */
export function bareName(name: string): string {
  return bare(name.replace(/(?<=\d)[\W_]+(?=\d)/g, "·"));
}

/** Without case and punctuation: `db.poolSize` and `DB_POOL_SIZE` are `dbpoolsize`. */
export function bare(key: string): string {
  // No `i`: with so wide a range, it would make every program load Unicode tables on start-up.
  return key.replace(/[^a-zA-Z\d\x80-\uffff]/g, "").toLowerCase();
}
