/**
 * The parser refuses code that is nested too deeply, and the skim must not vouch for such code.
 *
 * One level of the skim is at most two of the parser. An excerpt may be only so deep, and counts as
 * that deep for the bodies inside it. Together these stay below the parser's limit.
 */
import { MAX_NESTING } from "../tokenizer/error";

/** In the parser's levels. */
export const DEEPEST_IN_EXCERPT = 40;

/** In the skim's levels. It leaves room for the innermost excerpt and for the outermost. */
export const DEEPEST_SKIMMED = (MAX_NESTING - 2 * DEEPEST_IN_EXCERPT) / 2;
