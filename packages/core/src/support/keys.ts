export function joinKey(prefix: string, key: string): string {
  return prefix && key ? `${prefix}.${key}` : prefix || key;
}
