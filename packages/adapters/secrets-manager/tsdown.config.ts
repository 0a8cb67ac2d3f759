export { default } from "../../internal/aws/build.ts";
