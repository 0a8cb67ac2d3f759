import { SecretsManagerClient } from "@aws-sdk/client-secrets-manager";
import { startSecretsManager } from "@parameter-source/test-servers/secrets-manager";
import { describeAwsSource } from "../../../internal/aws/test/aws-source.ts";
import { SecretsManagerParameterSource } from "../src/index.ts";

describeAwsSource({
  Source: SecretsManagerParameterSource,
  options: { secretId: "shop" },
  Client: SecretsManagerClient,
  async start() {
    const aws = await startSecretsManager();
    aws.store.put("shop", '{"a": 1}');
    return aws;
  },
});
