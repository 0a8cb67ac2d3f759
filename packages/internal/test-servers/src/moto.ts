import { type AwsAccess, awsAccess } from "./support/aws.ts";
import { freePort, startDaemon, workFolder } from "./support/daemon.ts";
import { onPath } from "./support/programs.ts";
import type { TestServer } from "./support/server.ts";

/** moto, an AWS emulator by other people, as a check on our own stand-in. `undefined` where it is not on PATH. */
export async function startMoto(): Promise<(TestServer & AwsAccess) | undefined> {
  const program = onPath("moto_server");
  if (!program) {
    process.stderr.write("\nTESTS SKIPPED: moto_server is not on PATH. To get it: pip install 'moto[server]'\n\n");
    return undefined;
  }
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const access = awsAccess(url);
  const args = ["-H", "127.0.0.1", "-p", String(port)];
  const ping = (): Promise<unknown> => fetch(`${url}/moto-api/`).then((response) => response.arrayBuffer());
  const options = { program, args, env: access.env, keepsUser: true, folder: workFolder("moto"), url, port, ping };
  return { ...(await startDaemon({ ...options, signal: "SIGKILL" })), ...access };
}
