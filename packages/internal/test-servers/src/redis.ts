import { once } from "node:events";
import { connect } from "node:net";
import { join } from "node:path";
import { selfSigned } from "./support/certificate.ts";
import { freePort, startDaemon, workFolder } from "./support/daemon.ts";
import { debianPackages, onPath } from "./support/programs.ts";
import { PASSWORD, type TestServer } from "./support/server.ts";

export { Unavailable } from "./support/server.ts";

const PACKAGES = ["redis-server", "redis-tools", "libjemalloc2", "liblzf1", "libatomic1"];

export interface RedisServer extends TestServer {
  /** The same server over TLS. */
  readonly tlsUrl: string;
  readonly ca: string;
}

async function installation(): Promise<{ program: string; env?: NodeJS.ProcessEnv }> {
  const program = onPath("redis-server");
  if (program) return { program };
  const { root, env } = await debianPackages(PACKAGES, "Put redis-server on PATH.");
  return { program: join(root, "usr/bin/redis-server"), env };
}

async function ping(port: number): Promise<void> {
  const socket = connect(port, "127.0.0.1");
  try {
    socket.write(`AUTH ${PASSWORD}\r\nPING\r\nQUIT\r\n`);
    let reply = "";
    socket.on("data", (chunk) => {
      reply += chunk;
    });
    await once(socket, "end");
    if (!reply.includes("+PONG")) throw new Error(reply);
  } finally {
    socket.destroy();
  }
}

/** Redis, with a password. Its data outlasts a restart, but users that a test has made do not. */
export async function startRedis(): Promise<RedisServer> {
  const [installed, { cert, key }] = await Promise.all([installation(), selfSigned()]);
  const [port, tlsPort] = await Promise.all([freePort(), freePort()]);
  const folder = workFolder("redis", () => ({ "cert.pem": cert, "key.pem": key }));
  const settings = {
    bind: "127.0.0.1",
    port,
    requirepass: PASSWORD,
    save: "",
    appendonly: "yes",
    appendfsync: "no",
    "tls-port": tlsPort,
    "tls-cert-file": "cert.pem",
    "tls-key-file": "key.pem",
    "tls-auth-clients": "no",
  };
  const args = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, String(value)]);
  const url = `redis://:${PASSWORD}@127.0.0.1:${port}`;
  const server = await startDaemon({
    ...installed,
    args,
    folder,
    url,
    port,
    signal: "SIGKILL",
    ping: () => ping(port),
  });
  return { ...server, tlsUrl: `rediss://:${PASSWORD}@127.0.0.1:${tlsPort}`, ca: cert };
}
