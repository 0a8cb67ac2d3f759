import { existsSync } from "node:fs";
import { join } from "node:path";
import { Attribute, Client } from "ldapts";
import { selfSigned } from "./support/certificate.ts";
import { freePort, startDaemon, workFolder } from "./support/daemon.ts";
import { debianPackages, type Unpacked } from "./support/programs.ts";
import { PASSWORD, type TestServer } from "./support/server.ts";

const PACKAGES = ["slapd", "libldap-2.5-0", "libltdl7", "libodbc2", "libwrap0", "libsasl2-2", "libargon2-1"];
const SUFFIX = "dc=example,dc=org";
const ADMIN = `cn=admin,${SUFFIX}`;

/** A throw-away OpenLDAP. Entries beneath any `ou=private` are hidden from all but `bindDN`. */
export interface LdapServer extends TestServer {
  readonly ldapsUrl: string;
  /** The certificate to trust, for ldaps and StartTLS. */
  readonly ca: string;
  readonly suffix: string;
  /** A user who may read everything. */
  readonly bindDN: string;
  readonly password: string;
  /** Adds entries by DN, in order. */
  add(entries: Iterable<readonly [string, Attributes]>): Promise<void>;
  /** Moves an entry, with all beneath it, in one step. */
  rename(dn: string, newDN: string): Promise<void>;
}

type Attributes = Record<string, string | string[] | Buffer[]>;

async function installation(): Promise<Unpacked> {
  if (existsSync("/usr/sbin/slapd") && existsSync("/usr/lib/ldap") && !existsSync("/etc/apparmor.d/usr.sbin.slapd")) {
    return { root: "/", env: {} };
  }
  return debianPackages(PACKAGES, "Install OpenLDAP's slapd, or run the tests on Debian 12.");
}

function configuration(root: string, folder: string, reader: string): string {
  return `
include ${join(root, "etc/ldap/schema/core.schema")}
include ${join(root, "etc/ldap/schema/cosine.schema")}
include ${join(root, "etc/ldap/schema/inetorgperson.schema")}
modulepath ${join(root, "usr/lib/ldap")}
moduleload back_mdb
TLSCertificateFile ${folder}/cert.pem
TLSCertificateKeyFile ${folder}/key.pem
database mdb
dbnosync
maxsize 104857600
suffix "${SUFFIX}"
rootdn "${ADMIN}"
rootpw ${PASSWORD}
directory ${folder}
access to dn.regex=".+,ou=private,.+" by dn.exact="${reader}" read by * none
access to * by * read
`;
}

export async function startOpenLdap(): Promise<LdapServer> {
  const [{ root, env }, port, tlsPort, { cert, key }] = await Promise.all([
    installation(),
    freePort(),
    freePort(),
    selfSigned(),
  ]);
  const bindDN = `cn=reader,${SUFFIX}`;
  const folder = workFolder("openldap", (path) => ({
    "slapd.conf": configuration(root, path, bindDN),
    "cert.pem": cert,
    "key.pem": key,
  }));
  const [url, ldapsUrl] = [`ldap://127.0.0.1:${port}`, `ldaps://127.0.0.1:${tlsPort}`];

  async function asAdmin(work: (client: Client) => Promise<void>): Promise<void> {
    const client = new Client({ url });
    try {
      await client.bind(ADMIN, PASSWORD);
      await work(client);
    } finally {
      await client.unbind();
    }
  }

  const add: LdapServer["add"] = (entries) =>
    asAdmin(async (client) => {
      for (const [dn, attributes] of entries) {
        await client.add(
          dn,
          Object.entries(attributes).map(
            ([type, values]) => new Attribute({ type, values: typeof values === "string" ? [values] : values }),
          ),
        );
      }
    });
  const rename: LdapServer["rename"] = (dn, newDN) => asAdmin((client) => client.modifyDN(dn, newDN));

  const args = ["-d", "none", "-f", "slapd.conf", "-h", `${url} ${ldapsUrl}`];
  const server = await startDaemon({
    program: join(root, "usr/sbin/slapd"),
    args,
    env,
    folder,
    url,
    port,
    signal: "SIGKILL",
    ping: () => add([]),
  });
  await add([
    [SUFFIX, { objectClass: ["dcObject", "organization"], o: "Example" }],
    [bindDN, { objectClass: "person", sn: "reader", userPassword: PASSWORD }],
  ]);
  return { ...server, ldapsUrl, ca: cert, suffix: SUFFIX, bindDN, password: PASSWORD, add, rename };
}
