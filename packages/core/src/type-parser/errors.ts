import { brandErrors } from "../errors/errors.ts";
import { ParameterSourceError } from "../index.ts";

interface Details {
  readonly input?: string | undefined;
  readonly target?: unknown;
  readonly cause?: unknown;
}

/** Text could not be parsed. Its `code` is `INVALID` if the text is at fault, and `USAGE` if the type is. */
export class TypeParserError extends ParameterSourceError {
  /** The text, with secrets masked. Left out where the type is at fault. */
  readonly input: string | undefined;
  /** The class, type or type text that was asked for. */
  readonly target: unknown;

  /** @internal */
  constructor(code: "INVALID" | "USAGE", message: string, { input, target, cause }: Details) {
    super(code, message, { cause });
    this.input = input;
    this.target = target;
  }
}

/** No registered parser, dynamic parser or built-in rule can make the target. */
export class NoSuchRegisteredParserError extends TypeParserError {
  /** @internal */
  constructor(message: string, target: unknown) {
    super("USAGE", message, { target });
  }
}

brandErrors({ TypeParserError, NoSuchRegisteredParserError });
