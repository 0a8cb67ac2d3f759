import { library } from "../tooling/src/library.ts";

export default library({ bundlesFileReader: true });
