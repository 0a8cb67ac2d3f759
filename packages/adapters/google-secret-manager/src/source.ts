import { Duration, ParameterSourceError } from "@parameter-source/core";
import { Connection, type RemoteOptions, SecretsParameterSource } from "@parameter-source/core/remote";
import { access, type Client, openClient } from "./client.ts";
import { codeOf, explain, NOT_FOUND, retry } from "./failures.ts";

/** Which secrets to read, and through which client. Give `secretId` or `names`. */
export interface GoogleSecretManagerOptions extends RemoteOptions {
  /** The project's ID or number. By default the client finds it, as from `GOOGLE_CLOUD_PROJECT`. */
  readonly project?: string | undefined;
  /** One JSON secret, whose fields are the keys: its ID, or `projects/…/secrets/…`. It must exist. */
  readonly secretId?: string | undefined;
  /** The secret for each of these keys, like `{ "db.password": "shop-db-password" }`. Each must exist. */
  readonly names?: Readonly<Record<string, string>> | undefined;
  /** A number or an alias, for each secret whose name does not end in `/versions/…`. `latest` by default. */
  readonly version?: string | number | undefined;
  /** Your own `SecretManagerServiceClient`, which is never closed. By default one is made on Google's default credentials. */
  readonly client?: Client | undefined;
  /** For credentials, calls and retries together. 30 seconds by default. */
  readonly timeout?: RemoteOptions["timeout"];
}

const NAME = /^(projects\/[\w.:-]+\/(locations\/[\w-]+\/)?secrets\/)?[\w-]{1,255}(\/versions\/[\w-]+)?$/;
/** A call outlives the source's deadline by this much, so that it is the source that words a timeout. */
const GRACE_MILLIS = 200;

const canHold = (name: string): boolean => typeof name === "string" && NAME.test(name);

function check(holds: boolean, message: string): void {
  if (!holds) throw new ParameterSourceError("USAGE", message);
}

/**
 * Google Secret Manager: the fields of one JSON secret, or a named secret for each key. Every value is secret.
 *
 * @example await new GoogleSecretManagerParameterSource({ secretId: "shop-db", at: "db" }).getSecret("db.password")
 */
export class GoogleSecretManagerParameterSource extends SecretsParameterSource {
  constructor(options: GoogleSecretManagerOptions) {
    const { project, secretId, names, version = "latest", client, at, timeout = "30s", probeKey } = options ?? {};
    check((secretId === undefined) !== (names === undefined), "give secretId or names, but not both");
    // None is quoted: a variable that should name a secret often holds the secret itself.
    check(secretId === undefined || canHold(secretId), "secretId must be like shop-db, or projects/shop/secrets/db");
    check(project === undefined || /^[\w.:-]+$/.test(project), "project must be the ID or the number of a project");
    check(/^[\w-]+$/.test(String(version)), "version must be a number, an alias or latest");
    const store = `Google Secret Manager${project ? ` of the project ${project}` : ""}`;
    const connection = new Connection({
      name: secretId ? `the secret ${secretId} in ${store}` : store,
      client,
      open: openClient,
      close: (own) => own.close(),
      retry,
      explain,
    });
    function fetch(id: string, deadline: AbortSignal): Promise<string | undefined> {
      const end = performance.now() + Duration.parse(timeout).toMillis() + GRACE_MILLIS;
      return connection.use(deadline, async (google) => {
        const secret = id.startsWith("projects/")
          ? id
          : `projects/${project ?? (await google.getProjectId())}/secrets/${id}`;
        const name = /\/versions\/[^/]+$/.test(id) ? secret : `${secret}/versions/${version}`;
        return access(google, name, Math.max(1, end - performance.now())).catch((error) =>
          codeOf(error) === NOT_FOUND ? undefined : Promise.reject(error),
        );
      });
    }
    const ifMissing = "there is no such secret in this project, or it has no such version";
    super(
      { connection, canHold, fetch, ifMissing, ifNotJson: "give names, not secretId" },
      { secret: secretId, names, at, timeout, probeKey },
    );
  }

  static {
    Object.defineProperty(GoogleSecretManagerParameterSource, "name", { value: "GoogleSecretManagerParameterSource" }); // outlasts a minifier
  }
}
