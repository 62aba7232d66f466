/** How deep a template may nest. Whatever walks its tree recurses once for each level. */
import type { SourceText } from "../../quoted/positions/source-text";
import { syntaxError } from "../../tokenizer/error";

export const MAX_TEMPLATE_NESTING = 256;
export const TEMPLATE_TOO_DEEP = `this is nested more than ${MAX_TEMPLATE_NESTING} levels deep, which is exfmt's limit`;

/**
 * The code around a sigil, its tags and the code inside them each have a limit, but they share one
 * stack, which is too small for all three at their deepest. That gets a refusal like the others.
 */
export function withinStack<Result>(template: SourceText, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RangeError && error.message.includes("stack"))) throw error;
    const message = "this template and the code around and inside it are nested too deep for exfmt";
    throw syntaxError(template, 0, message);
  }
}
