import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { type AwsAccess, awsAccess } from "./support/aws.ts";
import { AwsError, ParameterStore } from "./support/parameter-store.ts";
import type { TestServer } from "./support/server.ts";

/** A small stand-in for SSM's GetParameters that can deny, throttle and stall. Its parameters are in eu-west-1. */
export interface SsmStandIn extends TestServer, AwsAccess {
  readonly store: ParameterStore;
  /** The names in each call so far, throttled ones included. */
  readonly calls: string[][];
  throttled: number;
  /** The quota that all clients share. */
  callsPerSecond: number;
  /** Milliseconds before each answer. `Infinity` stalls. */
  latency: number;
  /** Changes the body of each successful answer. */
  garble: ((body: string) => string) | undefined;
}

export async function startSsm(): Promise<SsmStandIn> {
  const state = {
    store: new ParameterStore(),
    calls: [] as string[][],
    throttled: 0,
    callsPerSecond: Infinity,
    latency: 0,
    garble: undefined as SsmStandIn["garble"],
    port: 0,
  };
  let served: number[] = [];

  async function answer(request: IncomingMessage): Promise<object> {
    const { Names = [], WithDecryption = false } = (await json(request)) as {
      Names?: string[];
      WithDecryption?: boolean;
    };
    if (request.headers["x-amz-target"] !== "AmazonSSM.GetParameters") {
      throw new AwsError("AccessDeniedException", "only GetParameters is allowed");
    }
    state.calls.push(Names);
    served = served.filter((time) => time > performance.now() - 1000);
    if (served.length >= state.callsPerSecond) {
      state.throttled++;
      throw new AwsError("ThrottlingException", "Rate exceeded");
    }
    served.push(performance.now());
    if (state.latency > 0) await (state.latency === Infinity ? new Promise(() => {}) : sleep(state.latency));
    const region = /Credential=[^/]+\/\d+\/([^/]+)/.exec(request.headers.authorization ?? "")?.[1];
    return state.store.getParameters(Names, WithDecryption, region);
  }

  const server = createServer((request, response) => {
    response.setHeader("content-type", "application/x-amz-json-1.1");
    answer(request).then(
      (body) => response.end((state.garble ?? String)(JSON.stringify(body))),
      ({ type, message }: AwsError) =>
        response.writeHead(type ? 400 : 500).end(JSON.stringify({ __type: type, message })),
    );
  });

  async function start(): Promise<void> {
    if (!server.listening) await once(server.listen(state.port, "127.0.0.1", 1024), "listening");
  }

  async function stop(): Promise<void> {
    const closed = new Promise((resolve) => server.close(resolve));
    server.closeAllConnections();
    await closed;
  }

  await start();
  state.port = (server.address() as AddressInfo).port;
  const url = `http://127.0.0.1:${state.port}`;
  return Object.assign(state, { url, start, stop, dispose: stop, ...awsAccess(url) });
}
