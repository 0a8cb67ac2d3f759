import { createRequire } from "node:module";
import { promisify } from "node:util";
import * as grpc from "@grpc/grpc-js";
import { fromJSON } from "@grpc/proto-loader";
import { selfSigned } from "./support/certificate.ts";
import { Traffic } from "./support/traffic.ts";

/** The only token that the stand-in takes. No error may show it. */
export const TOKEN = "ya29.pl4nted-t0ken";
/** Where the stand-in's secrets are. Any other project denies. */
export const PROJECT = "shop-prod";

const protos = fromJSON(createRequire(import.meta.url)("@google-cloud/secret-manager/build/protos/protos.json"));
const SERVICE = protos["google.cloud.secretmanager.v1.SecretManagerService"] as grpc.ServiceDefinition;

interface Version {
  readonly data?: string | Uint8Array;
  readonly dataCrc32c?: number;
  readonly state?: "DISABLED" | "DESTROYED";
}

interface Failure {
  readonly code: grpc.status;
  readonly details: string;
  /** That of Google's `ErrorInfo`, like `SERVICE_DISABLED`. */
  readonly reason?: string;
}

/** A text or a message as the field of this number, in the wire format. It must be shorter than 128 bytes. */
function field(number: number, content: string | Buffer): Buffer {
  return Buffer.concat([Buffer.of((number << 3) | 2, content.length), Buffer.from(content)]);
}

function statusOf({ code, details, reason }: Failure): Partial<grpc.StatusObject> {
  const metadata = new grpc.Metadata();
  if (reason) {
    const info = Buffer.concat([field(1, "type.googleapis.com/google.rpc.ErrorInfo"), field(2, field(1, reason))]);
    metadata.set("grpc-status-details-bin", field(3, info));
  }
  return { code, details, metadata };
}

/** A stand-in for Secret Manager's AccessSecretVersion, over gRPC with TLS on loopback, from the client's own protos. */
export class SecretManagerStandIn {
  url = "";
  readonly token = TOKEN;
  readonly ca: string;
  /** The versions of each secret, oldest first. */
  readonly secrets = new Map<string, Version[]>();
  readonly denied = new Set<string>();
  readonly traffic = new Traffic();
  /** The name in each call. */
  readonly calls: string[] = [];
  /** Gives a failure to answer a call with. */
  fault: (() => Failure | undefined) | undefined;
  readonly #server = new grpc.Server();
  readonly #certificate;

  constructor(certificate: { cert: string; key: string }) {
    this.ca = certificate.cert;
    this.#certificate = { cert_chain: Buffer.from(certificate.cert), private_key: Buffer.from(certificate.key) };
    const AccessSecretVersion: grpc.handleUnaryCall<{ name: string }, object> = (call, reply) => {
      this.#access(call.request.name, call.metadata).then(
        (answer) => reply(null, answer),
        (failure) => reply(statusOf(failure)),
      );
    };
    this.#server.addService(SERVICE, { AccessSecretVersion });
  }

  /** The options of a client on it. Their `auth` takes the place of Google's search for credentials. */
  clientOptions(url = this.url): object {
    const login = grpc.credentials.createFromMetadataGenerator((_, give) => {
      give(null, grpc.Metadata.fromHttp2Headers({ authorization: `Bearer ${TOKEN}` }));
    });
    return {
      apiEndpoint: "127.0.0.1",
      port: Number(new URL(url).port),
      auth: { getUniverseDomain: async () => "googleapis.com", getProjectId: async () => PROJECT },
      sslCreds: grpc.credentials.createSsl(this.#certificate.cert_chain).compose(login),
      "grpc.ssl_target_name_override": "localhost",
      "grpc.enable_http_proxy": 0,
    };
  }

  async start(): Promise<this> {
    const bind = promisify(this.#server.bindAsync.bind(this.#server));
    this.url = `https://127.0.0.1:${await bind("127.0.0.1:0", grpc.ServerCredentials.createSsl(null, [this.#certificate]))}`;
    return this;
  }

  async dispose(): Promise<void> {
    this.#server.forceShutdown();
  }

  async #access(name: string, metadata: grpc.Metadata): Promise<object> {
    const refuse = (code: grpc.status, details: string): Promise<never> => Promise.reject({ code, details });
    const [login] = metadata.get("authorization");
    if (login !== `Bearer ${TOKEN}`) return refuse(grpc.status.UNAUTHENTICATED, `refused ${login}`);
    this.calls.push(name);
    const fault = this.fault?.();
    if (fault) throw fault;
    if (!(await this.traffic.admit())) return refuse(grpc.status.RESOURCE_EXHAUSTED, "Quota exceeded");
    const [, project, id, wanted] = /^projects\/([^/]+)\/secrets\/([\w-]{1,255})\/versions\/([^/]+)$/.exec(name) ?? [];
    if (!id) return refuse(grpc.status.INVALID_ARGUMENT, "The name is malformed");
    if (project !== PROJECT || this.denied.has(id)) return refuse(grpc.status.PERMISSION_DENIED, "Permission denied");
    const version = this.secrets.get(id)?.at(wanted === "latest" ? -1 : Number(wanted) - 1);
    if (!version) return refuse(grpc.status.NOT_FOUND, `Secret [${name}] not found or has no versions.`);
    const { data, dataCrc32c, state } = version;
    if (state) return refuse(grpc.status.FAILED_PRECONDITION, `Secret Version [${name}] is in ${state} state.`);
    return { name, payload: data === undefined ? undefined : { data: Buffer.from(data), dataCrc32c } };
  }
}

export async function startSecretManager(): Promise<SecretManagerStandIn> {
  return new SecretManagerStandIn(await selfSigned()).start();
}
