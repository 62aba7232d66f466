/** Reads `with`. */
import { type BinaryNode, type CallNode, type CodeFile, type Quoted, isBareList } from "exfmt";
import { isCall, isOperator } from "exfmt";
import { section } from "../../../support/shapes";
import { isBuiltIn, localCalls } from "../../support/find";
import { type Fix, fixOrReport } from "../../support/fix";

export interface WithParts {
  readonly node: CallNode;
  /** All that stands between `with` and `do`. */
  readonly steps: readonly Quoted[];
  readonly body: Quoted;
  readonly otherwise: Quoted | undefined;
}

export function isArrow(step: Quoted | undefined): step is BinaryNode {
  return isOperator(step, "<-");
}

/** Calls `fixFor` with each `with`. One whose steps a macro supplies is only ever reported. */
export function fixWiths(file: CodeFile, fixFor: (parts: WithParts) => Fix | null): void {
  for (const node of localCalls(file, "with")) {
    const steps = node.args.slice(0, -1);
    const body = section(node.args, "do");
    if (!body || steps.length === 0 || steps.some(isBareList)) continue;
    const fix = fixFor({ node, steps, body, otherwise: section(node.args, "else") });
    if (!fix || !isBuiltIn(file, node)) continue;
    const isSupplied = steps.some(
      (step) => isCall(step, "unquote") || isCall(step, "unquote_splicing"),
    );
    fixOrReport(file, node, isSupplied ? "some of its steps are unquoted, and may be `<-`" : fix);
  }
}
