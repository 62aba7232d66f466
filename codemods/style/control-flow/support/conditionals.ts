/** Reads `if` and `unless`, and negates their conditions. */
import { type CallNode, type CodeFile, type Node, type Quoted, atomName, build, is } from "exfmt";
import { keywordify } from "exfmt";
import { spelledLike } from "../../support/blocks";
import { isBuiltIn, localCalls } from "../../support/find";
import { fixOrReport } from "../../support/fix";

export interface Conditional {
  readonly node: CallNode;
  readonly condition: Quoted;
  readonly body: Quoted;
  readonly otherwise: Quoted | undefined;
}

export const STRICT_NOT_CAUTION =
  "`not` raised for a value that is not a boolean, and `if` does not.";

/** The plain calls of `if` or of `unless` in a file. */
export function conditionals(file: CodeFile, name: "if" | "unless"): Conditional[] {
  return localCalls(file, name).flatMap((node) => {
    const sections = new Map(node.args.length === 2 ? keywordify(node.args[1]) : null);
    const [body, otherwise] = [sections.get("do"), sections.get("else")];
    const isWhole = body !== undefined && sections.size === (otherwise === undefined ? 1 : 2);
    return isWhole ? [{ node, condition: node.args[0], body, otherwise }] : [];
  });
}

/** What `!value` or `not value` negates, or `null` for anything else. */
export function negatedValue(condition: Quoted): Quoted | null {
  if (!is(condition, "unary") || (condition.form !== "!" && condition.form !== "not")) return null;
  const [value] = condition.args;
  // The `in` of `a not in b` has no text of its own to keep.
  return is(value, "binary") && value.form === "in" ? build.binary("in", ...value.args) : value;
}

const OPPOSITES: Readonly<Record<string, string>> = {
  "==": "!=",
  "!=": "==",
  "===": "!==",
  "!==": "===",
};

/** `a != b` for `a == b` and the like, or `null` if `condition` is no test of equality. */
export function oppositeEquality(condition: Quoted): Node | null {
  if (!is(condition, "binary") || !(condition.form in OPPOSITES)) return null;
  return build.binary(OPPOSITES[condition.form], ...condition.args);
}

/** Whether a branch gives nothing but `nil`. */
export function isNil(branch: Quoted | undefined): boolean {
  return atomName(branch) === "nil";
}

/** Whether `if`, the negations and the comparisons have their usual meaning at a node. */
export function hasKernelLogic(file: CodeFile, at: Node): boolean {
  const isKernels = (arity: number) => (name: string) =>
    file.providerOf(at, name, arity) === "Kernel";
  return (
    ["!", "not"].every(isKernels(1)) && ["if", "in", ...Object.keys(OPPOSITES)].every(isKernels(2))
  );
}

/** Puts an `if` in the place of a conditional, provided that this one is Kernel's. */
export function replaceWithIf(
  file: CodeFile,
  old: CallNode,
  condition: Quoted,
  body: Quoted,
  otherwise: Quoted | undefined,
): void {
  if (!isBuiltIn(file, old)) return;
  if (!hasKernelLogic(file, old))
    return file.report(old, "`if` or one of the operators for conditions is not Kernel's here");
  const sections = { do: body, else: otherwise };
  fixOrReport(file, old, () => file.replace(old, spelledLike(old, "if", [condition], sections)));
}
