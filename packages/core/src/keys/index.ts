export { type KeySpelling, type KeySpellingOptions, keySpelling } from "./joined.ts";
export { isBeneath, keyOf, pathOf } from "./steps.ts";
