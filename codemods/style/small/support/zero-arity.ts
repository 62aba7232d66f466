/** Adds or drops the parentheses of definitions that have no parameters. */
import { type CodeFile, is, node } from "exfmt";
import { isBuiltIn, localCalls } from "../../support/find";
import { fixOrReport } from "../../support/fix";

export function setZeroArityParens(
  file: CodeFile,
  definers: readonly string[],
  wanted: boolean,
): void {
  for (const definition of localCalls(file, ...definers)) {
    const [head] = definition.args;
    const hasParens = is(head, "call") && head.args.length === 0;
    if ((!hasParens && !is(head, "variable")) || hasParens === wanted) continue;
    if (!isBuiltIn(file, definition)) continue;
    const respelled = wanted ? node(head.form, { closing: {} }, []) : node(head.form, {}, null);
    fixOrReport(file, head, () => file.replace(head, respelled));
  }
}
