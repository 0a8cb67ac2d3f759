const MAX_REMEMBERED = 10_000;
const remembered = new Map<string, string>();

/** `db.poolSize` and `db.pool-size` are `DB_POOL_SIZE`, `baseDN` is `BASE_DN`, and `s3Bucket` is `S3_BUCKET`. */
export function upperSnakeCase(key: string): string {
  let name = remembered.get(key);
  if (name === undefined) {
    // An acronym ends before a word (`HTTPServer`), but keeps its plural (`allowedIPs`).
    name = key
      .replace(/[a-z]\d*(?=[A-Z])|[A-Z\d](?=[A-Z](?!s(?![a-z]))[a-z])/g, "$&_")
      .replace(/[.\s/:-]/g, "_")
      .toUpperCase();
    if (remembered.size >= MAX_REMEMBERED) remembered.clear();
    remembered.set(key, name);
  }
  return name;
}
