import { library } from "../../internal/tooling/src/library.ts";

export default library();
