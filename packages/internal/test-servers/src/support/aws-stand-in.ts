import { once } from "node:events";
import { createServer, type IncomingMessage, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { type AwsAccess, awsAccess } from "./aws.ts";
import type { TestServer } from "./server.ts";

/** Where a stand-in's data is. Any other region is empty. */
export const REGION = "eu-west-1";

/** An error as AWS would send it. */
export class AwsError extends Error {
  readonly type: string;

  constructor(type: string, message: string) {
    super(message);
    this.type = type;
  }
}

/** An HTTP server on loopback. */
export async function startHttp(listener: RequestListener): Promise<TestServer> {
  const server = createServer(listener);
  let port = 0;

  async function start(): Promise<void> {
    if (!server.listening) await once(server.listen(port, "127.0.0.1", 1024), "listening");
  }

  async function stop(): Promise<void> {
    const closed = new Promise((resolve) => server.close(resolve));
    server.closeAllConnections();
    await closed;
  }

  await start();
  port = (server.address() as AddressInfo).port;
  return { url: `http://127.0.0.1:${port}`, port, start, stop, dispose: stop };
}

/** A small stand-in for an AWS service, which can throttle, stall and fail. */
export interface AwsStandIn extends TestServer, AwsAccess {
  /** How many calls have come, whatever became of them. */
  received: number;
  throttled: number;
  /** The quota that all clients share. */
  callsPerSecond: number;
  /** Milliseconds before each answer. `Infinity` stalls. */
  latency: number;
  /** Changes the body of each successful answer. */
  garble: ((body: string) => string) | undefined;
  /** Each of these answers one of the coming calls, in the service's place. `undefined` leaves a call to it. */
  readonly faults: (RequestListener | undefined)[];
}

/** Notes a call as it comes, and gives a function that answers it. */
type Service<Input> = (action: string, input: Input, isInRegion: boolean) => () => object;

export async function startStandIn<Input>(service: Service<Input>): Promise<AwsStandIn> {
  let served: number[] = [];

  async function answer(request: IncomingMessage): Promise<object> {
    const { "x-amz-target": target, authorization = "" } = request.headers;
    const action = String(target).replace(/.*\./, "");
    const reply = service(action, (await json(request)) as Input, authorization.includes(`/${REGION}/`));
    served = served.filter((time) => time > performance.now() - 1000);
    if (served.length >= standIn.callsPerSecond) {
      standIn.throttled++;
      throw new AwsError("ThrottlingException", "Rate exceeded");
    }
    served.push(performance.now());
    if (standIn.latency > 0) await (standIn.latency === Infinity ? new Promise(() => {}) : sleep(standIn.latency));
    return reply();
  }

  const server = await startHttp((request, response) => {
    standIn.received++;
    response.setHeader("content-type", "application/x-amz-json-1.1");
    const fault = standIn.faults.shift();
    if (fault) return fault(request, response);
    answer(request).then(
      (body) => response.end((standIn.garble ?? String)(JSON.stringify(body))),
      ({ type, message }: AwsError) =>
        response.writeHead(type ? 400 : 500).end(JSON.stringify({ __type: type, message })),
    );
  });
  const standIn: AwsStandIn = {
    ...server,
    ...awsAccess(server.url),
    received: 0,
    throttled: 0,
    callsPerSecond: Infinity,
    latency: 0,
    garble: undefined,
    faults: [],
  };
  return standIn;
}
