import { setTimeout as sleep } from "node:timers/promises";
import { t, watch } from "@parameter-source/core";
import { startRealVault } from "@parameter-source/test-servers/real-vault";
import { orSkip } from "@parameter-source/test-servers/skip";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { describeBehaviour } from "./behaviour.ts";
import { failureOf, open } from "./support.ts";

const vault = await orSkip(startRealVault);
afterAll(() => vault?.dispose());

describe.runIf(vault)("a real Vault", async () => {
  if (vault) await describeBehaviour(vault);

  test("watch outlives the leases of a token and of logins", async () => {
    const [where, grant] = [
      { address: vault.url, path: "secret/live" },
      { reads: ["secret/data/live"], ttl: 5 },
    ];
    await vault.put(where.path, { a: "1" });
    const unrenewed = await vault.createToken(grant);
    const ways = [
      { token: await vault.createToken(grant) },
      { appRole: await vault.createAppRole({ ...grant, logins: 1 }) },
      { appRole: await vault.createAppRole({ ...grant, maxTtl: 5 }) },
    ];
    const errors = [];
    const options = { every: "200ms", onError: (error) => errors.push(error) };
    const all = await Promise.all(ways.map((way) => watch(open({ ...where, ...way }), { a: t.string() }, options)));
    for (const settings of all) onTestFinished(() => settings.stop());
    await sleep(7000);
    await vault.put(where.path, { a: "2" });
    expect(await Promise.all(all.map((settings) => settings.reload()))).toEqual(ways.map(() => ({ a: "2" })));
    expect(errors).toEqual([]);
    expect(await failureOf(open({ ...where, token: unrenewed }))).toMatch(/not expired/);
  });

  test("an engine that is not KV is not read", async () => {
    const source = open({ address: vault.url, token: vault.rootToken, path: "identity/entity/id" });
    expect(await failureOf(source)).toMatch(/only KV is read/);
  });
});
