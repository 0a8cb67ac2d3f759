import { onBothSdks } from "../../internal/aws/test/sdks.ts";

export default onBothSdks("@aws-sdk/client-secrets-manager");
