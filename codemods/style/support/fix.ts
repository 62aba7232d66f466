/** The one way in which a style codemod changes a place, or says why it does not. */
import { type CodeFile, type Node, type Quoted, is } from "exfmt";
import { ancestorsOf, nodesIn } from "../../support/shapes";

/** A function that records the changes for one place, or the reason to leave the place. */
export type Fix = (() => void) | string;

/** A `quote` in one of these gives code that is compiled. */
const MACROS = new Set<Quoted>(["defmacro", "defmacrop", "using"]);

/** So does one in a function, if it has any of these. */
const SIGN_OF_CODE = /^(unquote|unquote_splicing|use|import|alias|require|defp?|defmacrop?)$/;

/** Whether `place` is in a `quote` whose tree may be compared or printed, as tests do, and not run. */
function isQuotedData(file: CodeFile, place: Node): boolean {
  if (!file.text.includes("quote")) return false;
  const calls = ancestorsOf(file, place).filter((above) => is(above, "call"));
  const at = calls.findLastIndex(({ form }) => form === "quote");
  const outside = calls.slice(at + 1);
  if (at < 0 || outside.some(({ form }) => MACROS.has(form))) return false;
  const isInFunction = outside.some(({ form }) => form === "def" || form === "defp");
  const isSign = (node: Node): boolean => is(node, "call") && SIGN_OF_CODE.test(node.form);
  return !isInFunction || !nodesIn(calls[at]).some(isSign);
}

export function fixOrReport(file: CodeFile, place: Node, fix: Fix): void {
  if (file.isExempt(place)) return;
  if (typeof fix === "string") file.report(place, fix);
  else if (!isQuotedData(file, place)) file.together(fix);
  else file.report(place, "it is in a `quote` outside any macro, whose tree may be compared");
}
