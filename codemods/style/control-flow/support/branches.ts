/** Reads the clauses of `case` and `cond`. */
import { type CallNode, type ClauseNode, type CodeFile, type Quoted } from "exfmt";
import { section } from "../../../support/shapes";
import { clausesOf, withDoEnd } from "../../support/blocks";
import { isBuiltIn, localCalls } from "../../support/find";
import { type Fix, fixOrReport } from "../../support/fix";

export interface Branch {
  readonly clause: ClauseNode;
  readonly head: Quoted;
  readonly body: Quoted;
}

/** Calls `fixFor` with the branches of each `case` or `cond` that is not piped into. */
export function fixBranching(
  file: CodeFile,
  name: "case" | "cond",
  fixFor: (node: CallNode, branches: readonly Branch[]) => Fix | null,
): void {
  for (const node of localCalls(file, name)) {
    const clauses = clausesOf(section(node.args, "do"));
    if (node.args.length !== (name === "case" ? 2 : 1) || !clauses?.length) continue;
    if (clauses.some((clause) => clause.args[0].length !== 1)) continue;
    const branches = clauses.map((clause) => ({
      clause,
      head: clause.args[0][0],
      body: clause.args[1],
    }));
    const fix = fixFor(node, branches);
    if (fix && isBuiltIn(file, node)) fixOrReport(file, node, fix);
  }
}

/** Puts `if condition do body else otherwise end` in the place of `old`. */
export function ifFix(
  file: CodeFile,
  old: CallNode,
  condition: Quoted,
  body: Quoted,
  otherwise: Quoted,
): Fix {
  if (file.providerOf(old, "if", 2) !== "Kernel") return "`if` is not Kernel's here";
  return () => file.replace(old, withDoEnd("if", [condition], { do: body, else: otherwise }));
}
