/** Matches inside patterns that give a name to what they match, as `%User{} = user` does. */
import { type BinaryNode, type CodeFile, type Quoted, build, isOperator } from "exfmt";
import { variableName } from "../../../support/shapes";
import { fixOrReport } from "../../support/fix";

/** Which side of a match is the name: `null` if both or neither are variables. */
export function sideOfName(match: Quoted): "before" | "after" | null {
  if (!isOperator(match, "=")) return null;
  const [isLeft, isRight] = match.args.map((side) => variableName(side) !== null);
  if (isLeft === isRight) return null;
  return isLeft ? "before" : "after";
}

/** Swaps the sides of a match in a pattern, where their order has no meaning. */
export function swapSides(file: CodeFile, match: BinaryNode): void {
  const [left, right] = match.args;
  // In `a = %{} = b` the right side is a match too, and `%{} = b = a` needs no parentheses.
  const swapped = isOperator(right, "=")
    ? build.binary("=", right.args[0], build.binary("=", right.args[1], left))
    : build.binary("=", right, left);
  fixOrReport(file, match, () => file.replace(match, swapped));
}
