/** The one way in which a style codemod changes a place, or says why it does not. */
import { type CodeFile, type Node, is } from "exfmt";
import { ancestorsOf } from "../../support/shapes";

/** A function that records the changes for one place, or the reason to leave the place. */
export type Fix = (() => void) | string;

const DEFINERS = new Set(["def", "defp", "defmacro", "defmacrop"]);

/** A `quote` that is in no function or macro, as in a test, is often compared rather than run. */
function isQuotedData(file: CodeFile, place: Node): boolean {
  if (!file.text.includes("quote")) return false;
  const names = ancestorsOf(file, place).map((above) => (is(above, "call") ? above.form : ""));
  const outermost = names.lastIndexOf("quote");
  const isRun = (name: string): boolean => DEFINERS.has(name) || name === "using";
  return outermost >= 0 && !names.slice(outermost).some(isRun);
}

export function fixOrReport(file: CodeFile, place: Node, fix: Fix): void {
  if (file.isExempt(place)) return;
  if (typeof fix === "string") file.report(place, fix);
  else if (!isQuotedData(file, place)) file.together(fix);
  else file.report(place, "it is in a `quote` outside any function, whose tree may be compared");
}
