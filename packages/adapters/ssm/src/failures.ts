import { SourceError } from "@parameter-source/core";

interface SdkError extends NodeJS.ErrnoException {
  readonly $metadata?: { readonly httpStatusCode?: number };
}

export function isThrottling(error: unknown): boolean {
  const { name, $metadata } = error as SdkError;
  return /Throttl|TooManyRequests|RequestLimitExceeded/.test(name) || $metadata?.httpStatusCode === 429;
}

/** Whether another try may well succeed: a fault of the server, or a kept-alive socket that it had closed. */
export function isPassing(error: unknown): boolean {
  const { code = "", $metadata } = error as SdkError;
  return /^(ECONNRESET|EPIPE|ETIMEDOUT|EAI_AGAIN)$/.test(code) || ($metadata?.httpStatusCode ?? 0) >= 500;
}

/** Whether one name may have caused the failure of a whole call. */
export function mayBeOfOneName(error: unknown): boolean {
  return /^(AccessDenied|Validation|InvalidKeyId|KMS|Parameter)/.test((error as SdkError).name);
}

export function sourceErrorOf(cause: unknown): SourceError {
  if (cause instanceof SourceError) return cause;
  const { name, code, message, $metadata } = cause as SdkError;
  // The SDK's error then holds the body of the answer, decrypted values and all.
  if (name === "SyntaxError" || $metadata?.httpStatusCode === 200) return new SourceError("the answer is not valid");
  if (/^Region is missing/.test(message)) {
    return new SourceError("no AWS region is set: give region, or set AWS_REGION", { cause });
  }
  if (name === "CredentialsProviderError") {
    return new SourceError(`no AWS credentials were found: ${message}`, { cause });
  }
  // Without the parameter's ARN, the denials of a whole prefix read alike, and are reported as one.
  const reason = (message || String(code)).replace(/arn:[\w-]+:ssm:[\w-]*:\d*:\S+/g, "this parameter");
  return new SourceError(name === "Error" ? reason : `${name}: ${reason}`, { cause });
}
