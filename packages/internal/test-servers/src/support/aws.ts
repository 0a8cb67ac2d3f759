import { SSMClient, type SSMClientConfig } from "@aws-sdk/client-ssm";

/** The variables with which any AWS client talks to `endpoint` and to nothing else. */
function awsEnvironment(endpoint: string): Record<string, string> {
  return {
    AWS_ENDPOINT_URL: endpoint,
    AWS_ENDPOINT_URL_SSM: endpoint,
    AWS_ENDPOINT_URL_SECRETS_MANAGER: endpoint,
    AWS_ENDPOINT_URL_STS: endpoint,
    AWS_REGION: "eu-west-1",
    AWS_ACCESS_KEY_ID: "testing",
    AWS_SECRET_ACCESS_KEY: "testing",
    AWS_EC2_METADATA_DISABLED: "true",
    AWS_CONFIG_FILE: "/dev/null",
    AWS_SHARED_CREDENTIALS_FILE: "/dev/null",
    AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: "true",
  };
}

/** What a stand-in for AWS offers besides its address. */
export interface AwsAccess {
  /** For a child process, or for `process.env`. */
  readonly env: Record<string, string>;
  /** A real SDK client with dummy credentials, for the caller to destroy. */
  client(config?: SSMClientConfig): SSMClient;
}

export function awsAccess(endpoint: string): AwsAccess {
  return {
    env: awsEnvironment(endpoint),
    client(config) {
      process.env.AWS_EC2_METADATA_DISABLED = "true";
      process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = "true";
      const credentials = { accessKeyId: "testing", secretAccessKey: "testing" };
      return new SSMClient({ region: "eu-west-1", credentials, ...config, endpoint });
    },
  };
}
