import { scratchFolder } from "./files.ts";
import { startHttp } from "./support/aws-stand-in.ts";
import type { TestServer } from "./support/server.ts";

/** A stand-in for the places where the SDK gets temporary credentials. */
export interface CredentialsStandIn extends TestServer {
  /** The variables that send the SDK here. They unset those that hold static credentials. */
  readonly env: Record<string, string | undefined>;
  received: number;
  /** How many of the coming requests stall. */
  stalls: number;
  /** Whether a stall comes after the headers and the start of the body. */
  stallsInMidReply: boolean;
}

const CREDENTIALS = { AccessKeyId: "testing", SecretAccessKey: "testing", Expiration: "2999-01-01T00:00:00Z" };

function element(name: string, content: string): string {
  return `<${name}>${content}</${name}>`;
}

function assumedRole(): string {
  const fields = Object.entries({ ...CREDENTIALS, SessionToken: "testing" }).map((field) => element(...field));
  const result = element("AssumeRoleWithWebIdentityResult", element("Credentials", fields.join("")));
  return element("AssumeRoleWithWebIdentityResponse", result);
}

/** STS, as a pod with a web identity calls it, or the credentials endpoint of a container. */
export async function startCredentials(kind: "web identity" | "container"): Promise<CredentialsStandIn> {
  const body = kind === "container" ? JSON.stringify({ ...CREDENTIALS, Token: "testing" }) : assumedRole();
  const server = await startHttp((_request, response) => {
    standIn.received++;
    if (standIn.stalls-- <= 0) response.end(body);
    else if (standIn.stallsInMidReply) response.write(body.slice(0, 10));
  });
  const folder = scratchFolder();
  const ways = {
    container: { AWS_CONTAINER_CREDENTIALS_FULL_URI: server.url },
    "web identity": {
      AWS_ENDPOINT_URL_STS: server.url,
      AWS_ROLE_ARN: "arn:aws:iam::123456789012:role/shop",
      AWS_WEB_IDENTITY_TOKEN_FILE: folder.write("token", "testing"),
    },
  };
  const standIn: CredentialsStandIn = {
    ...server,
    env: { AWS_ACCESS_KEY_ID: undefined, AWS_SECRET_ACCESS_KEY: undefined, ...ways[kind] },
    received: 0,
    stalls: 0,
    stallsInMidReply: false,
    dispose: () => server.dispose().finally(folder.remove),
  };
  return standIn;
}
