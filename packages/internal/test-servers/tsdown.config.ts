import { defineConfig } from "tsdown";

// Each file at the top of src/ is a subpath, so a test loads only the server that it starts.
export default defineConfig({ entry: "src/*.ts", dts: true });
