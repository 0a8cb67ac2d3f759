import { lambdaClient, startLambda } from "@parameter-source/test-servers/lambda";
import { orSkip } from "@parameter-source/test-servers/skip";
import { startSsm } from "@parameter-source/test-servers/ssm";
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test } from "vitest";
import { edited, folderOf, programUnder } from "./pages.ts";
import { startNode } from "./programs.ts";

const PAGE = "docs/runtimes.md";
const HANDLER = programUnder(PAGE, "AWS Lambda");
const PARAMETER = "/shop/prod/db/url";

const folder = folderOf(PAGE);
let client = null;
let ssm = null;
beforeAll(async () => {
  client = await orSkip(lambdaClient);
});
beforeEach(async ({ skip }) => {
  skip(!client);
  ssm = await startSsm();
  ssm.store.put(PARAMETER, "postgres://shop:hunter2@a.internal/shop");
  return ssm.dispose;
});
afterAll(folder.remove);

/** Starts one instance of the function under AWS's client, and gives the way to invoke it. */
async function coldStart(code, variables = {}) {
  const lambda = await startLambda();
  onTestFinished(lambda.dispose);
  folder.write("index.mjs", code);
  const task = { LAMBDA_TASK_ROOT: folder.path, _HANDLER: "index.handler" };
  const instance = startNode({ ...lambda.env, ...ssm.env, ...task, ...variables }, folder.path, client);
  // An instance that has ended answers nothing, so its output is the outcome.
  return (event) => Promise.race([lambda.invoke(event), instance.ended]);
}

const answer = (message, database) => ({ kind: "response", body: { message, database } });
const failure = (kind, pattern) => ({
  kind,
  body: expect.objectContaining({ errorMessage: expect.stringMatching(pattern) }),
});

test("the handler reads its variables and Parameter Store, with one call for all warm invocations", async () => {
  const invoke = await coldStart(HANDLER, { SHOP_GREETING: "Welcome" });
  expect(await invoke({ name: "Ada" })).toEqual(answer("Welcome, Ada", "a.internal"));
  expect(await invoke({ name: "Alan" })).toEqual(answer("Welcome, Alan", "a.internal"));
  expect(ssm.calls).toEqual([[PARAMETER]]);
});

test("once the cache has expired, an invocation sees a new value and fails on a bad one", async () => {
  const invoke = await coldStart(edited(HANDLER, '"5m"', '"1ns"'));
  expect(await invoke({ name: "Ada" })).toEqual(answer("Hello, Ada", "a.internal"));
  ssm.store.put(PARAMETER, "a.internal");
  expect(await invoke({ name: "Ada" })).toEqual(failure("error", /is not a URL/));
  ssm.store.put(PARAMETER, "postgres://b.internal/shop");
  expect(await invoke({ name: "Ada" })).toEqual(answer("Hello, Ada", "b.internal"));
});

test("a bad value fails the cold start, with the parameter's name and without its secret", async () => {
  ssm.store.put(PARAMETER, "hunter2");
  const invoke = await coldStart(HANDLER);
  const outcome = await invoke({});
  expect(outcome).toEqual(failure("init/error", /is not a URL[\s\S]*\/shop\/prod\/db\/url/));
  expect(JSON.stringify(outcome)).not.toContain("hunter2");
});

test("a stalled call fails the cold start at the timeout, and names the store", async () => {
  ssm.latency = Infinity;
  const invoke = await coldStart(edited(HANDLER, '"5s"', '"200ms"'));
  expect(await invoke({})).toEqual(failure("init/error", /SSM/));
});
