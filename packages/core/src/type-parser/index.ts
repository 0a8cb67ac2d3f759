export { type ClassOptions, type Parsed, type Parser, type ParserHelper, type Target, TRY_NEXT } from "./contracts.ts";
export { NoSuchRegisteredParserError, TypeParserError } from "./errors.ts";
export { TypeParser, type TypeParserBuilder } from "./type-parser.ts";
