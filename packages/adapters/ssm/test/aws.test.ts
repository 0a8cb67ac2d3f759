import { SSMClient } from "@aws-sdk/client-ssm";
import { startSsm } from "@parameter-source/test-servers/ssm";
import { describeAwsSource } from "../../../internal/aws/test/aws-source.ts";
import { SsmParameterSource } from "../src/index.ts";

describeAwsSource({
  Source: SsmParameterSource,
  options: {},
  Client: SSMClient,
  async start() {
    const ssm = await startSsm();
    ssm.store.put("/a", "1");
    return ssm;
  },
});
