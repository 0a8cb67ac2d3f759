/** The longest text, in UTF-16 code units, that a converter reads or interpolation builds. */
export const MAX_VALUE_LENGTH = 2 ** 20;

/** How deep schemas, types, JSON and references may nest. */
export const MAX_DEPTH = 64;

/** `setTimeout` fires at once when given more milliseconds than this. */
export const MAX_DELAY = 2 ** 31 - 1;
