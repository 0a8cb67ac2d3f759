import { isUtf8 } from "node:buffer";
import type { ConnectionOptions, FieldPacket } from "mysql2/promise";

const [FLOAT, TIMESTAMP, BIT, JSON_TYPE] = [4, 7, 16, 245];

const EXACT = {
  rowsAsArray: true,
  nestTables: false,
  namedPlaceholders: false,
  supportBigNumbers: true,
  bigNumberStrings: true,
  decimalNumbers: false,
  dateStrings: true,
  jsonStrings: true,
};

/** Options of one query that keep every digit, whatever a borrowed pool is set to. */
export function exactDespite({ typeCast }: ConnectionOptions): object {
  // Only a function overrides the pool's function, and it slows the reading of every row.
  return { ...EXACT, typeCast: typeof typeCast !== "function" || ((_field: unknown, next: () => unknown) => next()) };
}

/** A column's value as exact text. Bytes that are not UTF-8 stay bytes. */
export function textOf(value: unknown, { columnType, extendedFormat }: FieldPacket, unixTime: unknown): unknown {
  if (value === null) return undefined;
  if (Buffer.isBuffer(value)) {
    if (columnType === BIT) return String(BigInt(`0x${value.toString("hex")}`));
    return isUtf8(value) ? value.toString() : value;
  }
  if (typeof value === "object") return value;
  const text = String(value);
  if (columnType === FLOAT) return shortestFloat(Number(value));
  if (columnType === TIMESTAMP && Number(unixTime) > 0) return text + offsetOf(text, Number(unixTime));
  const isScalar = (columnType === JSON_TYPE || extendedFormat === "json") && /^\s*(null|".*")\s*$/s.test(text);
  return isScalar ? (JSON.parse(text) ?? undefined) : text;
}

/** The driver widens a FLOAT, so that 0.1 arrives as 0.10000000149. */
function shortestFloat(value: number): string {
  const candidates = Array.from({ length: 9 }, (_, digits) => Number(value.toPrecision(digits + 1)));
  return String(candidates.find((candidate) => Math.fround(candidate) === value));
}

/** The server writes a TIMESTAMP in the session's time zone, and does not say which that is. */
function offsetOf(local: string, unixTime: number): string {
  const minutes = Math.round((Date.parse(`${local.replace(" ", "T")}Z`) / 1000 - unixTime) / 60);
  return (minutes < 0 ? "-" : "+") + new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16);
}
