import { updated } from "../compat/older-types.ts";
import { updateTypesWith } from "../types/type.ts";
import * as members from "./t-members.ts";

// Editors show a function's documentation for a member of a module, but not for a property of an object literal.
type Members = typeof members;

// A module's type cannot be written out, so a user's declarations need a name for it. Only an alias of an
// intersection keeps its name and is still a record, as an interface is not. The tag is for the API reference.
/** @interface */
export type t = Members & Readonly<Members>;

/**
 * The types that a value can be read as, for `source.get` and `source.load`.
 *
 * @example source.load({ port: t.port().default(8080), timeout: t.duration() })
 */
export const t: t = { ...members };

updateTypesWith((older) => updated(older, t));
