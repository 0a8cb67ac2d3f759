import {
  CreateSecretCommand,
  DeleteSecretCommand,
  PutSecretValueCommand,
  SecretsManagerClient,
} from "@aws-sdk/client-secrets-manager";
import { describeAdapter } from "@parameter-source/conformance";
import { t } from "@parameter-source/core";
import { startMoto } from "@parameter-source/test-servers/moto";
import { afterAll, describe, expect, test } from "vitest";
import { useServer } from "../../../internal/aws/test/support.ts";
import { SecretsManagerParameterSource } from "../src/index.ts";

const moto = await startMoto();
if (moto) useServer(moto);
const client = moto && new SecretsManagerClient({});
afterAll(async () => {
  client?.destroy();
  await moto?.dispose();
});

const create = (Name, SecretString) => client.send(new CreateSecretCommand({ Name, SecretString }));
const open = (options) => new SecretsManagerParameterSource({ client, ...options });

describe.runIf(moto)("moto", () => {
  let stores = 0;
  describeAdapter({
    name: "secretId",
    test,
    async create(entries) {
      const { Name } = await create(`kit${stores++}`, JSON.stringify(Object.fromEntries(entries)));
      return open({ secretId: Name });
    },
  });

  describeAdapter({
    name: "prefix",
    test,
    cannotHold: ["empty values", "Unicode keys"],
    async create(entries) {
      const prefix = `kit${stores++}`;
      for (const [key, value] of entries) await create(`${prefix}/${key.replaceAll(".", "/")}`, value);
      return open({ prefix });
    },
  });

  test("reads a database's secret by name and by ARN, at each stage", async () => {
    const { ARN } = await create("rds!db-1", '{"username":"one","port":5432}');
    await client.send(new PutSecretValueCommand({ SecretId: ARN, SecretString: '{"username":"two","port":5432}' }));
    const load = (options) => open({ at: "db", ...options }).load({ db: { username: t.string(), port: t.port() } });
    expect(await load({ secretId: "rds!db-1" })).toEqual({ db: { username: "two", port: 5432 } });
    expect(await load({ secretId: ARN, versionStage: "AWSPREVIOUS" })).toEqual({ db: { username: "one", port: 5432 } });
    await expect(load({ secretId: ARN, versionStage: "AWSPENDING" })).rejects.toThrow('the stage "AWSPENDING"');
    await expect(load({ secretId: "rds!db-2" })).rejects.toThrow("no such secret");
  });

  test("reads a binary secret as text", async () => {
    await client.send(new CreateSecretCommand({ Name: "shop/pem", SecretBinary: Buffer.from("é\n") }));
    expect(await open({ prefix: "shop" }).getString("pem")).toBe("é\n");
  });

  test("does not read a secret that is marked for deletion as absent", async () => {
    await create("shop/old", "x");
    await client.send(new DeleteSecretCommand({ SecretId: "shop/old" }));
    await expect(open({ prefix: "shop" }).getOptionalString("old")).rejects.toThrow("InvalidRequestException");
  });
});
