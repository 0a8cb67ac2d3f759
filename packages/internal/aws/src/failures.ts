import { SourceError } from "@parameter-source/core";

interface SdkError extends NodeJS.ErrnoException {
  readonly $fault?: string;
  readonly $response?: { readonly statusCode?: number };
  readonly $metadata?: {
    readonly httpStatusCode?: number;
    readonly clockSkewCorrected?: boolean;
    readonly credentialsInvalidated?: boolean;
  };
}

const NETWORK_FAULT = /^(ECONNRESET|ECONNREFUSED|EPIPE|ETIMEDOUT|EHOSTUNREACH|ENETUNREACH|ENOTFOUND|EAI_AGAIN)$/;
/** From where a message quotes the request, whose headers hold the session token. */
const QUOTED_REQUEST = /\s*(?:The Canonical String|AWS4-HMAC|x-amz-security-token).*/is;
const RESOURCE = /arn:[\w-]+:(?:ssm|secretsmanager):[\w-]*:\d*:\S+|(?<=GetSecretValue on resource: )\S+/g;

function statusOf({ $metadata, $response }: SdkError): number {
  return $metadata?.httpStatusCode ?? $response?.statusCode ?? 0;
}

export function isThrottling(error: unknown): boolean {
  return /Throttl|TooManyRequests|LimitExceeded/.test((error as SdkError).name) || statusOf(error as SdkError) === 429;
}

/** Whether another try may well succeed. These are the failures that the SDK itself retries. */
export function isPassing(error: unknown): boolean {
  const { name, code = "", message, $metadata } = error as SdkError;
  // As when a Lambda function is frozen between signing a request and sending it.
  const wasStale = name === "InvalidSignatureException" && message.includes("Signature expired");
  const isMended = $metadata?.clockSkewCorrected === true || $metadata?.credentialsInvalidated === true;
  const isFault = NETWORK_FAULT.test(code) || /Timeout/.test(name) || statusOf(error as SdkError) >= 500;
  return wasStale || isMended || isFault;
}

/** The SDK's error without the request and the response that hang from it. */
function disclosable(error: SdkError): SdkError {
  const copy = new Error(String(error.message).replace(QUOTED_REQUEST, " (the quoted request is left out)"));
  Object.setPrototypeOf(copy, Object.getPrototypeOf(error));
  for (const field of ["name", "code", "$fault", "$metadata"] as const) {
    if (field in error) Object.defineProperty(copy, field, { value: error[field], enumerable: true, writable: true });
  }
  return copy;
}

/** Words a failure of the SDK. `resource` is what the service holds: `parameter` or `secret`. */
export function sourceErrorOf(error: unknown, resource: string): SourceError {
  const status = statusOf(error as SdkError);
  // The SDK's message then quotes the body of the answer, decrypted values and all.
  if ((error as SdkError).name === "SyntaxError" || status === 200) {
    return new SourceError(`the answer is not valid${status > 200 ? ` (HTTP ${status})` : ""}`);
  }
  const cause = disclosable(error as SdkError);
  const { name, code, message } = cause;
  if (/^Region is missing/.test(message)) {
    return new SourceError("no AWS region is set: give region, or set AWS_REGION", { cause });
  }
  if (name === "CredentialsProviderError") {
    return new SourceError(`no AWS credentials were found: ${message}`, { cause });
  }
  // Without the resource's name, the denials of a whole prefix read alike, and are reported as one.
  const reason = (message || String(code)).replace(RESOURCE, `this ${resource}`);
  return new SourceError(name === "Error" ? reason : `${name}: ${reason}`, { cause });
}

/** What AWS called the failure behind an error of `sourceErrorOf`, like `AccessDeniedException`. */
export function awsNameOf(error: unknown): string {
  return ((error as Error).cause as Error | undefined)?.name ?? "";
}
