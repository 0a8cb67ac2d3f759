import { describeAdapter } from "@parameter-source/conformance";
import { TOKEN } from "@parameter-source/test-servers/google-secret-manager";
import { test } from "vitest";
import { access } from "./loopback-client.ts";
import { google, open, put } from "./support.ts";

/** `fill` seeds the project, and gives the options that read it. */
function describeWay(name, fill, harness) {
  let options = null;
  describeAdapter({
    name,
    test,
    create(entries) {
      options = fill(entries);
      return open(options);
    },
    breakValue: (source, key) => put({ [options.secretId ?? source.locate(key).spelling]: { state: "DESTROYED" } }),
    canList: true,
    credentials: [TOKEN],
    server: {
      url: () => google.url,
      connect({ url, timeout }) {
        access.options = google.clientOptions(url);
        return open({ ...options, timeout });
      },
    },
    ...harness,
  });
}

function breakStore() {
  google.fault = () => ({ code: 16, details: `refused ${TOKEN}` });
  return () => {
    google.fault = undefined;
  };
}

describeWay(
  "secretId",
  (entries) => {
    put({ shop: JSON.stringify(Object.fromEntries(entries)) });
    return { secretId: "shop" };
  },
  { breakStore },
);

// The tests of breakStore want every key to fail, but one that is not named costs no call.
describeWay("names", (entries) => {
  put(Object.fromEntries(Array.from(entries.values(), (value, at) => [`s${at}`, value])));
  return { names: Object.fromEntries(Array.from(entries.keys(), (key, at) => [key, `s${at}`])) };
});
