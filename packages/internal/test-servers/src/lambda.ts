import { execFile } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { promisify } from "node:util";
import { startHttp } from "./support/aws-stand-in.ts";
import { cached, onPath } from "./support/programs.ts";
import { type TestServer, Unavailable } from "./support/server.ts";

const CLIENT = "aws-lambda-ric@4.0.2";
const BUILD_TOOLS = ["cmake", "make", "g++", "python3", "xz"];

/** The path of AWS's runtime interface client for Node. It compiles as it installs, so it is kept for the next run. */
export async function lambdaClient(): Promise<string> {
  const folder = await cached(`${CLIENT}-${process.arch}`, async (draft) => {
    if (process.platform !== "linux" || !BUILD_TOOLS.every(onPath)) {
      throw new Unavailable(`${CLIENT} builds only on Linux, with ${BUILD_TOOLS.join(", ")} on PATH.`);
    }
    const args = ["install", "--prefix", draft, "--no-audit", "--no-fund", "--prefer-offline", CLIENT];
    await promisify(execFile)("npm", args, { cwd: draft, maxBuffer: 2 ** 26 });
  });
  return join(folder, "node_modules/aws-lambda-ric/index.mjs");
}

/** What the client posted, and where: a handler's `response` or `error`, or an `init/error`. */
export interface LambdaOutcome {
  readonly kind: string;
  readonly body: unknown;
}

/** A stand-in for the runtime API, from which the client of one Lambda instance takes its events. */
export interface LambdaStandIn extends TestServer {
  /** The variables with which the client talks to this stand-in. */
  readonly env: Record<string, string>;
  /** Hands over one event, and gives the next thing that the client posts. */
  invoke(event: unknown): Promise<LambdaOutcome>;
}

export async function startLambda(): Promise<LambdaStandIn> {
  const events: unknown[] = [];
  const news = new EventEmitter();
  let served = 0;

  const server = await startHttp(async (request, response) => {
    if (request.method === "POST") {
      const kind = String(request.url).replace(/^\/2018-06-01\/runtime\/(invocation\/\d+\/)?/, "");
      const body = await json(request);
      response.writeHead(202).end();
      news.emit("outcome", { kind, body });
      return;
    }
    if (events.length === 0) await once(news, "event");
    response.setHeader("content-type", "application/json");
    response.setHeader("lambda-runtime-aws-request-id", ++served);
    response.setHeader("lambda-runtime-deadline-ms", Date.now() + 900_000);
    response.setHeader("lambda-runtime-invoked-function-arn", "arn:aws:lambda:eu-west-1:000000000000:function:test");
    response.end(JSON.stringify(events.shift()));
  });

  return {
    ...server,
    env: {
      AWS_LAMBDA_RUNTIME_API: `127.0.0.1:${server.port}`,
      AWS_LAMBDA_FUNCTION_NAME: "test",
      AWS_LAMBDA_FUNCTION_VERSION: "$LATEST",
      AWS_LAMBDA_FUNCTION_MEMORY_SIZE: "128",
      AWS_LAMBDA_LOG_GROUP_NAME: "/aws/lambda/test",
      AWS_LAMBDA_LOG_STREAM_NAME: "test",
    },
    async invoke(event) {
      events.push(event);
      news.emit("event");
      const [outcome] = await once(news, "outcome");
      return outcome;
    },
  };
}
