import { describeAdapter } from "@parameter-source/conformance";
import { TOKEN } from "@parameter-source/test-servers/azure-key-vault";
import { test } from "vitest";
import { open, put, vault } from "./support.ts";

const nameOf = (key) => key.replace(/\.|\[/g, "--").replace(/[\]_]/g, "");

/** `fill` seeds the vault, and gives the options that read it. */
function describeWay(name, fill, harness) {
  let options = null;
  describeAdapter({
    name,
    test,
    create(entries) {
      vault.secrets.clear();
      options = fill(entries);
      return open(options);
    },
    breakStore() {
      vault.permissions.clear();
      return () => void vault.permissions.add("get").add("list");
    },
    breakValue: (source, key) => put({ [options.secretName ?? source.locate(key).spelling]: { state: "disabled" } }),
    canList: true,
    credentials: [TOKEN],
    server: { url: () => vault.url, connect: (through) => open({ ...options, ...through }) },
    ...harness,
  });
}

describeWay("secretName", (entries) => {
  put({ shop: JSON.stringify(Object.fromEntries(entries)) });
  return { secretName: "shop" };
});

describeWay(
  "prefix",
  (entries) => {
    for (const [key, value] of entries) put({ [`shop--${nameOf(key)}`]: value });
    return { prefix: "shop" };
  },
  { cannotHold: ["Unicode keys", "dotted names"] },
);
