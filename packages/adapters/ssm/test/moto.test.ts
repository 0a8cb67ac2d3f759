import { LabelParameterVersionCommand, PutParameterCommand, SSMClient } from "@aws-sdk/client-ssm";
import { describeAdapter } from "@parameter-source/conformance";
import { Secret, t } from "@parameter-source/core";
import { startMoto } from "@parameter-source/test-servers/moto";
import { afterAll, describe, expect, test } from "vitest";
import { useServer } from "../../../internal/aws/test/support.ts";
import { SsmParameterSource } from "../src/index.ts";

const moto = await startMoto();
if (moto) useServer(moto);
const client = moto && new SSMClient({});
afterAll(async () => {
  client?.destroy();
  await moto?.dispose();
});

const put = (Name, Value, Type = "String") =>
  client.send(new PutParameterCommand({ Name, Value, Type, Overwrite: true }));

describe.runIf(moto)("moto", () => {
  let stores = 0;
  describeAdapter({
    name: "SSM",
    test,
    cannotHold: ["empty values", "Unicode keys"],
    async create(entries) {
      const prefix = `/kit${stores++}`;
      for (const [key, value] of entries) await put(`${prefix}/${key.replaceAll(".", "/")}`, value);
      return new SsmParameterSource({ prefix, client });
    },
  });

  test("reads every kind of parameter in one load", async () => {
    await put("/shop/a", "one");
    await client.send(new LabelParameterVersionCommand({ Name: "/shop/a", Labels: ["stable"] }));
    await put("/shop/a", "two");
    await put("/shop/hosts", "a,b", "StringList");
    await put("/shop/pin", "1234", "SecureString");
    await fetch(moto.url, {
      method: "POST",
      headers: {
        "x-amz-target": "secretsmanager.CreateSecret",
        "content-type": "application/x-amz-json-1.1",
        authorization: "AWS4-HMAC-SHA256 Credential=testing/20260101/eu-west-1/secretsmanager/aws4_request",
      },
      body: JSON.stringify({ Name: "db", SecretString: "managed" }),
    });
    const source = new SsmParameterSource({ prefix: "/shop", client });
    const text = t.string();
    const schema = {
      a: text,
      first: text.key("a:1"),
      stable: text.key("a:stable"),
      hosts: t.list(text),
      pin: text,
      db: text.key("/aws/reference/secretsmanager/db"),
    };
    expect(await source.load(schema)).toEqual({
      a: "two",
      first: "one",
      stable: "one",
      hosts: ["a", "b"],
      pin: "1234",
      db: "managed",
    });
    expect(await source.getObject("pin")).toBeInstanceOf(Secret);
    await expect(source.getOptionalString("a:9")).rejects.toMatchObject({ code: "SOURCE" });
  });

  test("lists more than a page of keys, and none of a neighbour", async () => {
    const keys = Array.from({ length: 25 }, (_, index) => `db.k${index}.port`);
    for (const key of [...keys, "db", "dbx.a"]) await put(`/tree/${key.replaceAll(".", "/")}`, "1");
    await put("/tree/db/a.b", "1");
    const listed = await new SsmParameterSource({ prefix: "/tree", client }).keysBeneath("db");
    expect(listed.toSorted()).toEqual([...keys, "db[a.b]"].sort());
  });
});
