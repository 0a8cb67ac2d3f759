import { convertLone } from "../errors/invalid.ts";
import { refuse } from "../errors/refusal.ts";
import { named } from "../support/named.ts";
import { textToParse } from "./text.ts";
import { Value } from "./value.ts";

const HINT = "write it like db.example.com:5432, 10.0.0.1 or [::1]:80";

/** A host name or address, with a port if one was given. */
export class HostAndPort extends Value {
  /** The name or address. An IPv6 address has no brackets, as `net.connect` wants it. */
  declare readonly host: string;
  /** From 0 to 65535. */
  declare readonly port: number | undefined;

  private constructor(host: string, port: number | undefined) {
    super();
    this.host = host;
    this.port = port;
    Object.freeze(this);
  }

  /** @internal */
  static unchecked(host: string, port: number | undefined): HostAndPort {
    return new HostAndPort(host, port);
  }

  /** Reads `db`, `db:5432`, `[::1]:80` or a bare IPv6 address. A `HostAndPort` is returned as it is. */
  static parse(text: string | HostAndPort): HostAndPort {
    return convertLone(text, toHostAndPort);
  }

  /** Whether the other has the same port and the same host, whose case does not count. */
  equals(other: unknown): boolean {
    return (
      other instanceof HostAndPort && other.port === this.port && other.host.toLowerCase() === this.host.toLowerCase()
    );
  }

  /** Like `db:5432` or `[::1]:80`, ready to stand in a URL. */
  override toString(): string {
    const host = this.host.includes(":") ? `[${this.host}]` : this.host;
    return this.port === undefined ? host : `${host}:${this.port}`;
  }

  static {
    named(HostAndPort, "HostAndPort");
  }
}

function isIpv6(text: string): boolean {
  const [, address] = /^([\da-f:.]+)(?:%[\w.-]+)?$/i.exec(text) ?? [];
  return address !== undefined && URL.canParse(`http://[${address}]`);
}

function isHost(text: string): boolean {
  if (/^[\d.]+$/.test(text)) return /^(\d+\.){3}\d+$/.test(text) && text.split(".").every((octet) => +octet <= 255);
  // Ranges for the letters of other scripts: `\p{L}` would cost a millisecond.
  return !/^$|^[.-]|\.\.|[^\w.\xc0-\u167f\u1681-\u1fff\u3040-\ud7ff-]/.test(text);
}

export function toHostAndPort(raw: unknown, defaultPort?: number): HostAndPort {
  const text = textToParse(raw, "a host and port", HINT);
  if (text.includes("://")) refuse("is a URL, not a host and port", HINT);
  if (isIpv6(text)) return HostAndPort.unchecked(text, defaultPort);
  const [, bracketed, plain = "", port] = /^(?:\[(.+)\]|([^:]+))(?::(\d+))?$/.exec(text) ?? [];
  if (!(bracketed ? isIpv6(bracketed) : isHost(plain))) refuse("is not a host and port", HINT);
  if (Number(port) > 65535) refuse("is not a host and port", "a port is a number from 0 to 65535");
  return HostAndPort.unchecked(bracketed ?? plain, port ? Number(port) : defaultPort);
}
